import { isoDate } from '../../tables/calendar';
import type { DecimalMarks } from '../../tables/decimal-marks';
import { cellAt, columnLetter, indexes } from '../../tables/grid';
import { Problems } from '../../tables/input';
import { cleanName, nameKey } from '../../tables/names';
import { hasPercentSign, parseNumber, whyNotNumber } from '../../tables/numbers';
import { quoted } from '../../tables/wording';
import { isBlank } from './block';
import { DROPPED } from './dropped';
import type { ColumnPlan } from './layout';
import { checkAssetCount } from './limits';
import type { SeriesTable } from './series-table';

/** A series as the file writes it, oldest first, before it is known to be prices or returns. */
export interface RawSeries {
  name: string;
  column: number;
  days: Int32Array;
  values: Float64Array;
  /** The index in the table of each value's row. */
  rows: Int32Array;
  /** The cells carry `%`, so the values are fractions already. */
  percentSigns: boolean;
  /** How many of its cells hold no value. */
  missing: number;
}

interface Source {
  name: string;
  column: number;
  /** In order of date. */
  rows: number[];
}

/** The codes for a missing value in Kenneth French's library. */
const isMissingCode = (value: number): boolean => value === -99.99 || value === -999;

function refuseDuplicateColumns(table: SeriesTable, { values }: ColumnPlan): void {
  const problems = new Problems();
  const seen = new Map<string | undefined, number>();
  for (const { asset, column } of values) {
    const first = seen.get(asset);
    if (first === undefined) seen.set(asset, column);
    else {
      const place = table.grid.transposedFrom
        ? `rows ${table.grid.transposedFrom[first]} and ${table.grid.transposedFrom[column]}`
        : `columns ${columnLetter(first)} and ${columnLetter(column)}`;
      problems.add({
        file: table.file,
        place,
        cause: `${quoted(table.headings[column])} is there twice.`,
        cure: 'Rename one, or remove it.',
      });
    }
  }
  problems.throwIfAny();
}

function sourcesOf(
  table: SeriesTable,
  { values, nameColumn }: ColumnPlan,
  byDate: number[],
  problems: Problems,
): Source[] {
  if (nameColumn === undefined) return values.map(({ asset = '', column }) => ({ name: asset, column, rows: byDate }));
  const byKey = new Map<string, Source>();
  const byCell = new Map<string, Source>();
  for (const row of table.rows) {
    const cell = cellAt(row, nameColumn);
    if (byCell.has(cell)) continue;
    const name = cleanName(cell);
    if (name === '') {
      problems.add({
        file: table.file,
        place: table.placeOf(row, nameColumn),
        cause: 'The asset has no name.',
        cure: 'Name it in every row.',
      });
    }
    const source = byKey.get(nameKey(name)) ?? { name, column: values[0].column, rows: [] };
    byKey.set(nameKey(name), source);
    byCell.set(cell, source);
    checkAssetCount(table.file, byKey.size);
  }
  problems.throwIfAny();
  for (const index of byDate) byCell.get(cellAt(table.rows[index], nameColumn))?.rows.push(index);
  return [...byKey.values()];
}

const ROW_FATES = [DROPPED.empty, DROPPED.repeat, undefined] as const;
const [REPEAT, USED] = [1, 2];

/** Reads the numbers of each series. A missing value is left out, never filled. */
export function extractSeries(
  table: SeriesTable,
  plan: ColumnPlan,
  dayOfRow: Int32Array,
  marks: DecimalMarks,
): RawSeries[] {
  refuseDuplicateColumns(table, plan);
  const problems = new Problems();
  const fates = new Uint8Array(table.rows.length);
  const refuse = (index: number, column: number, cause: string, cure: string): void =>
    problems.add({ file: table.file, place: table.placeOf(table.rows[index], column), cause, cure });

  function extract({ name, column, rows: candidates }: Source): RawSeries {
    const mark = marks.of(column);
    const [rows, values] = [new Int32Array(candidates.length), new Float64Array(candidates.length)];
    let percentSigns: boolean | undefined;
    let [count, missing] = [0, 0];
    for (const index of candidates) {
      const cell = cellAt(table.rows[index], column);
      const value = parseNumber(cell, mark);
      if (Number.isNaN(value) && !isBlank(cell)) {
        const { cause, cure } = whyNotNumber(cell, mark);
        refuse(index, column, cause, cure);
        if (problems.full) problems.throwIfAny();
      }
      if (Number.isNaN(value) || isMissingCode(value)) {
        missing += 1;
        continue;
      }
      if (value !== 0) percentSigns ??= hasPercentSign(cell);
      if (value !== 0 && percentSigns !== hasPercentSign(cell)) {
        refuse(
          index,
          column,
          `${quoted(cell)} is written ${percentSigns ? 'without' : 'with'} %, unlike the older values of ${name}.`,
          'Write them all one way.',
        );
      }
      if (count === 0 || dayOfRow[rows[count - 1]] !== dayOfRow[index]) {
        rows[count] = index;
        values[count++] = value;
        fates[index] = USED;
      } else if (values[count - 1] === value) fates[index] ||= REPEAT;
      else {
        const other = table.rows[rows[count - 1]];
        const cause = `The date ${isoDate(dayOfRow[index])} is given twice for ${name}: ${cell} here and ${cellAt(other, column)} in ${table.placeOf(other)}.`;
        refuse(index, column, cause, 'Keep one row for each date.');
      }
    }
    const kept = rows.subarray(0, count);
    return {
      name,
      column,
      rows: kept,
      days: kept.map((index) => dayOfRow[index]),
      values: values.slice(0, count),
      percentSigns: percentSigns ?? false,
      missing,
    };
  }

  const byDate = indexes(table.rows.length).sort((a, b) => dayOfRow[a] - dayOfRow[b]);
  const series = sourcesOf(table, plan, byDate, problems).map(extract);
  problems.throwIfAny();
  for (const [index, fate] of fates.entries()) {
    const reason = ROW_FATES[fate];
    if (reason) table.dropped.add(reason, table.rows[index].number);
  }
  return series;
}
