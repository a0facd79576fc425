import type { ReactElement } from 'react';
import { FileButton } from '../controls/FileDrop';
import { Refusal } from '../controls/SourcePicker';
import { TableCorrections } from '../controls/TableCorrections';
import { type LoadedScenario, source, upload, useRefused } from './source';
import { useSettings } from './work';

/** Why an upload was refused, and the ways to mend it. */
export function UploadHelp({ loaded }: { loaded?: LoadedScenario }): ReactElement | null {
  const { files, overrides } = useRefused();
  const editing = useSettings().tab === 'scenario' && loaded && files.length === 0;
  const add = (more: File[]): void =>
    void upload([...files.filter(({ name }) => !more.some((file) => file.name === name)), ...more], overrides);
  if (editing) return null;
  return (
    <Refusal source={source}>
      {files.length > 0 && (
        <>
          <FileButton multiple onFiles={add}>
            Add the tables that go with it
          </FileButton>
          <details className="corrections-fold">
            <summary>Reading options</summary>
            <div className="corrections">
              <TableCorrections value={overrides} onChange={(change) => upload(files, { ...overrides, ...change })} />
            </div>
          </details>
        </>
      )}
    </Refusal>
  );
}
