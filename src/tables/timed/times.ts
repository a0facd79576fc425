import { extent, least } from 'd3-array';
import { dayNumber, isoDate, MINUTES_A_DAY } from '../calendar';
import { isDate, simplifyDate } from '../date-formats';
import { type DateColumn, readDates } from '../dates';
import { cellAt, type Row, type Table } from '../grid';
import { info, type Note, Problems } from '../input';
import type { DateOrder } from '../overrides';
import { quoted } from '../wording';
import type { TimeColumns, TimedLayout } from './layout';
import { parseCountedStamp, parseStamp, type Stamp } from './stamp';
import type { Offset } from './zones';

/** The time of each row, as written. */
export interface WrittenTimes {
  times: number[];
  /** Where every row says how far it is ahead of UTC. */
  offsets?: Offset[];
  areSpans: boolean;
  /** The hours of the day run to 24, or those of the year from 1. */
  countsFromOne: boolean;
  dateOrder?: DateOrder;
  notes: Note[];
}

/** Stand in for the year of a table that has none. */
const [COMMON_YEAR, LEAP_YEAR] = [2001, 2004];

const HOURS_A_YEAR = 8760;

function stampIn(cell: string): Stamp | undefined {
  const stamp = parseStamp(cell) ?? parseCountedStamp(cell);
  // Spreadsheets leave the time off at midnight.
  if (!stamp) return isDate(cell) && !cell.includes(':') ? { date: cell, minute: 0, isSpan: false } : undefined;
  return stamp.date === '' ? undefined : stamp;
}

function timeOfDayIn(cell: string, mostHours = 24): Stamp | undefined {
  const isHour = /^\d+([.,]0+)?$/.test(cell) && Number.parseInt(cell, 10) <= mostHours;
  if (isHour) return { date: '', minute: 60 * Number.parseInt(cell, 10), isSpan: false };
  return parseStamp(cell) ?? (cell.startsWith('1899-') ? stampIn(cell) : undefined);
}

function stampOf(row: Row, columns: TimeColumns): Stamp | undefined {
  const cell = (column?: number): string => cellAt(row, column ?? -1);
  if (columns.form === 'stamp') return stampIn(cell(columns.stamp));
  const clock = timeOfDayIn(cell(columns.hour), columns.form === 'count' ? 100 * HOURS_A_YEAR : 24);
  if (!clock) return undefined;
  if (columns.form === 'count') return { ...clock, date: '1-1' };
  const minute = clock.minute + (Number(cell(columns.minute)) || 0);
  if (columns.form === 'date and hour')
    return { ...clock, minute, date: stampIn(cell(columns.date))?.date ?? cell(columns.date) };
  return { ...clock, minute, date: [columns.year, columns.month, columns.day].map(cell).filter(Boolean).join('-') };
}

function mainColumnOf(columns: TimeColumns): number {
  if (columns.form === 'stamp') return columns.stamp;
  return columns.hour;
}

function stampsOf(table: Table, columns: TimeColumns): Stamp[] {
  const problems = new Problems();
  const column = mainColumnOf(columns);
  const stamps = table.rows.map((row) => {
    const stamp = stampOf(row, columns);
    if (stamp) return stamp;
    const cell = cellAt(row, column);
    const cause = cell === '' ? 'The time is missing.' : `${quoted(cell)} is not a time.`;
    const cure = columns.form === 'stamp' ? 'Write a time like 2023-01-31 14:00.' : 'Write an hour from 0 to 24.';
    problems.add({ file: table.file, place: table.placeOf(row, column), cause, cure });
    return undefined;
  });
  problems.throwIfAny();
  return stamps as Stamp[];
}

/** Hours follow each other, so of day first and month first, the order that keeps the days together is right. */
function closestOrder(dated: Table): DateOrder | undefined {
  const spans = (['day-first', 'month-first'] as const).flatMap((order) => {
    const read = new Problems().attempt(() => readDates(dated, 0, order));
    const [first = 0, last = 0] = extent(read?.days ?? []);
    return read?.order ? [{ order, days: last - first }] : [];
  });
  return spans.length === 2 && spans[0].days !== spans[1].days ? least(spans, ({ days }) => days)?.order : undefined;
}

/** The day of each distinct date. */
function daysOf(
  table: Table,
  columns: TimeColumns,
  stamps: Stamp[],
  chosen?: DateOrder,
): DateColumn & { dayOf: Map<string, number> } {
  const firstRows = new Map<string, Row>();
  for (const [at, { date }] of stamps.entries()) if (!firstRows.has(date)) firstRows.set(date, table.rows[at]);
  const dates = [...firstRows.keys()];
  const hasNoYear = dates.every((date) => simplifyDate(date).split('-').length === 2);
  const year = dates.length === 366 ? LEAP_YEAR : COMMON_YEAR;
  function withYear(date: string): string {
    if (!hasNoYear) return date;
    return columns.form === 'parts' ? `${year}-${date}` : `${date}/${year}`;
  }
  const column = columns.form === 'date and hour' ? columns.date : mainColumnOf(columns);
  const dated: Table = {
    ...table,
    rows: [...firstRows].map(([date, { number }]) => ({ number, cells: [withYear(date)] })),
    placeOf: (row) => table.placeOf(row, columns.form === 'parts' ? columns.day : column),
  };
  const read = readDates(dated, 0, chosen ?? closestOrder(dated));
  const notes = hasNoYear ? [info(`${table.file} names no year, so its hours are dated ${year}.`)] : read.notes;
  return { ...read, notes, dayOf: new Map(dates.map((date, at) => [date, read.days[at]])) };
}

/** A typical year takes each month from another year. Its days are moved into one. */
function asOneYear(dayOf: Map<string, number>): Map<string, number> | undefined {
  const dates = [...dayOf.values()].map(isoDate);
  const years = new Set(dates.map((date) => date.slice(0, 4)));
  if (dates.length !== 365 || years.size < 3 || new Set(dates.map((date) => date.slice(5))).size < 365)
    return undefined;
  const moved = dates.map((date) => dayNumber(COMMON_YEAR, Number(date.slice(5, 7)), Number(date.slice(8))));
  return new Map([...dayOf.keys()].map((date, at) => [date, moved[at]]));
}

function timesIn(table: Table, columns: TimeColumns, chosen?: DateOrder): WrittenTimes {
  const stamps = stampsOf(table, columns);
  const { dayOf, order, notes } = daysOf(table, columns, stamps, columns.form === 'count' ? 'day-first' : chosen);
  const typical = asOneYear(dayOf);
  if (typical)
    notes.push(info(`${table.file} is a typical year made of several, so its hours are dated ${COMMON_YEAR}.`));
  const offsets = stamps.flatMap(({ offset }) => offset ?? []);
  return {
    times: stamps.map(({ date, minute }) => Number((typical ?? dayOf).get(date)) * MINUTES_A_DAY + minute),
    offsets: offsets.length === stamps.length ? offsets : undefined,
    areSpans: stamps[0].isSpan,
    countsFromOne:
      columns.form === 'count' ? stamps[0].minute > 0 : stamps.some(({ minute }) => minute >= MINUTES_A_DAY),
    dateOrder: columns.form === 'count' ? undefined : order,
    notes,
  };
}

/** Stage 2: the time of each row, on the file's own clock. */
export function readTimes({ table, time: { value: columns } }: TimedLayout, dateOrder?: DateOrder): WrittenTimes {
  const written = timesIn(table, columns, dateOrder);
  if (columns.form !== 'stamp' || columns.utc === undefined || written.offsets) return written;
  const utc = timesIn(table, { form: 'stamp', stamp: columns.utc }, dateOrder ?? written.dateOrder).times;
  const ahead = written.times.map((time, row) => time - utc[row]);
  return { ...written, offsets: ahead.map((shown) => ({ shown, standard: shown })) };
}
