import { isDate } from '../../../tables/date-formats';
import { cellAt, filledCells, type Grid, type Row } from '../../../tables/grid';
import { type Note, warning } from '../../../tables/input';
import { isNumber } from '../../../tables/numbers';
import { isBlank } from '../../../tables/value-cells';
import { isDateHeading } from '../vocabulary';
import { DROPPED, type DropLog } from './dropped-rows';

const SUMMARY = /^(grand )?(totals?|sum|average|avg|mean|median|min|max|std|st\.? ?dev|count)\b/i;

/** Starts with a digit, or with one word and then a digit. */
const FAULTY_DATE = /^(\p{L}{1,9}\W?)?\d/u;

/** The first of a row's dates that is given. Only blocks side by side have more than one. */
const dateIn = (row: Row, dateColumns: number[]): string =>
  cellAt(row, dateColumns.find((column) => !isBlank(cellAt(row, column))) ?? dateColumns[0]);

const besideDate = (row: Row, dateColumn: number): string[] => row.cells.filter((_, column) => column !== dateColumn);

const hasNumber = (row: Row, dateColumn: number): boolean =>
  row.cells.some((cell, column) => column !== dateColumn && isNumber(cell));

/** The index of the first row of data, or -1. */
export function firstDataRow({ rows }: Grid, dateColumns: number[]): number {
  const [dateColumn] = dateColumns;
  const isDated = (row: Row): boolean => isDate(dateIn(row, dateColumns));
  const isHeader = (row?: Row): boolean => row !== undefined && isDateHeading(cellAt(row, dateColumn));
  const lastHeader = rows.slice(0, 12).findIndex(isHeader);
  const first = rows.findIndex((row, index) => index > lastHeader && isDated(row) && hasNumber(row, dateColumn));
  // Rows just above it belong to the data if they lack only their values, or only a sound date.
  const belongs = (row: Row): boolean => {
    const values = besideDate(row, dateColumn).filter((cell) => !isBlank(cell));
    if (isDated(row)) return true;
    const numbers = values.filter(isNumber);
    const looksLikeData = /\d/.test(cellAt(row, dateColumn)) || numbers.some((cell) => /\d[.,]\d/.test(cell));
    return !isHeader(row) && numbers.length >= values.length / 2 && numbers.length > 0 && looksLikeData;
  };
  return first < 0 ? -1 : rows.slice(0, first).findLastIndex((row) => !belongs(row)) + 1;
}

export interface Block {
  rows: Row[];
  notes: Note[];
}

/** The rows of data from `start` on, up to any second table. A row with a faulty date stays in, to be reported. */
export function dataBlock(grid: Grid, start: number, dateColumns: number[], dropped: DropLog): Block {
  const [dateColumn] = dateColumns;
  const body = grid.rows.slice(start);
  const known = new Map<string, boolean>();
  const isDated = (row: Row): boolean => {
    const cell = dateIn(row, dateColumns);
    if (!known.has(cell)) known.set(cell, isDate(cell));
    return known.get(cell) === true;
  };
  const lastDated = body.findLastIndex(isDated);
  const header = grid.rows[start - 1]?.cells.join();

  /** Undefined for a row of data. */
  function reasonToDrop(row: Row, index: number): string | undefined {
    if (isDated(row)) return undefined;
    const label = dateIn(row, dateColumns);
    const isHeader = row.cells.join() === header;
    if (SUMMARY.test(label || filledCells(row)[0])) return DROPPED.summary;
    if (index > lastDated) return FAULTY_DATE.test(label) && hasNumber(row, dateColumn) ? undefined : DROPPED.footnote;
    if (isHeader) return isDated(body[index - 1]) ? DROPPED.headings : DROPPED.laterTable;
    if (/^(#|\/\/) /.test(row.cells[0]) || besideDate(row, dateColumn).every(isBlank)) return DROPPED.text;
    return hasNumber(row, dateColumn) ? undefined : DROPPED.laterTable;
  }

  const reasons = body.map(reasonToDrop);
  const later = reasons.indexOf(DROPPED.laterTable);
  // A later table begins with its title.
  if (later >= 0) reasons.fill(DROPPED.laterTable, reasons.lastIndexOf(undefined, later) + 1);
  for (const [index, reason] of reasons.entries()) if (reason) dropped.add(reason, body[index].number);
  const rows = body.filter((_, index) => reasons[index] === undefined);
  const text = `${grid.file} holds more than one table. Only the first was read, up to row ${rows.at(-1)?.number}.`;
  return { rows, notes: later >= 0 ? [warning(text)] : [] };
}
