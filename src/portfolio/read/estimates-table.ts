import type { ColumnSpec } from '../../tables/column-spec';
import { parseDelimited } from '../../tables/delimited';
import { distinct, type Entry } from '../../tables/entry';
import type { Grid } from '../../tables/grid';
import { tableUnder } from '../../tables/headed-table';
import { findHeader, HeadingMatcher } from '../../tables/headings';
import { type InputFile, Problems, warning } from '../../tables/input';
import type { DecimalMark } from '../../tables/overrides';
import { readRecords } from '../../tables/records';
import type { EstimatesData } from './data';
import { checkAssetCount } from './limits';
import { ASSET_COLUMN, isDateHeading } from './vocabulary';

const RATE = { type: 'number', allowsPercent: true } as const;

/** The same for every asset, so one row is enough. */
const SHARED: ColumnSpec[] = [
  { name: 'market_mean', label: 'Mean market return a period', ...RATE, min: -1, max: 10 },
  {
    name: 'market_sd',
    label: 'Standard deviation of the market',
    ...RATE,
    min: 1e-9,
    max: 10,
    aliases: ['market std'],
  },
  { name: 'periods', label: 'Number of periods', type: 'whole', min: 3 },
  { name: 'periods_per_year', label: 'Periods in a year', type: 'number', min: 1, max: 366 },
];

const MATCHER = new HeadingMatcher([
  { ...ASSET_COLUMN, required: true },
  { name: 'alpha', label: 'Alpha a period', ...RATE, min: -10, max: 10, required: true, aliases: ['α'] },
  { name: 'beta', label: 'Beta', type: 'number', min: -1000, max: 1000, required: true, aliases: ['β'] },
  {
    name: 'residual_sd',
    label: 'Residual standard deviation',
    ...RATE,
    max: 10,
    required: true,
    aliases: ['residual std', 'sigma', 'σ'],
  },
  ...SHARED,
]);

/** Assets may well be called Alpha and Beta, but then there are dates. */
export function holdsEstimates(grid: Grid): boolean {
  const { index, score } = findHeader(grid, MATCHER);
  return score >= (grid.rows[index].cells.some(isDateHeading) || grid.rows[index].cells[0] === '' ? 5 : 3);
}

function sharedValue(file: string, entries: Entry[], { name, label }: ColumnSpec, problems: Problems): number {
  const given = entries.filter((entry) => entry.value(name) !== undefined);
  if (given.length === 0)
    problems.add({ file, cause: `No row gives ${name}.`, cure: `Add that column, with: ${label}.` });
  const [first, ...rest] = given.filter((entry) => !Number.isNaN(entry.number(name)));
  const odd = rest.find((entry) => entry.number(name) !== first.number(name));
  if (odd) {
    const cause = `${odd.number(name)} differs from ${first.number(name)} in ${first.place()}.`;
    problems.add(odd.problem(name, cause, 'Give the same value for every asset.'));
  }
  return first?.number(name) ?? Number.NaN;
}

export function estimatesIn(grid: Grid, decimal?: DecimalMark): EstimatesData {
  const { file } = grid;
  const table = tableUnder(grid, findHeader(grid, MATCHER).index);
  checkAssetCount(file, table.rows.length);
  // pandas and R leave the heading over the names empty.
  const hasAssetHeading = table.headings.some((heading) => MATCHER.exact(heading)?.name === 'asset');
  if (!hasAssetHeading && !table.headings[0]) table.headings[0] = 'asset';

  const findings = { problems: new Problems(), notes: [...grid.notes] };
  const { problems, notes } = findings;
  const records = readRecords(table, MATCHER, findings, decimal);
  if (records?.entries.length === 0)
    problems.add({ file, cause: 'It lists no assets.', cure: 'Add a row for each asset.' });
  if (!records?.entries.length) problems.throwIfAny();
  const entries = distinct(records?.entries ?? [], 'asset', (entry) => entry.text('asset'), problems);
  const [marketMean, marketSd, periods, periodsPerYear] = SHARED.map((spec) =>
    sharedValue(file, entries, spec, problems),
  );
  problems.throwIfAny();

  const [alpha, beta, residualSd] = ['alpha', 'beta', 'residual_sd'].map((name) =>
    entries.map((entry) => entry.number(name) ?? 0),
  );
  const assets = entries.map((entry) => entry.text('asset'));
  if (marketSd > 0.5)
    notes.push(
      warning(`In ${file}, market_sd is ${marketSd}, which looks like a percentage. Rates are fractions: 0.04 is 4%.`),
    );
  return {
    kind: 'estimates',
    estimates: { assets, alpha, beta, residualSd, marketMean, marketSd, periods, periodsPerYear },
    notes,
  };
}

/** Reads a UTF-8 table of estimates, such as a built-in example, without the readers of other encodings and workbooks. */
export function readEstimates({ name, bytes }: InputFile): EstimatesData {
  return estimatesIn(parseDelimited(name, new TextDecoder().decode(bytes)));
}
