import { extent } from 'd3-array';
import { isoTime, MINUTES_A_DAY } from '../calendar';
import { InputError, info, type Note, Problems } from '../input';
import type { DateOrder, DecimalMark } from '../overrides';
import { counted } from '../wording';
import { type Clock, type ClockChoice, readClock } from './clock';
import type { TimedLayout } from './layout';
import { readTimes } from './times';
import { numberColumns, readValues, type ValueColumn } from './values';

export interface TimedChoice extends ClockChoice {
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
}

export interface TimedLimits {
  hours: number;
  series: number;
}

/** A table of series by the time of day, with its rows oldest first. */
export interface TimedTable extends TimedLayout {
  dateOrder?: DateOrder;
  /** Each row's time as the file gives it. */
  written: number[];
  clock: Clock;
  columns: ValueColumn[];
  notes: Note[];
}

const MOST_ROWS_AN_HOUR = 12;

export function checkTimedSize(file: string, size: Partial<TimedLimits>, limits: TimedLimits): void {
  const { hours = 0, series = 0 } = size;
  if (series > limits.series)
    throw new InputError({
      file,
      cause: `It has ${series} series, and the limit is ${limits.series}.`,
      cure: 'Remove the columns that you do not need.',
    });
  if (hours > limits.hours)
    throw new InputError({
      file,
      cause: `It goes past the limit of ${counted(limits.hours, 'hour')}.`,
      cure: 'Keep fewer years, and check the first and last dates.',
    });
}

/** Refuses a time that is given twice, never was, or lies between the steps. */
function checkTimes({ table, written, clock }: TimedTable, hasValues: boolean[]): void {
  const { starts, stepMinutes: step } = clock;
  const { file } = table;
  if ((60 % step !== 0 && step % 60 !== 0) || step > MINUTES_A_DAY / 2) {
    const cure = 'Give steps that divide an hour, or of 1 to 12 whole hours.';
    throw new InputError({ file, cause: `Its steps are ${counted(step, 'minute')} long.`, cure });
  }
  const problems = new Problems();
  const rowAt = new Map<number, number>();
  const origin = starts.find((start) => !Number.isNaN(start)) ?? 0;
  for (const [row, start] of starts.entries()) {
    if (!hasValues[row] || problems.full) continue;
    const refuse = (fault: string, cure: string): void =>
      problems.add({ file, place: table.placeOf(table.rows[row]), cause: `${isoTime(written[row])} ${fault}.`, cure });
    const earlier = rowAt.get(start);
    if (Number.isNaN(start))
      refuse(
        `was skipped by the clocks of ${clock.zone.value}`,
        'Choose a time zone that does not change, such as UTC+1.',
      );
    else if (earlier !== undefined)
      refuse(
        `is given twice, here and in ${table.placeOf(table.rows[earlier])}`,
        'Give one row for each time, and a column for each series.',
      );
    // Rows closer than the usual step, as after a change from hours to quarters, are averaged like any others.
    else if (step > 60 && (start - origin) % step !== 0)
      refuse(`lies between the steps of ${step / 60} hours`, 'Give even steps.');
    rowAt.set(start, row);
  }
  problems.throwIfAny();
}

/**
 * Reads a table whose layout has been found (`layout.ts`): its times (`times.ts`), its clock (`clock.ts`) and its
 * numbers (`values.ts`). Each guess carries its evidence, and `choice` overrules it. `hourly.ts` takes it from there.
 */
export function readTimedTable(found: TimedLayout, choice: TimedChoice, limits: TimedLimits): TimedTable {
  const { file, rows } = found.table;
  const numeric = numberColumns(found);
  checkTimedSize(file, { series: numeric.length, hours: rows.length / MOST_ROWS_AN_HOUR }, limits);
  if (numeric.length === 0)
    throw new InputError({ file, cause: 'It has times but no numbers.', cure: 'Give a column for each series.' });

  const asListed = readTimes(found, choice.dateOrder);
  const isNewestFirst = asListed.times[0] > asListed.times[rows.length - 1];
  const layout = isNewestFirst ? { ...found, table: { ...found.table, rows: rows.toReversed() } } : found;
  const times = isNewestFirst ? readTimes(layout, choice.dateOrder) : asListed;
  const [first = 0, last = 0] = extent(times.times);
  checkTimedSize(file, { hours: Math.floor((last - first) / 60) + 1 }, limits);

  const { columns, notes } = readValues(layout, numeric, choice.decimal);
  const hasValues = rows.map((_, row) => columns.some(({ values }) => !Number.isNaN(values[row])));
  const clock = readClock(layout, times, hasValues, choice);
  const timed = {
    ...layout,
    dateOrder: times.dateOrder,
    written: times.times,
    clock,
    columns,
    notes: [...times.notes, ...notes],
  };
  checkTimes(timed, hasValues);

  const say = (text: string): number => timed.notes.push(info(`In ${file}, ${text}.`));
  if (clock.stamps.value === 'end') say(`each time is taken for the end of its step, because ${clock.stamps.evidence}`);
  if (clock.hadSummerTime) say(`summer time was put back to standard time, because ${clock.zone.evidence}`);
  if (clock.stepMinutes < 60) say(`steps of ${counted(clock.stepMinutes, 'minute')} were averaged to hours`);
  return timed;
}
