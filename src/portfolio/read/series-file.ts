import { readDates } from '../../tables/dates';
import { decimalMarks } from '../../tables/decimal-marks';
import { type Grid, indexes, overflowOf } from '../../tables/grid';
import { InputError, type Note, Problems } from '../../tables/input';
import type { Frequency } from '../history';
import { findSeriesTable, type SeriesTable } from './1-table';
import { type ColumnPlan, planColumns } from './2-columns';
import { extractSeries, type RawSeries } from './3-numbers';
import { omissionNotes } from './3-numbers/omissions';
import { guessKind } from './4-meaning/kind';
import { asFractions } from './4-meaning/returns';
import { checkPrices } from './5-checks/price-checks';
import type { FileReading, Series } from './data';
import { checkAssetCount } from './limits';
import type { Overrides, SeriesKind } from './overrides';
import { commonest, frequencyOf } from './periods';

export interface SeriesFile {
  series: Series[];
  reading: FileReading;
  /** Its prices are closes that may leave out dividends and splits. */
  unadjusted: boolean;
  notes: Note[];
}

function refuseOverflow(table: SeriesTable): void {
  const problems = new Problems();
  for (const row of table.rows) {
    const overflow = overflowOf(table, row);
    if (overflow) problems.add(overflow);
  }
  problems.throwIfAny();
}

/** One for each series. A series too short to show its own takes the file's. */
function frequenciesOf(file: string, series: RawSeries[]): Frequency[] {
  const own = series.map(({ days }) => frequencyOf(days));
  const known = own.filter((frequency) => frequency !== undefined);
  if (known.length === 0) {
    const isShort = series.every(({ days }) => days.length < 2);
    throw new InputError({
      file,
      cause: isShort
        ? 'No series has values on two dates.'
        : 'Its dates are not a day, a week, a month, a quarter or a year apart.',
      cure: isShort
        ? 'Give a longer history.'
        : 'Check the date order in the reading options, or give data at one of those frequencies.',
    });
  }
  const usual = commonest(known);
  return own.map((frequency, index) => (frequency && series[index].days.length > 3 ? frequency : usual));
}

function kindFromHeadings({ values }: ColumnPlan): SeriesKind | undefined {
  if (values.every(({ field }) => field === 'return')) return 'returns';
  return values.every(({ field }) => field === 'adjusted' || field === 'close') ? 'prices' : undefined;
}

/** Reads the price or return series of one grid. */
export function readSeriesFile(grid: Grid, overrides: Overrides): SeriesFile {
  const { file, sheet, encoding, separator } = grid;
  const table = findSeriesTable(grid, overrides.dateColumn);
  refuseOverflow(table);
  const plan = planColumns(table, overrides);
  checkAssetCount(file, plan.values.length);

  const others = indexes(table.columns.length).filter(
    (column) => column !== table.dateColumn && column !== plan.nameColumn,
  );
  const marks = decimalMarks(
    table,
    plan.values.map(({ column }) => column),
    overrides.decimal,
    others,
  );
  const dates = readDates(table, table.dateColumn, overrides.dateOrder);
  const extracted = extractSeries(table, plan, dates.days, marks);
  const raw = extracted.filter(({ days }) => days.length > 0);
  const frequencies = frequenciesOf(file, raw);
  const frequency = commonest(frequencies);

  const kind = overrides.kind ?? kindFromHeadings(plan) ?? guessKind(raw);
  const returns = kind === 'returns' ? asFractions(table, raw, frequency, overrides) : undefined;
  const checks = returns?.notes ?? checkPrices(table, raw, frequency);

  const isWide = plan.layout === 'wide' || plan.layout === 'across';
  return {
    series: (returns?.series ?? raw).map(({ name, days, values }, index) => ({
      name,
      file,
      frequency: frequencies[index],
      days,
      values,
    })),
    reading: {
      file,
      sheet,
      encoding,
      separator,
      decimal: marks.of(plan.values[0].column),
      dateOrder: dates.order,
      layout: plan.layout,
      columns: [...new Set(table.columns)],
      dateColumn: table.columns[table.dateColumn],
      priceColumn: isWide ? undefined : table.columns[plan.values[0].column],
      nameColumn: plan.nameColumn === undefined ? undefined : table.columns[plan.nameColumn],
      kind,
      unit: returns?.unit,
      frequency,
      dropped: table.dropped.list(),
    },
    unadjusted:
      kind === 'prices' &&
      plan.values.some(({ field }) => field === 'close' || (field === 'price' && plan.layout === 'single')),
    notes: [
      ...grid.notes,
      ...table.notes,
      ...plan.notes,
      ...marks.notes,
      ...dates.notes,
      ...checks,
      ...omissionNotes(table, extracted),
    ],
  };
}
