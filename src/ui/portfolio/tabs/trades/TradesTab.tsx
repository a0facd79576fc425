import type { ReactElement } from 'react';
import { actionOf, tradesCsv, tradesFor } from '../../../../portfolio/practice/account';
import { oldQuoteNotes } from '../../../../portfolio/practice/old-quotes';
import { InputError } from '../../../../tables/input';
import { TableCard } from '../../../charts/DataTable';
import { Check } from '../../../controls/choices';
import { FileSlot } from '../../../controls/FileDrop';
import { Results } from '../../../controls/layout';
import { ErrorCallout, Notes } from '../../../controls/messages';
import { NumberField } from '../../../controls/NumberField';
import { downloadCsv } from '../../../download';
import { list, percent, shareCount, twoDecimals } from '../../../format';
import { MadeUpOffer } from '../../MadeUpOffer';
import type { Solved } from '../../state/jobs';
import { attach } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { HoldingsUnderstood } from './HoldingsUnderstood';

function Trades({ solved: { input, portfolio } }: { solved: Solved }): ReactElement {
  const { cash, fractionalShares } = useSettings();
  const { account, fit } = input.loaded.value;
  let result: ReturnType<typeof tradesFor>;
  try {
    result = tradesFor(account, fit.estimates.assets, portfolio.holdings, cash, fractionalShares);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return <ErrorCallout error={error} />;
  }
  const dates = [
    ...new Set(result.trades.map(({ asset }) => account.prices.get(asset)?.date ?? 'the holdings file')),
  ].sort();
  const table = {
    columns: [
      { label: 'Asset' },
      { label: 'Trade' },
      { label: 'Shares', format: shareCount },
      { label: 'Price', format: twoDecimals },
      { label: 'Value', format: twoDecimals },
      { label: 'Shares after', format: shareCount },
      { label: 'Target weight', format: percent },
      { label: 'Weight after', format: percent },
    ],
    rows: result.trades.map((t) => [
      t.asset,
      actionOf(t.sharesToTrade),
      Math.abs(t.sharesToTrade),
      t.price,
      Math.abs(t.tradeValue),
      t.sharesAfter,
      t.targetWeight,
      t.weightAfter,
    ]),
  };
  return (
    <>
      <p className="finding">
        Of {twoDecimals(result.budget)} in all, {twoDecimals(result.cashLeft)} is left in cash.
      </p>
      <Notes notes={oldQuoteNotes(account, result, Date.now())} />
      <TableCard
        wide
        title="Trades"
        subtitle={`At the prices of ${dates.length > 3 ? `${dates[0]} to ${dates.at(-1)}` : list(dates)}, in their currency, without fees. Check them against live quotes: an adjusted close is not a quote. Rounding can take a weight a little past a limit.`}
        table={table}
        onCsv={() =>
          downloadCsv(input.loaded.data.madeUp ? 'ballast-trades-made-up.csv' : 'ballast-trades.csv', tradesCsv(result))
        }
      />
    </>
  );
}

export function TradesTab({ solved, stale }: { solved: Solved; stale: boolean }): ReactElement {
  const { cash, fractionalShares = false } = useSettings();
  const { loaded } = solved.input;
  const needsHistory = !loaded.value.history && loaded.value.account.prices.size === 0;
  return (
    <>
      <p className="lead">
        {fractionalShares ? 'Fractional shares that match' : 'Whole shares that come near'} the allocation, and never
        cost more than you have.
      </p>
      <div className="toolbar top-aligned no-report">
        <NumberField
          label="Cash to invest"
          min={0}
          max={1e13}
          value={cash}
          onChange={(value) => work.change({ cash: value })}
        />
        <FileSlot
          label="Holdings and prices"
          hint="Optional: your broker's export, or a table with the columns asset, shares and price."
          file={loaded.data.holdingsFile?.name}
          onFile={(file) => attach('holdingsFile', file)}
        />
        <Check checked={fractionalShares} onChange={(on) => work.change({ fractionalShares: on || undefined })}>
          Fractional shares
        </Check>
      </div>
      <Results stale={stale}>
        <HoldingsUnderstood loaded={loaded} />
        {needsHistory ? <MadeUpOffer loaded={loaded} title="A trade list needs prices." /> : <Trades solved={solved} />}
      </Results>
    </>
  );
}
