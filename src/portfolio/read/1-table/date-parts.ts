import { pairs } from 'd3-array';
import { simplifyDate } from '../../../tables/date-formats';
import { cellAt, type Grid, indexes, type Row, widthOf } from '../../../tables/grid';

/** The columns that together give a date. The second may count months or quarters. */
export interface DateParts {
  year: number;
  period: number;
  periodsAYear: 4 | 12;
  day?: number;
}

const TOP_ROWS = 400;
const FIRST_COLUMNS = 8;

const isYear = (cell: string): boolean => /^(1[89]|2[01])\d\d(\.0)?$/.test(cell);

/** The number in `3`, `03`, `3月`, `M03`, `March` or `Q3`, or else NaN. */
const countIn = (cell: string): number => Number(/^[mq]?(\d\d?)(-0)?$/.exec(simplifyDate(cell))?.[1]);

const mostly = <Item>(items: Item[], holds: (item: Item) => boolean): boolean =>
  items.filter(holds).length >= 0.7 * items.length;

/** Whether the counts run through the calendar, one step at a time. Rows of one date may follow each other. */
function runsOn(counts: number[]): boolean {
  const steps = pairs(counts, (before, after) => Math.abs(after - before)).filter((step) => step !== 0);
  return steps.length > 0 && mostly(steps, (step) => step === 1);
}

function partsWith(year: number, rows: Row[], columns: number[]): DateParts | undefined {
  const countsOf = (column: number): number[] => rows.map((row) => countIn(cellAt(row, column)));
  const countsUpTo = (most: number, column: number): boolean =>
    mostly(countsOf(column), (count) => count >= 1 && count <= most);
  const inCalendar = (column: number, periodsAYear: number): number[] =>
    countsOf(column).map((count, at) => periodsAYear * Number(cellAt(rows[at], year)) + count);

  for (const period of columns.filter((column) => countsUpTo(12, column))) {
    const months = inCalendar(period, 12);
    const areQuarters =
      rows.every((row) => /^q/i.test(cellAt(row, period))) ||
      (countsOf(period).every((count) => count <= 4) &&
        new Set(rows.map((row) => cellAt(row, year))).size > 1 &&
        runsOn(inCalendar(period, 4)));
    if (areQuarters) return { year, period, periodsAYear: 4 };
    if (!runsOn(months) && !runsOn(months.map((month) => month / 3))) continue;
    // A column of days stands beside the month, and tells the rows of one month apart.
    const monthsRepeat = new Set(months).size < months.length;
    const day = [period + 1, period - 1].find((column) => monthsRepeat && countsUpTo(31, column));
    return { year, period, periodsAYear: 12, day };
  }
  return undefined;
}

/** Finds a column of years and one of months or quarters by how they count, whatever their headings. */
export function findDateParts(grid: Grid): DateParts | undefined {
  const top = grid.rows.slice(0, TOP_ROWS);
  const columns = indexes(Math.min(widthOf(top), FIRST_COLUMNS));
  for (const year of columns) {
    const rows = top.filter((row) => isYear(cellAt(row, year)));
    const parts = rows.length >= 2 ? partsWith(year, rows, columns) : undefined;
    if (parts) return parts;
  }
  return undefined;
}

/** The grid with each whole date in the column of years. A faulty part is kept in it, to be reported. */
export function withPartsJoined(grid: Grid, { year, period, periodsAYear, day }: DateParts): Grid {
  const partIn = (cell: string): string => String(countIn(cell) || cell || '?');
  const rows = grid.rows.map((row) => {
    if (!isYear(cellAt(row, year))) return row;
    const parts = [
      cellAt(row, year).slice(0, 4),
      `${periodsAYear === 4 ? 'Q' : ''}${partIn(cellAt(row, period))}`,
      ...(day === undefined ? [] : [partIn(cellAt(row, day))]),
    ];
    return { ...row, cells: row.cells.with(year, parts.join('-')) };
  });
  return { ...grid, rows };
}
