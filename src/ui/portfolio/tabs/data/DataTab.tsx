import { memo, type ReactElement, use } from 'react';
import type { Dataset } from '../../../../portfolio/dataset';
import { type FileReading, LAYOUTS } from '../../../../portfolio/read/data';
import { DataTable, TableCard } from '../../../charts/DataTable';
import type { Table } from '../../../charts/table';
import { Callout, Notes } from '../../../controls/messages';
import { count, shortNumber, shortPercent, threeDecimals, whole } from '../../../format';
import { InReport } from '../../../report/context';
import { type LoadedData, source } from '../../state/source';
import { describeData, perPeriod, rateFormat } from '../../words';
import { Corrections } from './Corrections';
import { DataOffers } from './DataOffers';
import { SelectionCard } from './SelectionCard';

const EXAMPLE_CREDIT =
  'The built-in estimates were fitted on monthly prices from Yahoo Finance, March 2009 to February 2019, with a price-weighted index of the same stocks as the market. The lists hold only companies that lasted, which flatters their returns.';

const describeDropped = ({ dropped }: FileReading): string =>
  dropped
    .map(
      ({ reason, count: n, rows }) =>
        `${reason}: ${count(n, 'row')} (${rows.join(', ')}${n > rows.length ? ', …' : ''})`,
    )
    .join('; ') || 'None';

function filesTable(readings: FileReading[]): Table {
  return {
    columns: ['File', 'Read as', 'Layout', 'Rows dropped'].map((label) => ({ label })),
    rows: readings.map((reading) => [
      reading.file,
      `${reading.frequency} ${reading.kind}${reading.unit ? `, as ${reading.unit === 'percent' ? 'percent' : 'fractions'}` : ''}`,
      LAYOUTS[reading.layout],
      describeDropped(reading),
    ]),
  };
}

function seriesTable({ summary }: Dataset): Table {
  const format = summary.kind === 'prices' ? shortNumber : shortPercent;
  return {
    columns: [
      { label: 'Series' },
      { label: 'Frequency' },
      { label: 'Values', format: whole },
      { label: 'From' },
      { label: 'To' },
      { label: 'First', format },
      { label: 'Last', format },
    ],
    rows: summary.series.map(({ name, frequency, values, from, to, first, last }) => [
      name,
      frequency,
      values,
      from,
      to,
      first,
      last,
    ]),
  };
}

function estimatesTable(dataset: Dataset): Table {
  const { assets, alpha, beta, residualSd } = dataset.fit.estimates;
  const rate = rateFormat(dataset);
  return {
    columns: [
      { label: 'Asset' },
      { label: 'Mean return', format: rate },
      { label: 'Alpha, α', format: rate },
      { label: 'Beta, β', format: threeDecimals },
      { label: 'Own risk', format: rate },
    ],
    rows: assets.map((name, i) => [name, dataset.fit.mean[i], alpha[i], beta[i], residualSd[i]]),
  };
}

function ShortHistories({ loaded: { data, value } }: { loaded: LoadedData }): ReactElement | null {
  const short = value.history?.shortAssets.slice(0, 6) ?? [];
  if (short.length === 0) return null;
  const drop = (name: string): void =>
    void source.amend({ selection: { ...data.selection, exclude: [...(data.selection.exclude ?? []), name] } });
  const actions = short.map(({ name, periodsLost }) => (
    <button key={name} type="button" onClick={() => drop(name)}>
      Drop {name} (lacks {count(periodsLost, 'period')})
    </button>
  ));
  return (
    <Callout tone="warning" actions={actions}>
      Only the periods that every asset covers are used. To use more, give each asset its own history, or drop the short
      ones.
    </Callout>
  );
}

export const DataTab = memo(function DataTab({ loaded }: { loaded: LoadedData }): ReactElement {
  const inReport = use(InReport);
  const dataset = loaded.value;
  const { marketMean, marketSd } = dataset.fit.estimates;
  const rate = rateFormat(dataset);
  const readings = [...dataset.summary.files, ...(dataset.factorSummary?.files ?? [])];
  return (
    <>
      <p className="lead">
        {describeData(dataset)} {loaded.source !== 'own' && !dataset.history && EXAMPLE_CREDIT}
      </p>
      <Notes notes={dataset.notes} />
      <div className="actions no-report">
        <DataOffers loaded={loaded} />
      </div>
      <ShortHistories loaded={loaded} />
      {readings.length > 0 && (
        <TableCard title="What was understood" table={filesTable(readings)}>
          <DataTable label="What was understood" table={filesTable(readings)} pageRows={6} />
          <h4 className="no-report">Reading options</h4>
          <Corrections data={loaded.data} slot={loaded.source} readings={readings} />
        </TableCard>
      )}
      <SelectionCard key={loaded.id} loaded={loaded} />
      {dataset.history && !inReport && (
        <TableCard title="Series as read" subtitle="Before they are joined by date." table={seriesTable(dataset)} />
      )}
      <TableCard
        title="Estimates"
        subtitle={`Rates are ${perPeriod(dataset)}. The market's mean return is ${rate(marketMean)} and its volatility ${rate(marketSd)}.`}
        table={estimatesTable(dataset)}
      />
    </>
  );
});
