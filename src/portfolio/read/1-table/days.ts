import { readDates } from '../../../tables/dates';
import { indexes } from '../../../tables/grid';
import type { Note } from '../../../tables/input';
import type { DateOrder } from '../../../tables/overrides';
import { isBlank } from '../../../tables/value-cells';
import type { SeriesTable } from '.';
import { blockStarts } from './side-by-side';

/** One column of dates, read. */
export interface Calendar {
  /** For each row of the table. */
  days: Int32Array;
  /** The indexes of the rows that it dates, oldest first. */
  rows: number[];
}

export interface Days {
  /** The dates that go with a column of values. */
  of(column: number): Calendar;
  order?: DateOrder;
  notes: Note[];
}

/** Reads each column of dates. Of blocks side by side, some may end before the others. */
export function readDays(table: SeriesTable, chosenOrder?: DateOrder): Days {
  const { dateColumns } = table;
  const starts = blockStarts(dateColumns, table.headings.length);
  const calendars = new Map<number, Calendar>();
  const notes: Note[] = [];
  let order: DateOrder | undefined;
  for (const column of dateColumns) {
    const isUsed = (index: number): boolean =>
      dateColumns.length === 1 ||
      !table.rows[index].cells.slice(column, column + dateColumns[1] - dateColumns[0]).every(isBlank);
    const rows = indexes(table.rows.length).filter(isUsed);
    const read = readDates({ ...table, rows: rows.map((index) => table.rows[index]) }, column, chosenOrder ?? order);
    const days = new Int32Array(table.rows.length);
    for (const [at, index] of rows.entries()) days[index] = read.days[at];
    calendars.set(column, { days, rows: rows.sort((a, b) => days[a] - days[b]) });
    order ??= read.order;
    notes.push(...read.notes);
  }
  return { of: (column) => calendars.get(starts[column]) as Calendar, order, notes };
}
