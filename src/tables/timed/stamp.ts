import { dayNumber, isoDate, MINUTES_A_DAY } from '../calendar';
import { type Offset, parseOffset } from './zones';

/** One cell that gives a time, taken apart. */
export interface Stamp {
  /** Still as written, because only its whole column tells its format. Empty for a time of day alone. */
  date: string;
  /** Since midnight. `24:00` gives a whole day. */
  minute: number;
  offset?: Offset;
  /** It is the start of a span, such as `00:00 - 00:15`. */
  isSpan: boolean;
}

const STAMP = new RegExp(
  [
    '^(?:(?<date>.*?\\d)(?:T|,?\\s+|_))??',
    '(?<hour>\\d\\d?)(?=:\\d\\d|\\s*[ap]\\.?m)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?)?',
    '\\s*(?:(?<half>[ap])\\.?m\\.?)?',
    '\\s*\\(?(?<zone>(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d)?|[A-Z]{1,4})?\\)?',
    '(?<end>\\s+(?:[-–]|to)\\s+.*\\d.*)?$',
  ].join(''),
  'i',
);

/** `20230101:0010`, `20230101T0000Z` and `2023-01-01T00` in the usual form. */
const spelledOut = (cell: string): string =>
  cell
    .replace(/^(\d{8})[:T ](\d\d)(\d\d)(?:00)?(Z?)$/, '$1 $2:$3$4')
    .replace(/^(\d{4}-\d\d-\d\dT\d\d)(Z|[+-]\d\d)?$/, '$1:00$2')
    .replace(/^(\d\d?:\d\d)[-–](\d\d?:\d\d)$/, '$1 - $2');

/** `half` is the a or the p of a 12-hour clock. */
function hourOfDay(written: number, half?: string): number {
  if (!half) return written;
  const isAfterNoon = /p/i.test(half);
  return (written % 12) + (isAfterNoon ? 12 : 0);
}

/** Undefined for a cell with no time of day. */
export function parseStamp(cell: string): Stamp | undefined {
  const parts = cell.length > 80 ? undefined : STAMP.exec(spelledOut(cell))?.groups;
  if (!parts) return undefined;
  const { date = '', minute = '0', second = '0', half, zone, end } = parts;
  const hour = hourOfDay(Number(parts.hour), half);
  // Spreadsheets that add up hours arrive at 00:59:59.
  const minutes = Math.round(60 * hour + Number(minute) + Number(second) / 60);
  if (Number(minute) > 59 || minutes > MINUTES_A_DAY) return undefined;
  return { date, minute: minutes, offset: zone ? parseOffset(zone) : undefined, isSpan: end !== undefined };
}

function stampAt(time: number, offset?: Offset): Stamp {
  const day = Math.floor(Math.round(time) / MINUTES_A_DAY);
  return { date: isoDate(day), minute: Math.round(time) - day * MINUTES_A_DAY, offset, isSpan: false };
}

/** A spreadsheet's serial number, or Unix time in seconds or milliseconds. */
export function parseCountedStamp(cell: string): Stamp | undefined {
  const count = Number(cell.replace(',', '.'));
  if (/^[2-6]\d{4}([.,]\d+)?$/.test(cell)) return stampAt((count + dayNumber(1899, 12, 30)) * MINUTES_A_DAY);
  if (/^1\d{9}(000)?$/.test(cell)) return stampAt(count / (cell.length > 10 ? 60_000 : 60), parseOffset('UTC'));
  return undefined;
}
