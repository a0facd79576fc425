import type { Grid } from '../../tables/grid';
import type { Note } from '../../tables/input';
import { refuseOverflow } from '../../tables/value-cells';
import { findSeriesTable } from './1-table';
import { readDays } from './1-table/days';
import { planColumns } from './2-columns';
import { nameOfSingle, spareNameOf } from './2-columns/asset-name';
import { readNumbers } from './3-numbers';
import { findMeaning } from './4-meaning';
import { checkPrices } from './5-checks/price-checks';
import type { FileReading, Series } from './data';
import { checkAssetCount } from './limits';
import type { Overrides } from './overrides';

export interface SeriesFile {
  series: Series[];
  reading: FileReading;
  /** Its prices are closes that may leave out dividends and splits. */
  unadjusted: boolean;
  /** For one asset that is named after its sheet or file, in case another file has that name too. */
  spareName?: string;
  notes: Note[];
}

/** Takes one grid through the five stages. Each guess carries its evidence, and `overrides` overrules it. */
export function readSeriesFile(grid: Grid, overrides: Overrides): SeriesFile {
  const { file, sheet, encoding, separator } = grid;

  // 1. Where is the table, and what is the date of each row?
  const table = findSeriesTable(grid, overrides.dateColumn);
  refuseOverflow(table);
  const dates = readDays(table, overrides.dateOrder);
  // 2. Which columns hold the series?
  const plan = planColumns(table, dates, overrides);
  checkAssetCount(file, plan.values.length);
  // 3. What are their numbers?
  const numbers = readNumbers(table, plan, dates, overrides.decimal);
  // 4. Are they prices or returns, and in what unit?
  const meaning = findMeaning(table, plan, numbers.series, overrides);
  const { series, kind, unit, frequency, frequencies } = meaning;
  // 5. Can they be believed?
  const doubts = kind.value === 'prices' ? checkPrices(table, series, frequency) : [];

  return {
    series: series.map(({ name, days, values }, at) => ({ name, file, frequency: frequencies[at], days, values })),
    reading: {
      file,
      sheet,
      encoding,
      separator,
      decimal: numbers.decimal,
      dateOrder: dates.order,
      layout: plan.layout.value,
      columns: [...new Set(table.columns)],
      dateColumn: table.columns[table.dateColumn],
      priceColumn: plan.valueEvidence && table.columns[plan.values[0].column],
      nameColumn: plan.nameColumn && table.columns[plan.nameColumn.value],
      kind: kind.value,
      unit: unit?.value,
      frequency,
      dropped: table.dropped.list(),
      leftOut: meaning.leftOut,
      evidence: {
        dateColumn: table.dateEvidence,
        layout: plan.layout.evidence,
        priceColumn: plan.valueEvidence,
        nameColumn: plan.nameColumn?.evidence,
        kind: kind.evidence,
        unit: unit?.evidence,
      },
    },
    spareName: series.length === 1 && series[0].name === nameOfSingle(table) ? spareNameOf(table) : undefined,
    unadjusted: kind.value === 'prices' && numbers.arePlainCloses,
    notes: [...[grid, table, dates, plan, numbers, meaning].flatMap(({ notes }) => notes), ...doubts],
  };
}
