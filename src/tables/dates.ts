import { extent, max, median, pairs } from 'd3-array';
import { isoDate } from './calendar';
import { DATE_FORMATS, type DateFormat, isDate, simplifyDate } from './date-formats';
import { cellAt, sampleOf, type Table } from './grid';
import { InputError, info, type Note, Problems } from './input';
import type { DateOrder } from './overrides';
import { quoted } from './wording';

export interface DateColumn {
  /** One for each row of the table. */
  days: Int32Array;
  order?: DateOrder;
  notes: Note[];
}

/** The distinct cells of a column, in order of first appearance, as one format reads them. */
interface Reading {
  format: DateFormat;
  days: (number | undefined)[];
  known: number[];
}

const inWords = (order?: DateOrder): string => order?.replace('-', ' ') ?? '';

/** A year and a period written as one number, such as 2021.09. */
const DECIMAL_PERIOD = /^\d{4}[.,](\d\d?)$/;

/** Among 2021.09 and 2021.11, 2021.1 is October with its zero lost. Years that end at .4 count quarters. */
function withPeriodsSpelled(cells: string[]): string[] {
  const periods = new Set(cells.flatMap((cell) => DECIMAL_PERIOD.exec(cell)?.[1] ?? []));
  const single = [...periods].filter((period) => period.length === 1).sort();
  const isPadded = [...periods].some((period) => period.startsWith('0'));
  const losesZero = (cell: string): boolean => /^\d{4}[.,]1$/.test(cell) && (isPadded || cells.includes(`${cell}1`));
  if (single.join() === '1' && !periods.has('10')) return cells.map((cell) => (losesZero(cell) ? `${cell}0` : cell));
  const areQuarters =
    single.join() === '1,2,3,4' && periods.size === 4 && new Set(cells.map((cell) => cell.slice(0, 4))).size > 1;
  return areQuarters ? cells.map((cell) => cell.replace(/[.,]/, '-Q')) : cells;
}

/** The readings that fit the most cells. */
function bestReadings(cells: string[], chosen?: DateOrder): Reading[] {
  const texts = withPeriodsSpelled(cells).map(simplifyDate);
  const sample = sampleOf(texts, 20);
  const allowed = DATE_FORMATS.filter(({ order }) => !chosen || !order || order === chosen);
  const likely = allowed.filter((format) => sample.some((text) => format.read(text) !== undefined));
  const readings = (likely.length > 0 ? likely : allowed).map((format) => {
    const days = texts.map(format.read);
    return { format, days, known: days.filter((day) => day !== undefined) };
  });
  const most = max(readings, ({ known }) => known.length);
  return readings.filter(({ known }) => known.length === most);
}

function isSorted({ known }: Reading): boolean {
  const steps = pairs(known, (a, b) => b - a);
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

/** The longest gap over the usual one. Monthly dates read in the wrong order give 12 days in January, then a year. */
function unevenness({ known }: Reading): number {
  const gaps = pairs(
    [...new Set(known)].sort((a, b) => a - b),
    (a, b) => b - a,
  );
  return (max(gaps) ?? 1) / (median(gaps) ?? 1);
}

/** Applies each test in turn, unless no reading would pass it. */
function mostLikely(readings: Reading[], example: string): Reading[] {
  const tests: ((reading: Reading, all: Reading[]) => boolean)[] = [
    isSorted,
    (reading, all) => all.every((other) => unevenness(reading) < 5 * unevenness(other)),
    ({ format }) => format.order !== 'year-first',
    ({ format }) => format.order === 'day-first' && /^\d+\.\d+\./.test(example),
  ];
  return tests.reduce((left, test) => {
    const passed = left.filter((reading) => test(reading, left));
    return passed.length > 0 ? passed : left;
  }, readings);
}

function checkEveryCell(
  table: Table,
  column: number,
  dayOf: Map<string, number | undefined>,
  { format }: Reading,
): void {
  const problems = new Problems();
  const example = [...dayOf].find(([, day]) => day !== undefined)?.[0];
  const order = format.order ? `, ${inWords(format.order)}` : '';
  const like = example ? `${quoted(example)}${order}` : '2024-01-31';
  for (const row of table.rows) {
    const cell = cellAt(row, column);
    if (dayOf.get(cell) !== undefined) continue;
    const fault = isDate(cell) ? 'does not follow the date format of its column' : 'is not a date';
    const cause = cell === '' ? 'The date is missing.' : `${quoted(cell)} ${fault}.`;
    problems.add({ file: table.file, place: table.placeOf(row, column), cause, cure: `Write a date like ${like}.` });
    if (problems.full) break;
  }
  problems.throwIfAny();
}

/** Reads a whole column in one format, and refuses to guess between two that fit equally well. */
export function readDates(table: Table, column: number, chosen?: DateOrder): DateColumn {
  const cells = [...new Set(table.rows.map((row) => cellAt(row, column)))];
  const fitting = bestReadings(cells, chosen);
  const [reading, rival] = fitting.length > 1 ? mostLikely(fitting, cells[0]) : fitting;
  const dayOf = new Map(cells.map((cell, index) => [cell, reading.days[index]]));
  checkEveryCell(table, column, dayOf, reading);

  const differsFrom = (other: Reading): number => reading.days.findIndex((day, index) => day !== other.days[index]);
  const at = rival ? differsFrom(rival) : -1;
  if (at >= 0) {
    const [one, other] = [reading, rival].map(
      ({ known, format }) => `${isoDate(known[at])} (${inWords(format.order)})`,
    );
    throw new InputError({
      file: table.file,
      place: table.placeOf(table.rows.find((row) => cellAt(row, column) === cells[at]) ?? table.rows[0], column),
      cause: `The date ${quoted(cells[at])} may be ${one} or ${other}, and no other date settles it.`,
      cure: 'Choose the date order in the reading options, or write the dates like 2024-01-31.',
    });
  }

  const { order } = reading.format;
  const [from, to] = (extent(reading.known) as [number, number]).map(isoDate);
  const guess = info(`The dates in ${table.file} were read ${inWords(order)}, and run from ${from} to ${to}.`);
  return {
    days: Int32Array.from(table.rows, (row) => dayOf.get(cellAt(row, column)) as number),
    order,
    notes: fitting.some((other) => differsFrom(other) >= 0) ? [guess] : [],
  };
}
