import type { ReactElement } from 'react';
import { InputError } from '../../../../tables/input';
import type { Data } from '../../state/work';
import { HoldingsCorrections } from '../trades/HoldingsCorrections';
import { Corrections } from './Corrections';

/** The reading options of the file that was refused. */
export function RefusedOptions({ error, data, slot }: { error: unknown; data: Data; slot: string }): ReactElement {
  const refused = error instanceof InputError ? error.problems[0].file : '';
  const kind = (['holdings', 'limits'] as const).find((one) => {
    const file = data[`${one}File`];
    return file && refused.startsWith(file.name);
  });
  return (
    <details className="corrections-fold" open={kind !== undefined}>
      <summary>Reading options{kind && ` of the ${kind}`}</summary>
      {kind ? <HoldingsCorrections kind={kind} data={data} slot={slot} /> : <Corrections data={data} slot={slot} />}
    </details>
  );
}
