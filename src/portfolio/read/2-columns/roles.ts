import { isDate } from '../../../tables/date-formats';
import { cellAt, indexes, sampleOf } from '../../../tables/grid';
import { isNumber } from '../../../tables/numbers';
import { isBlank } from '../../../tables/value-cells';
import type { SeriesTable } from '../1-table';
import { isPlainlyDate } from '../1-table/date-column';
import { isBookkeeping } from '../vocabulary';

export type Role = 'date' | 'numbers' | 'bookkeeping' | 'other dates' | 'text' | 'empty';

function roleOf({ rows, header, dateColumn }: SeriesTable, column: number): Role {
  const filled = (from: typeof rows): string[] =>
    from.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
  const sampled = filled(sampleOf(rows, 30));
  const cells = sampled.length >= 10 ? sampled : sampleOf(filled(rows), 30);
  if (cells.length === 0) return 'empty';
  const heading = header.headings[column];
  const isHeadedAlike = heading !== '' && heading === header.headings[dateColumn];
  if (cells.every(isHeadedAlike ? isDate : isPlainlyDate)) return 'other dates';
  if (cells.filter(isNumber).length < cells.length / 2) return 'text';

  const isCounter = rows.slice(0, 30).every((row, index) => [`${index}`, `${index + 1}`].includes(cellAt(row, column)));
  const isUnnamedIndex = heading === '' && column === 0 && cells.every((cell) => /^\d+$/.test(cell));
  const isIndex = isUnnamedIndex || (isCounter && /^(index|id|x|t|n)?$/i.test(heading));
  return isIndex || (!header.assets && isBookkeeping(heading)) ? 'bookkeeping' : 'numbers';
}

/** What each column holds. */
export function columnRoles(table: SeriesTable): Role[] {
  const dates = new Set([...table.dateColumns, ...table.dateParts]);
  return indexes(table.headings.length).map((column) => (dates.has(column) ? 'date' : roleOf(table, column)));
}

export const withRole = (roles: Role[], ...wanted: Role[]): number[] =>
  roles.flatMap((role, column) => (wanted.includes(role) ? [column] : []));
