import type { Fault } from './cells';
import type { ColumnSpec } from './column-spec';
import { type Conversion, readConverted } from './conversion';
import { decimalMarks } from './decimal-marks';
import { Entry } from './entry';
import { cellAt, overflowOf, type Row } from './grid';
import type { HeadedTable } from './headed-table';
import type { HeadingMatcher } from './headings';
import type { Findings, Problems } from './input';
import { info, type Note, warning } from './input';
import { matchColumns } from './match-columns';
import type { DecimalMark } from './overrides';
import { listed } from './wording';

export interface Records {
  file: string;
  /** The columns that the table has, in standard order. */
  specs: ColumnSpec[];
  conversions: Conversion[];
  entries: Entry[];
}

const noValue = ({ label }: ColumnSpec): Fault => ({ cause: 'The cell has no value.', cure: `Fill in: ${label}.` });

export function noteOddRows(table: HeadedTable, lastColumn: number, notes: Note[]): void {
  const places = (rows: Row[]): string =>
    listed(
      rows.slice(0, 5).map((row) => table.placeOf(row)),
      5,
      rows.length,
    );
  const short = table.rows.filter(({ cells }) => cells.length <= lastColumn);
  if (table.skipped.length > 0)
    notes.push(info(`In ${table.file}, notes and totals were left out: ${places(table.skipped)}.`));
  if (short.length > 0) {
    notes.push(warning(`In ${table.file}, the last cells are missing and were taken as empty in ${places(short)}.`));
  }
}

/** Gives an entry the value of one cell, or adds what is wrong with the cell to `problems`. */
export function readInto(
  entry: Entry,
  cell: string,
  conversion: Conversion,
  decimal: DecimalMark,
  problems: Problems,
): void {
  const { spec, way } = conversion;
  const value = readConverted(cell, conversion, decimal) ?? (spec.required ? noValue(spec) : undefined);
  if (typeof value !== 'object') {
    entry.set(spec.name, value);
    if (way === 'share') entry.shares.push(spec);
    return;
  }
  problems.add(entry.problem(spec.name, value.cause, value.cure));
  if (spec.type !== 'text') entry.set(spec.name, Number.NaN);
}

/** Reads and checks every cell of a table with known columns. Undefined when its headings are at fault. */
export function readRecords(
  table: HeadedTable,
  matcher: HeadingMatcher,
  findings: Findings,
  decimal?: DecimalMark,
): Records | undefined {
  const { problems, notes } = findings;
  const matched = matchColumns(table, matcher, findings);
  if (!matched) return undefined;
  const columns = new Map(matched.map(({ spec, column }) => [spec.name, column]));
  const numeric = matched.filter(({ spec }) => spec.type !== 'text').map(({ column }) => column);
  const marks = decimalMarks(table, numeric, decimal);
  notes.push(...marks.notes);
  noteOddRows(table, Math.max(...columns.values()), notes);

  const entries = table.rows.flatMap((row) => {
    const overflow = overflowOf(table, row);
    if (overflow) {
      problems.add(overflow);
      return [];
    }
    const entry = new Entry(table, columns, row);
    for (const field of matched) readInto(entry, cellAt(row, field.column), field, marks.of(field.column), problems);
    return [entry];
  });
  return { file: table.file, specs: matched.map(({ spec }) => spec), conversions: matched, entries };
}
