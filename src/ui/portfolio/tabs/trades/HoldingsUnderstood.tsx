import type { ReactElement } from 'react';
import { describeReading } from '../../../../portfolio/read/holdings/reading';
import { DataTable, TableCard } from '../../../charts/DataTable';
import { Notes, ShortList } from '../../../controls/messages';
import { percent, shareCount, twoDecimals } from '../../../format';
import type { LoadedData } from '../../state/source';
import { HoldingsCorrections } from './HoldingsCorrections';

const TITLE = 'Holdings as understood';

/** The positions that the trades start from, how they were read, and the means to correct that. */
export function HoldingsUnderstood({ loaded }: { loaded: LoadedData }): ReactElement | null {
  const { reading, notes = [], positions, prices } = loaded.value.account;
  if (!reading) return null;
  const hasShares = reading.columns.shares !== undefined;
  const table = {
    columns: [
      { label: 'Asset' },
      hasShares ? { label: 'Shares held', format: shareCount } : { label: 'Weight', format: percent },
      { label: 'Price', format: twoDecimals },
      { label: 'Value', format: twoDecimals },
    ],
    rows: positions.map(({ asset, shares, weight }) => {
      const price = prices.get(asset)?.price;
      const value = shares !== undefined && price !== undefined ? shares * price : undefined;
      return [asset, hasShares ? shares : weight, price, value];
    }),
  };
  return (
    <TableCard wide title={TITLE} subtitle={`From ${reading.file}. Check them against your statement.`} table={table}>
      <ShortList items={describeReading(reading)} first={8} />
      <Notes notes={notes} />
      <div>
        <DataTable label={TITLE} table={table} pageRows={8} />
      </div>
      <details className="corrections-fold no-report">
        <summary>Reading options of the holdings</summary>
        <HoldingsCorrections kind="holdings" data={loaded.data} slot={loaded.source} reading={reading} />
      </details>
    </TableCard>
  );
}
