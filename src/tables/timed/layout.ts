import { isDate } from '../date-formats';
import { cellAt, filledCells, type Grid, indexes, type Row } from '../grid';
import { type Guess, guess } from '../guess';
import { type HeadedTable, tableUnder } from '../headed-table';
import { isMissing, isNumber } from '../numbers';
import { areUnits } from '../units';
import { parseCountedStamp, parseStamp } from './stamp';

/** The places of the columns that together give a row's time. */
export type TimeColumns =
  | { form: 'stamp'; stamp: number /** The same time in UTC. */; utc?: number }
  | { form: 'date and hour'; date: number; hour: number; minute?: number }
  | { form: 'parts'; year?: number; month: number; day: number; hour: number; minute?: number }
  | { form: 'count'; hour: number };

export interface TimedLayout {
  table: HeadedTable;
  time: Guess<TimeColumns>;
  /** The columns that say when, whether they are used or not. */
  aboutTime: number[];
  /** The text above the headings. */
  title: string;
}

const PART_NAMES = {
  year: /^(year|yr|yyyy|jahr)$/i,
  month: /^(month|mo|mon|monat)$/i,
  day: /^(day|dy|tag)$/i,
  hour: /^(hours?|hr|he|h|stunde)(?![a-z])|^hourending$/i,
  minute: /^(minute|min)$/i,
};

const SAYS_TIME = /time|date|stamp|zeit|datum|snapshot|^$/i;
const SAYS_COUNT = /^(t|time ?(step|_index)?|step|snapshot)$/i;

const SAMPLE_ROWS = 30;
const LAST_HEADER_ROW = 100;

function timeColumnsOf({ headings, rows }: HeadedTable): { time?: Guess<TimeColumns>; aboutTime: number[] } {
  const columns = indexes(Math.min(headings.length, 200));
  const cellsOf = (column: number): string[] => rows.map((row) => cellAt(row, column));
  const whereMost = (holds: (cell: string) => unknown): number[] =>
    columns.filter((column) => 2 * cellsOf(column).filter(holds).length >= rows.length);
  const [year, month, day, hour, minute] = Object.values(PART_NAMES).map((name) =>
    columns.find((column) => name.test(headings[column])),
  );
  const counted = whereMost(parseCountedStamp).filter((column) => SAYS_TIME.test(headings[column]));
  const clocks = whereMost(parseStamp);
  const varies = (column: number): boolean =>
    new Set(cellsOf(column).map((cell) => (parseStamp(cell) ?? parseCountedStamp(cell))?.minute ?? 0)).size > 1;
  // A workbook gives a time of day alone as one on the last days of 1899.
  const isDated = (cell: string): boolean => !/^$|^1899-/.test(parseStamp(cell)?.date ?? '');
  const stamps = [...whereMost(isDated), ...counted].filter(varies);
  const dates = whereMost((cell) => (!isNumber(cell) || /^\d{8}$/.test(cell)) && isDate(cell));
  const parts = [year, month, day, hour, minute].filter((column) => column !== undefined);
  const aboutTime = [
    ...stamps,
    ...clocks,
    ...dates.filter((at) => !isNumber(cellAt(rows[0], at)) || SAYS_TIME.test(headings[at])),
    ...counted,
    ...parts,
  ];
  const found = (value: TimeColumns, evidence: string): ReturnType<typeof timeColumnsOf> => ({
    time: guess(value, evidence),
    aboutTime: value.form === 'count' ? [...aboutTime, value.hour] : aboutTime,
  });

  const local = stamps.find((column) => /local|cet_cest/i.test(headings[column]));
  const utc = stamps.find((column) => column !== local && /utc|gmt|^time$/i.test(headings[column]));
  if (local !== undefined && utc !== undefined)
    return found({ form: 'stamp', stamp: local, utc }, 'it gives the local time beside UTC');
  if (stamps.length > 0) return found({ form: 'stamp', stamp: stamps[0] }, 'it holds dates with times of day');

  const ofDay = clocks.find(varies) ?? hour;
  const date = [...dates, ...counted].find((column) => column !== ofDay && aboutTime.includes(column));
  if (ofDay !== undefined && date !== undefined)
    return found({ form: 'date and hour', date, hour: ofDay, minute }, 'they hold a date and a time of day');
  if (ofDay !== undefined && month !== undefined && day !== undefined)
    return found({ form: 'parts', year, month, day, hour: ofDay, minute }, 'of their headings');

  const count = ofDay ?? columns.find((column) => SAYS_COUNT.test(headings[column]));
  if (count === undefined || rows.length < 24) return { aboutTime };
  const hours = cellsOf(count).map((cell) => (parseStamp(cell)?.minute ?? 60 * Number(cell)) / 60);
  const countsHours = hours[0] <= 1 && hours.every((value, at) => value === hours[0] + at);
  return countsHours ? found({ form: 'count', hour: count }, 'it counts the hours') : { aboutTime };
}

const holdsValue = (cell: string): boolean => isNumber(cell) || parseStamp(cell) !== undefined;

/** `time,MW` under a title is a row of headings. Under a row that is as full, it is one of units. */
function givesUnits({ cells }: Row, above: Row): boolean {
  const rest = cells.slice(1);
  return (
    filledCells(above).length >= cells.length - Number(above.cells[0] === '') &&
    (rest.every(isMissing) || areUnits(rest))
  );
}

/** Stage 1: the headings, and the columns that give the time. Undefined for a table that has no times of day. */
export function findTimedLayout(grid: Grid): TimedLayout | undefined {
  const top = grid.rows.slice(0, LAST_HEADER_ROW + 1);
  const isOfWords = top.map((row) => !row.cells.some(holdsValue));
  const sampleUnder = (index: number): HeadedTable =>
    tableUnder({ ...grid, rows: grid.rows.slice(index, index + SAMPLE_ROWS) }, 0);
  for (const last of indexes(top.length - 1).filter((at) => isOfWords[at] && !isOfWords[at + 1])) {
    const index = last > 0 && isOfWords[last - 1] && givesUnits(top[last], top[last - 1]) ? last - 1 : last;
    const sample = sampleUnder(index);
    if (sample.headings.length < 2 || sample.rows.length < 2) continue;
    const { time, aboutTime } = timeColumnsOf(sample);
    const title = top.slice(0, index).flatMap(filledCells).join(' ');
    if (time) return { table: tableUnder(grid, index), time, aboutTime, title };
  }
  return undefined;
}

/** The headings of the columns that the times are read from. */
export function timeHeadings({ table, time: { value } }: TimedLayout): string[] {
  const columns = value.form === 'stamp' ? [value.stamp] : Object.values(value);
  return columns.filter((column) => typeof column === 'number').map((column) => table.headings[column]);
}
