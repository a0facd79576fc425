import { bisectLeft, bisectRight, greatest, least, median, pairs } from 'd3-array';
import { isoDate } from '../../../tables/calendar';
import { info, type Note, warning } from '../../../tables/input';
import { counted, listed } from '../../../tables/wording';
import type { Frequency } from '../../history';
import type { Series, ShortAsset } from '../data';
import type { SeriesKind } from '../overrides';
import { firstDayOf, lastDayOf, PERIOD_NOUNS, periodOf } from '../periods';
import { coverage } from './align';

const firstDay = ({ days }: Series): number => days[0];
const lastDay = ({ days }: Series): number => days[days.length - 1];

/** Names the series that bound the common window. */
export function windowBounds(all: Series[]): string {
  const [late = all[0], early = all[0]] = [greatest(all, firstDay), least(all, lastDay)];
  return `${late.name} starts on ${isoDate(firstDay(late))}, and ${early.name} ends on ${isoDate(lastDay(early))}`;
}

export interface WindowCost {
  /** The costliest first. */
  short: ShortAsset[];
  notes: Note[];
}

/** What it costs to use only the periods that all series share. A series is short of those that half of them have. */
export function windowCost(all: Series[], frequency: Frequency, shared: number): WindowCost {
  const periods = all.map(({ days }) =>
    days.map((day) => periodOf(day, frequency)).filter((period, at, own) => period !== own[at - 1]),
  );
  const longest = periods.reduce((most, { length }) => Math.max(most, length), 0);
  if (longest === shared) return { short: [], notes: [] };

  const counts = coverage(periods);
  const isUsual = (period: number): boolean => (counts.get(period) ?? 0) >= all.length / 2;
  const usual = [...counts.keys()].filter(isUsual).sort((a, b) => a - b);
  // Days off inside a daily series are its market's calendar, not a short history.
  const covered = (own: Int32Array): number =>
    frequency === 'daily'
      ? bisectRight(usual, own[own.length - 1]) - bisectLeft(usual, own[0])
      : own.filter(isUsual).length;
  const short = all
    .map(({ name }, index) => ({ name, periodsLost: usual.length - covered(periods[index]) }))
    .filter(({ periodsLost }) => periodsLost > 0)
    .sort((a, b) => b.periodsLost - a.periodsLost);

  const noun = PERIOD_NOUNS[frequency];
  const cost = `The series share ${counted(shared, noun)}, of ${longest.toLocaleString('en-US')} in the longest. Only those are used, and nothing is filled in.`;
  const culprits = listed(
    short.map(({ name, periodsLost }) => `${name} lacks ${counted(periodsLost, noun)}`),
    3,
  );
  const cure = `leave ${short.length > 1 ? 'them' : 'it'} out, or give each asset its own history, to use more.`;
  const text = short.length > 0 ? `${cost} ${culprits}: ${cure}` : cost;
  return { short, notes: [(short[0]?.periodsLost > 0.05 * longest ? warning : info)(text)] };
}

/** The days that may lie between a period's edge and its nearest value: a long weekend, or most of a week. */
const SLACK_DAYS: Partial<Record<Frequency, number>> = { daily: 3, weekly: 6 };

function endsEarly(source: Series, frequency: Frequency): boolean {
  const own = source.frequency;
  const daysLeft = (day: number): number => lastDayOf(periodOf(day, frequency), frequency) - day;
  if (own !== frequency) {
    const covered = lastDayOf(periodOf(lastDay(source), own), own) + (SLACK_DAYS[own] ?? 0);
    return covered < lastDayOf(periodOf(lastDay(source), frequency), frequency);
  }
  // A file that stamps each period at its end gives away a last one that is still running.
  return (median(source.days, daysLeft) ?? 0) <= 3 && daysLeft(lastDay(source)) > 4;
}

function startsLate(source: Series, frequency: Frequency): boolean {
  const own = source.frequency;
  const slack = frequency === 'weekly' ? 1 : (SLACK_DAYS[own] ?? 0);
  return (
    firstDayOf(periodOf(firstDay(source), own), own) - slack >
    firstDayOf(periodOf(firstDay(source), frequency), frequency)
  );
}

/** Flags a first or a last return that covers only part of its period. */
export function partPeriodNotes(sources: Series[], kind: SeriesKind, frequency: Frequency, periods: number[]): Note[] {
  const noun = PERIOD_NOUNS[frequency];
  const late = sources.find(
    (source) =>
      kind === 'returns' && periodOf(firstDay(source), frequency) === periods[0] && startsLate(source, frequency),
  );
  const early = sources.find(
    (source) => periodOf(lastDay(source), frequency) === periods.at(-1) && endsEarly(source, frequency),
  );
  const lastWhole = isoDate(firstDayOf(periods[periods.length - 1], frequency) - 1);
  return [
    late &&
      `The first ${noun} is a part period: the data starts on ${isoDate(firstDay(late))}. Start the dates at ${isoDate(firstDayOf(periods[0] + 1, frequency))} to leave it out.`,
    early &&
      `The last ${noun} is a part period: the data ends on ${isoDate(lastDay(early))}. End the dates at ${lastWhole} to leave it out.`,
  ].flatMap((text) => (text ? [warning(text)] : []));
}

/** Flags periods that are missing inside the window. Markets close for up to ten days in the normal course. */
export function gapNotes({ days, frequency }: Series, kind: SeriesKind): Note[] {
  const longestStep = frequency === 'daily' ? 11 : 1;
  const gaps = pairs(days).filter(
    ([before, after]) => periodOf(after, frequency) - periodOf(before, frequency) > longestStep,
  );
  if (gaps.length === 0) return [];
  const spans = listed(
    gaps.map(([before, after]) => `from ${isoDate(before)} to ${isoDate(after)}`),
    3,
  );
  const effect =
    kind === 'prices' ? 'The return across a gap counts as one period.' : 'The missing periods are left out.';
  return [warning(`The shared dates skip ${spans}. ${effect}`)];
}
