import { readCell, type Value } from './cells';
import type { ColumnSpec } from './column-spec';
import { decimalMarks } from './decimal-marks';
import { Entry } from './entry';
import { cellAt, overflowOf, type Row } from './grid';
import type { HeadedTable } from './headed-table';
import type { HeadingMatcher } from './headings';
import type { Findings } from './input';
import { info, type Note, warning } from './input';
import { matchColumns } from './match-columns';
import type { DecimalMark } from './overrides';
import { saysPercent } from './units';
import { listed } from './wording';

export interface Records {
  file: string;
  /** The columns that the table has, in standard order. */
  specs: ColumnSpec[];
  entries: Entry[];
}

function noteOddRows(table: HeadedTable, lastColumn: number, notes: Note[]): void {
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

/** Reads and checks every cell of a table with known columns. Undefined when its headings are at fault. */
export function readRecords(
  table: HeadedTable,
  matcher: HeadingMatcher,
  findings: Findings,
  decimal?: DecimalMark,
): Records | undefined {
  const { problems, notes } = findings;
  const columns = matchColumns(table, matcher, findings);
  if (!columns) return undefined;
  const specs = matcher.specs.filter(({ name }) => columns.has(name));
  const columnOf = ({ name }: ColumnSpec): number => columns.get(name) as number;
  const marks = decimalMarks(table, specs.filter(({ type }) => type !== 'text').map(columnOf), decimal);
  notes.push(...marks.notes);
  noteOddRows(table, Math.max(...columns.values()), notes);

  const fields = specs.map((spec) => {
    const column = columnOf(spec);
    const percent = saysPercent(`${table.headings[column]} ${table.units?.[column] ?? ''}`);
    return { spec, column, format: { decimal: marks.of(column), percent } };
  });
  const entries = table.rows.flatMap((row) => {
    const overflow = overflowOf(table, row);
    if (overflow) {
      problems.add(overflow);
      return [];
    }
    const values: Value[] = [];
    const entry = new Entry(table, columns, row, values);
    for (const { spec, column, format } of fields) {
      const empty = spec.required ? { cause: 'The cell has no value.', cure: `Fill in: ${spec.label}.` } : undefined;
      const value = readCell(cellAt(row, column), spec, format) ?? empty;
      if (typeof value === 'object') problems.add(entry.problem(spec.name, value.cause, value.cure));
      values[column] = typeof value !== 'object' ? value : spec.type === 'text' ? undefined : Number.NaN;
    }
    return [entry];
  });
  return { file: table.file, specs, entries };
}
