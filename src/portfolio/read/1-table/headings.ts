import { cellAt, columnLetter, indexes, type Row } from '../../../tables/grid';
import { cleanName } from '../../../tables/names';
import { areUnits } from '../../../tables/units';
import { fieldOf, isDateHeading, isNameHeading } from '../vocabulary';
import { isPlainlyDate } from './date-column';

export interface SeriesHeader {
  /** One for each column; empty where the file gives none. */
  headings: string[];
  /** Each column's asset, when a second row of headings names it. */
  assets?: string[];
  units?: string[];
  rows: Row[];
}

/** A heading over merged cells stands in the first of them only. */
function filledRight(cells: string[], dateColumn: number): string[] {
  let last = '';
  return cells.map((cell, column) => {
    last = column === dateColumn ? '' : cell || last;
    return last;
  });
}

/**
 * Finds the headings among the rows above the data: one row, or a row of fields and a row of tickers in either
 * order, as pandas and Bloomberg write them. Titles, group names and units may stand around them.
 */
export function readHeader(above: Row[], dateColumn: number, width: number): SeriesHeader {
  const names = (row: Row): string[] => row.cells.filter((cell, column) => column !== dateColumn && cell !== '');
  const corner = (row: Row): string => cellAt(row, dateColumn);
  const cleaned = (row: Row, length = row.cells.length): string[] =>
    indexes(length).map((column) => cleanName(cellAt(row, column)));
  const near = above.slice(-4).filter((row) => names(row).some((cell) => !/^:?-+:?$/.test(cell)));
  const unitRow = near.slice(1).findLast((row) => !isDateHeading(corner(row)) && areUnits(names(row)));
  const candidates = near.filter((row) => row !== unitRow);
  const units = unitRow?.cells;

  const isFields = (row: Row): boolean => names(row).every(fieldOf);
  const fields = candidates.findLast(isFields);
  const tickers = candidates.findLast((row) => {
    if (!fields || Math.abs(row.number - fields.number) !== 1 || isFields(row)) return false;
    const isLabelled = corner(row) === '' || isNameHeading(corner(row)) || isDateHeading(corner(row));
    return (
      isLabelled &&
      (row.number > fields.number || names(row).length > 1 || new Set(names(fields)).size === names(fields).length)
    );
  });
  if (fields && tickers) {
    const [headings, assets] = [fields, tickers].map((row) => filledRight(cleaned(row, width), dateColumn));
    const rows = above.filter(({ number }) => number >= Math.min(fields.number, tickers.number));
    headings[dateColumn] = cleanName(rows.map(corner).find(isDateHeading) ?? '');
    return { headings, assets, units, rows };
  }

  const wide = candidates.filter((candidate) => names(candidate).length >= (width - 1) / 2);
  const dated = candidates.filter(
    (candidate) => isDateHeading(corner(candidate)) && !names(candidate).some(isPlainlyDate),
  );
  const row =
    dated.at(-1) ??
    wide.findLast((candidate) => isNameHeading(corner(candidate)) && names(candidate).length > 1) ??
    wide.at(-1);
  if (!row) return { headings: indexes(width).map(() => ''), rows: [] };
  return { headings: cleaned(row), units, rows: unitRow ? [row, unitRow] : [row] };
}

/** A name for each column that the user can choose it by. With two rows of headings, the field. */
export const columnNames = ({ headings }: SeriesHeader): string[] =>
  headings.map((heading, column) => heading || columnLetter(column));
