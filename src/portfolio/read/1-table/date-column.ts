import { greatest, pairs } from 'd3-array';
import { isDate } from '../../../tables/date-formats';
import { cellAt, type Grid, indexes, sampleOf, transposed, widthOf } from '../../../tables/grid';
import { type Guess, guess } from '../../../tables/guess';
import { isNumber } from '../../../tables/numbers';
import { isDateHeading } from '../vocabulary';

const TOP_ROWS = 40;

/** A date that could not be a price. */
export const isPlainlyDate = (cell: string): boolean => /\d/.test(cell) && !isNumber(cell) && isDate(cell);

const countOf = (cells: string[], test: (cell: string) => boolean): number => cells.filter(test).length;

/** Numbers such as 202401 or 45322 are taken for dates only when the first few run in order. */
function areOrderedDates(cells: string[]): boolean {
  const first = Math.max(0, cells.findIndex(isNumber));
  const start = cells.slice(first, first + 8);
  const end = start.findIndex((cell) => !isNumber(cell));
  const run = end < 0 ? start : start.slice(0, end);
  if (run.length < 2 || !run.every((cell) => /^\d+$|^\d{4}[.,][01]\d?$/.test(cell) && isDate(cell))) return false;
  const steps = pairs(
    run.map((cell) => Number(cell.replace(',', '.'))),
    (a, b) => Math.sign(b - a),
  );
  return steps.every((step) => step === steps[0] && step !== 0);
}

/** A column of dates under a heading that says so, or else the column with the most dates. */
export function findDateColumn({ rows }: Grid): Guess<number> | undefined {
  const sample = [...rows.slice(0, TOP_ROWS), ...sampleOf(rows.slice(TOP_ROWS), 20)];
  const cellsOf = (column: number): string[] => sample.map((row) => cellAt(row, column));
  const columns = indexes(widthOf(sample));

  const headed = columns.flatMap((column) => {
    const cells = cellsOf(column);
    const heading = cells.findLastIndex(isDateHeading);
    const below = heading < 0 ? [] : cells.slice(heading + 1).filter((cell) => /\d/.test(cell));
    const dates = below.filter(isDate);
    // Of "Year" and "Date", the one that changes more often is the date.
    return dates.length > below.length / 2 ? [{ column, count: new Set(dates).size }] : [];
  });
  const counted = (): { column: number; count: number }[] =>
    columns.map((column) => ({ column, count: countOf(cellsOf(column), isPlainlyDate) }));
  const best = greatest(headed.length > 0 ? headed : counted(), ({ count }) => count);
  if (best && headed.length > 0) return guess(best.column, 'of its heading');
  const most = best?.count ? guess(best.column, 'it holds the most dates') : undefined;
  if (best && best.count > 1) return most;

  const first = columns.find((column) => cellsOf(column).some(isNumber)) ?? 0;
  return areOrderedDates(cellsOf(first)) ? guess(first, 'its numbers run in order, as dates do') : most;
}

/** The grid with its dates down the side, if they run across the top. */
export function withDatesDown(grid: Grid): Grid {
  const top = grid.rows.slice(0, TOP_ROWS);
  const header = top.findIndex(({ cells }) => {
    const start = cells.slice(1, 30);
    const isAcross =
      countOf(start, isPlainlyDate) > start.length / 2 || (!isNumber(cells[0]) && areOrderedDates(start));
    return start.length >= 3 && isAcross;
  });
  const datesBelow = top.slice(header + 1).some(({ cells }) => cells.slice(0, 3).some(isPlainlyDate));
  const datesDown = areOrderedDates(top.slice(header + 1).map((row) => cellAt(row, 0)));
  return header < 0 || datesBelow || datesDown ? grid : transposed(grid, header);
}
