import { isoDate } from '../../../tables/calendar';
import { type DecimalMarks, decimalMarks } from '../../../tables/decimal-marks';
import { cellAt, indexes } from '../../../tables/grid';
import { info, type Note, Problems } from '../../../tables/input';
import { hasPercentSign, parseNumber, whyNotNumber } from '../../../tables/numbers';
import type { DecimalMark } from '../../../tables/overrides';
import { saysPercent } from '../../../tables/units';
import { isBlank } from '../../../tables/value-cells';
import { quoted } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import type { Days } from '../1-table/days';
import { DROPPED } from '../1-table/dropped-rows';
import type { FieldColumn } from '../2-columns/fields';
import type { ColumnPlan } from '../2-columns/plan';
import { withFactors } from './adjust';
import { conventionOf } from './conventions';
import { omissionNotes } from './omissions';
import type { RawSeries } from './raw-series';
import { type Source, sourcesOf } from './sources';

/** The 2% of a bond's name is no unit. Compustat's `trt1m` is always in percent. */
const isHeadedPercent = ({ headings, header }: SeriesTable, column: number): boolean =>
  saysPercent(`${headings[column].replace(/\d ?%/g, '')} ${header.units?.[column] ?? ''}`) ||
  /^trt1m$/i.test(headings[column]);

/** Why a row is dropped, by the most that any series made of it: nothing, `REPEAT` or `USED`. */
const ROW_FATES = [DROPPED.empty, DROPPED.repeat, undefined] as const;
const [REPEAT, USED] = [1, 2];

/** Reads the numbers of each series. A missing value is left out, never filled. */
function extractSeries(table: SeriesTable, plan: ColumnPlan, dates: Days, marks: DecimalMarks): RawSeries[] {
  const problems = new Problems();
  const fates = new Uint8Array(table.rows.length);
  const refuse = (index: number, column: number, cause: string, cure: string): void =>
    problems.add({ file: table.file, place: table.placeOf(table.rows[index], column), cause, cure });

  function extract({ name, column, days: dayOfRow, rows: candidates }: Source): RawSeries {
    const convention = conventionOf(table.header.headings[column]);
    const mark = marks.of(column);
    const [rows, values] = [new Int32Array(candidates.length), new Float64Array(candidates.length)];
    let percentSigns: boolean | undefined;
    let [count, missing] = [0, 0];
    for (const index of candidates) {
      const cell = cellAt(table.rows[index], column);
      const written = parseNumber(cell, mark);
      const value = convention.signIsFlag ? Math.abs(written) : written;
      const isCode = convention.isMissing(cell, written);
      if (Number.isNaN(value) && !isCode && !isBlank(cell)) {
        const { cause, cure } = whyNotNumber(cell, mark);
        refuse(index, column, cause, cure);
        if (problems.full) problems.throwIfAny();
      }
      if (Number.isNaN(value) || isCode) {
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
      const isNewDate = count === 0 || dayOfRow[rows[count - 1]] !== dayOfRow[index];
      if (isNewDate) {
        rows[count] = index;
        values[count++] = value;
        fates[index] = USED;
      } else if (values[count - 1] === value) {
        if (fates[index] !== USED) fates[index] = REPEAT;
      } else {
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
      headedPercent: isHeadedPercent(table, column),
      missing,
    };
  }

  const series = sourcesOf(table, plan, dates).map(extract);
  problems.throwIfAny();
  for (const [index, fate] of fates.entries()) {
    const reason = ROW_FATES[fate];
    if (reason) table.dropped.add(reason, table.rows[index].number);
  }
  return series;
}

export interface Numbers {
  /** Those that have any value. */
  series: RawSeries[];
  decimal: DecimalMark;
  /** Its prices may leave out dividends and splits. */
  arePlainCloses: boolean;
  notes: Note[];
}

/** Stage 3: the numbers of each series, oldest first. */
export function readNumbers(table: SeriesTable, plan: ColumnPlan, dates: Days, chosenMark?: DecimalMark): Numbers {
  const columns = plan.values.map(({ column }) => column);
  const labels = new Set([...table.dateColumns, plan.nameColumn?.value]);
  const witnesses = indexes(table.columns.length).filter((column) => !labels.has(column));
  const marks = decimalMarks(table, columns, chosenMark, witnesses);
  const all = extractSeries(table, plan, dates, marks);

  const [first] = columns;
  const decimal = marks.of(first);
  const convention = conventionOf(table.header.headings[first]);
  const adjusted = withFactors(
    table,
    all.filter(({ days }) => days.length > 0),
    convention,
    decimal,
  );
  const notes = [...marks.notes, ...adjusted.notes, ...omissionNotes(table, all)];
  if (convention.signIsFlag && table.rows.some((row) => parseNumber(cellAt(row, first), decimal) < 0))
    notes.push(
      info(`In ${table.file}, a negative price is CRSP's mean of bid and ask, and was read without its sign.`),
    );

  const isClose = ({ field }: FieldColumn): boolean =>
    field === 'close' || (field === 'price' && plan.layout.value === 'single');
  const arePlainCloses = convention.splits ? adjusted.notes.length === 0 : plan.values.some(isClose);
  return { series: adjusted.series, decimal, arePlainCloses, notes };
}
