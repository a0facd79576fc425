import { type ReactElement, useState } from 'react';
import type { ModelFormat } from '../../solver/names';
import { download } from '../download';
import { ErrorCallout } from './messages';

export function ModelExport({
  name,
  write,
}: {
  name: string;
  write: (format: ModelFormat) => Promise<string>;
}): ReactElement {
  const [error, setError] = useState<unknown>();
  function save(format: ModelFormat): void {
    setError(undefined);
    write(format).then((text) => download(`ballast-${name}.${format}`, text, 'text/plain'), setError);
  }
  return (
    <fieldset className="slot">
      <legend>The model, for another solver</legend>
      <div className="actions">
        <button type="button" onClick={() => save('lp')}>
          Export LP
        </button>
        <button type="button" onClick={() => save('mps')}>
          Export MPS
        </button>
      </div>
      {error !== undefined && <ErrorCallout error={error} />}
    </fieldset>
  );
}
