// Terminals export each asset with a column of dates of its own: Date, Close, Date, Close.
import { pairs } from 'd3-array';
import { isDate } from '../../../tables/date-formats';
import { cellAt, type Grid, indexes, type Row, sampleOf, widthOf } from '../../../tables/grid';
import { cleanName } from '../../../tables/names';
import { isNumber } from '../../../tables/numbers';
import { isBlank } from '../../../tables/value-cells';
import { fieldOf, isDateHeading } from '../vocabulary';
import { isPlainlyDate } from './date-column';
import type { SeriesHeader } from './headings';

/** The columns that hold dates like those of `known`, from left to right. Dates such as 45322 could be prices. */
export function columnsOfDates({ rows }: Grid, known: number): number[] {
  const sample = [...rows.slice(0, 30), ...sampleOf(rows.slice(30), 20)];
  const cellsOf = (column: number): string[] => sample.map((row) => cellAt(row, column));
  const knownDates = new Set(rows.map((row) => cellAt(row, known)));
  return indexes(widthOf(sample)).filter((column) => {
    const cells = cellsOf(column).filter((cell) => /\d/.test(cell));
    const most = (holds: (cell: string) => boolean): boolean => cells.filter(holds).length > cells.length / 2;
    const isHeaded = cellsOf(column).some(isDateHeading);
    return (
      column === known || most(isPlainlyDate) || most((cell) => (isHeaded || knownDates.has(cell)) && isDate(cell))
    );
  });
}

/** Whether each column of dates starts a block like the others, and is not, say, the date of a dividend. */
export function areSideBySide({ rows }: Grid, dateColumns: number[]): boolean {
  const widths = new Set(pairs(dateColumns, (left, right) => right - left));
  if (widths.size !== 1 || widths.has(1)) return false;
  const top = rows.slice(0, 40);
  const hasValues = (column: number): boolean =>
    rows.some((row) => isNumber(cellAt(row, column + 1)) && !isBlank(cellAt(row, column)));
  const fieldsDiffer = (row: Row): boolean =>
    new Set(dateColumns.map((column) => fieldOf(cellAt(row, column + 1)))).size > 1;
  return dateColumns.every(hasValues) && !top.some(fieldsDiffer);
}

/** For each column, the column of dates that starts its block. */
export function blockStarts(dateColumns: number[], width: number): number[] {
  const starts = new Set(dateColumns);
  let start = dateColumns[0];
  return indexes(width).map((column) => {
    if (starts.has(column)) start = column;
    return start;
  });
}

/** Where the blocks have the same headings, their assets are the first cells above that tell them all apart. */
export function headerOfBlocks(above: Row[], dateColumns: number[], width: number): SeriesHeader {
  const across = (row: Row, offset: number): string[] =>
    dateColumns.map((column) => cleanName(cellAt(row, column + offset)));
  const areNames = (cells: string[]): boolean =>
    new Set(cells).size === cells.length && cells.every((cell) => cell !== '' && !isDate(cell));
  const headingsOf = (row?: Row): string[] => indexes(width).map((column) => cleanName(row?.cells[column] ?? ''));

  const last = above.at(-1);
  if (!last) return { headings: headingsOf(), rows: [] };
  if (areNames(across(last, 1))) return { headings: headingsOf(last), rows: [last] };
  for (const row of above) {
    const names = [across(row, 1), across(row, 0)].find(areNames);
    if (!names) continue;
    const nameAt = new Map(dateColumns.map((column, block) => [column, names[block]]));
    const assets = blockStarts(dateColumns, width).map((start) => nameAt.get(start) ?? '');
    return { headings: headingsOf(last), assets, rows: [row, last] };
  }
  return { headings: headingsOf(last), rows: [last] };
}
