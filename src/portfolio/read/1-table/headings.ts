import { cellAt, columnLetter, indexes, type Row } from '../../../tables/grid';
import { cleanName } from '../../../tables/names';
import { isMissing } from '../../../tables/numbers';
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

const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;

/** A row under the names that gives each asset's code, currency or first date, as Datastream writes several. */
function describesAssets(label: string, cells: string[]): boolean {
  const given = cells.filter((cell) => !cell.startsWith('#'));
  const areKeys = given.every((cell) => ISIN.test(cell) || isMissing(cell) || isPlainlyDate(cell));
  return areKeys || new Set(given).size < given.length || areUnits(given) || /^(code|currency)$/i.test(label);
}

/** The same three or more headings, over and over, are each asset's fields in whatever language. */
function goRound(cells: string[]): boolean {
  const { size } = new Set(cells);
  return size >= 3 && cells.length >= 2 * size && cells.every((cell, at) => cell === cells[at % size]);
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
  const filled = above.slice(-12).filter((row) => names(row).some((cell) => !/^:?-+:?$/.test(cell)));
  const near = filled.slice(-4);
  const unitRow = near.slice(1).findLast((row) => !isDateHeading(corner(row)) && areUnits(names(row)));
  const candidates = near.filter((row) => row !== unitRow);
  const units = unitRow?.cells;

  const isFields = (row: Row): boolean => names(row).every(fieldOf);
  const fields = candidates.findLast(isFields) ?? candidates.findLast((row) => goRound(names(row)));
  const tickers = candidates.findLast((row) => {
    if (!fields || Math.abs(row.number - fields.number) !== 1 || isFields(row)) return false;
    // "Period" above "Date" is a setting of the export.
    const headsDates = isDateHeading(corner(row)) && (!isDateHeading(corner(fields)) || corner(row) === corner(fields));
    const isLabelled = corner(row) === '' || isNameHeading(corner(row)) || headsDates;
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

  const full = filled.filter((candidate) => candidate !== unitRow && names(candidate).length >= (width - 1) / 2);
  const naming = full.filter((candidate) => !describesAssets(corner(candidate), names(candidate)));
  const hasNamesAbove = naming.some((candidate) => names(candidate).length >= names(full[full.length - 1]).length);
  const wide = hasNamesAbove ? naming : full;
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
