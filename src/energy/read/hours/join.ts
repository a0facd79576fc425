import { extent, range, sum } from 'd3-array';
import { dayOfTime, isLeapDay, isoTime } from '../../../tables/calendar';
import { describeProblem, InputError, info, type Note, Problems, warning } from '../../../tables/input';
import { checkTimedSize } from '../../../tables/timed';
import { atHours, average, bridged, gapsIn } from '../../../tables/timed/hourly';
import { offsetName } from '../../../tables/timed/zones';
import { counted } from '../../../tables/wording';
import type { Hours } from '../../scenario';
import { HOURS_LIMITS } from '../../schema/hours';
import type { Series } from './series';

const LONGEST_GAP_HOURS = 6;

/** Filling in more than this share of a series is worth a warning. */
const MUCH_FILLED = 0.01;

export type Shifts = (series: string) => number;

const timeOf = (hour: number): string => isoTime(60 * hour);

/** Every hour from demand's first to its last, less a 29 February that it leaves out. */
function hoursOf({ file, hourly }: Series): number[] {
  const [first = 0, last = -1] = extent(hourly.keys());
  checkTimedSize(file, { hours: last + 1 - first }, HOURS_LIMITS);
  const all = range(first, last + 1);
  const gaps = gapsIn(all.map((hour) => hourly.get(hour) ?? Number.NaN));
  const leapDays = gaps.filter(({ from, length }) => length === 24 && isLeapDay(dayOfTime(60 * (all[from] + 12))));
  const hours = all.filter((_, at) => !leapDays.some(({ from }) => at >= from && at < from + 24));
  if (hours.length >= 24) return hours;
  throw new InputError({
    file,
    cause: `Its demand covers only ${counted(hours.length, 'hour')}.`,
    cure: 'Give at least a whole day.',
  });
}

/** The hours by which a series is moved to reach demand's clock, where both clocks are known. */
function clockShift(series: Series, demand: Series, isShiftedByHand: boolean, notes: Note[]): number {
  const { name, file, utcOffset } = series;
  if (utcOffset === demand.utcOffset) return 0;
  if (utcOffset !== undefined && demand.utcOffset !== undefined) {
    const hours = Math.round((demand.utcOffset - utcOffset) / 60);
    notes.push(
      info(`${name} was moved from ${offsetName(utcOffset)} to demand's clock, ${offsetName(demand.utcOffset)}.`),
    );
    return hours;
  }
  if ((utcOffset ?? demand.utcOffset) === 0 && !isShiftedByHand) {
    const [inUtc, unknown] = utcOffset === 0 ? [file, demand.file] : [demand.file, file];
    notes.push(
      warning(
        `${inUtc} is in UTC, but the time zone of ${unknown} is not known, so they were joined as written. Give that zone, or shift ${name}.`,
      ),
    );
  }
  return 0;
}

/** The series at each of the hours, with short gaps filled. */
function valuesAt(series: Series, hours: number[], shift: number, notes: Note[]): number[] {
  const { name, file, heading, hourly, stepHours, problems } = series;
  if (problems.length > 0) throw new InputError(problems);
  const { values, fromOtherYears, forLeapDay } = atHours(
    hourly,
    hours.map((hour) => hour - shift),
  );
  // What a shift pushes off one end of a series comes back at the other, since the hours repeat in a loop.
  const [first = 0, last = 0] = extent(hourly.keys());
  for (const [at, hour] of hours.entries()) {
    const isPushedOff = Number.isNaN(values[at]) && (at < shift || at >= hours.length + shift);
    const around = hour - shift + Math.sign(shift) * (last + 1 - first);
    if (isPushedOff && (last + 1 - first) % 24 === 0) values[at] = hourly.get(around) ?? Number.NaN;
  }
  const gaps = gapsIn(values);
  const longest = Math.max(LONGEST_GAP_HOURS, stepHours);
  const long = gaps.find(({ length }) => length > longest);
  if (long) {
    throw new InputError({
      file,
      place: `column ${heading}`,
      cause: `${name} has no values for ${counted(long.length, 'hour')} from ${timeOf(hours[long.from])}, and only gaps of up to ${longest} hours are filled in.`,
      cure: 'Fill the gap, or give every series for the same days of the year.',
    });
  }
  notes.push(...series.notes);
  if (fromOtherYears > 24)
    notes.push(
      info(
        `${name} of ${file} is of other dates than demand, and was joined by the hour of the year. So it does not show the weather behind that demand.`,
      ),
    );
  if (forLeapDay > 0) notes.push(info(`${name} has no 29 February, so its 28 February is used twice.`));
  const missing = sum(gaps, ({ length }) => length);
  if (missing > 0) {
    const note = missing > MUCH_FILLED * hours.length ? warning : info;
    notes.push(
      note(
        `In ${file}, ${name} was interpolated over ${counted(missing, 'missing hour')}, the first at ${timeOf(hours[gaps[0].from])}.`,
      ),
    );
  }
  return bridged(values, gaps);
}

/**
 * Stage 7: every series on demand's clock and in its steps. A faulty profile that is not `needed` is left out, since
 * downloads hold much that a scenario never uses.
 */
export function joinSeries(
  demand: Series,
  profiles: Series[],
  needed: string[],
  shiftOf: Shifts,
): { hours: Hours; notes: Note[] } {
  if (demand.problems.length > 0) throw new InputError(demand.problems);
  const problems = new Problems();
  const notes: Note[] = [];
  const { stepHours } = demand;
  const own = hoursOf(demand);
  // Shifting demand moves the clock itself, as from UTC to local time.
  const hours = own.map((hour) => hour + shiftOf(demand.name));
  const starts = range(0, hours.length, stepHours);
  const inSteps = (values: number[]): Float64Array =>
    Float64Array.from(starts, (at) => average(values.slice(at, at + stepHours)));

  const demanded = problems.attempt(() => inSteps(valuesAt(demand, own, 0, notes)));
  const joined = new Map<string, Float64Array>();
  for (const series of profiles) {
    const { name, file } = series;
    const shift = shiftOf(name) + clockShift(series, demand, shiftOf(name) !== 0, notes);
    try {
      const values = inSteps(valuesAt(series, hours, shift, notes));
      if (!values.some((value) => value > 0))
        throw new InputError({
          file,
          cause: `${name} is zero in all of demand's hours.`,
          cure: 'Give both for the same days.',
        });
      joined.set(name, values);
    } catch (error) {
      if (needed.includes(name) || !(error instanceof InputError)) problems.keep(error);
      else notes.push(warning(`${name} was left out; no technology follows it. ${describeProblem(error.problems[0])}`));
    }
  }
  problems.throwIfAny();
  for (const { name } of [demand, ...profiles].filter((series) => shiftOf(series.name) !== 0))
    notes.push(
      info(
        `${name} was shifted ${counted(Math.abs(shiftOf(name)), 'hour')} ${shiftOf(name) > 0 ? 'later' : 'earlier'}, as you asked.`,
      ),
    );
  const times = starts.map((at) => timeOf(hours[at]));
  return { hours: { stepHours, times, demand: demanded as Float64Array, profiles: joined }, notes };
}
