import { isoDate } from '../../../tables/calendar';
import type { DecimalMarks } from '../../../tables/decimal-marks';
import { cellAt } from '../../../tables/grid';
import { Problems } from '../../../tables/input';
import { hasPercentSign, parseNumber, whyNotNumber } from '../../../tables/numbers';
import { quoted } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import { isBlank } from '../1-table/data-rows';
import { DROPPED } from '../1-table/dropped-rows';
import type { ColumnPlan } from '../2-columns';
import { type Source, sourcesOf } from './sources';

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

/** The codes for a missing value in Kenneth French's library. */
const isMissingCode = (value: number): boolean => value === -99.99 || value === -999;

/** Why a row is dropped, by the most that any series made of it: nothing, `REPEAT` or `USED`. */
const ROW_FATES = [DROPPED.empty, DROPPED.repeat, undefined] as const;
const [REPEAT, USED] = [1, 2];

/** Reads the numbers of each series. A missing value is left out, never filled. */
export function extractSeries(
  table: SeriesTable,
  plan: ColumnPlan,
  dayOfRow: Int32Array,
  marks: DecimalMarks,
): RawSeries[] {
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
        refuse(
          index,
          column,
          cause,
          'Keep one row for each date, or choose the date and name columns in the reading options.',
        );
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

  const series = sourcesOf(table, plan, dayOfRow).map(extract);
  problems.throwIfAny();
  for (const [index, fate] of fates.entries()) {
    const reason = ROW_FATES[fate];
    if (reason) table.dropped.add(reason, table.rows[index].number);
  }
  return series;
}
