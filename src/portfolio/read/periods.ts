import { greatest, groups } from 'd3-array';
import { firstDayOfMonth, monthNumber } from '../../tables/calendar';
import { type Frequency, PERIODS_PER_YEAR } from '../history';

export const PERIOD_NOUNS: Record<Frequency, string> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
};

/** 1970-01-01 was three days after a Monday. */
const DAYS_AFTER_MONDAY = 3;

const monthsIn = (frequency: Frequency): number => 12 / PERIODS_PER_YEAR[frequency];

/** Numbers the calendar's days, weeks from Monday, months, quarters or years. */
export function periodOf(day: number, frequency: Frequency): number {
  if (frequency === 'daily') return day;
  if (frequency === 'weekly') return Math.floor((day + DAYS_AFTER_MONDAY) / 7);
  return Math.floor(monthNumber(day) / monthsIn(frequency));
}

export function firstDayOf(period: number, frequency: Frequency): number {
  if (frequency === 'daily') return period;
  if (frequency === 'weekly') return 7 * period - DAYS_AFTER_MONDAY;
  return firstDayOfMonth(period * monthsIn(frequency));
}

export const lastDayOf = (period: number, frequency: Frequency): number => firstDayOf(period + 1, frequency) - 1;

export const coarsest = (frequencies: Frequency[]): Frequency =>
  frequencies.reduce((a, b) => (PERIODS_PER_YEAR[b] < PERIODS_PER_YEAR[a] ? b : a));

export const commonest = (frequencies: Frequency[]): Frequency =>
  greatest(
    groups(frequencies, (frequency) => frequency),
    ([, same]) => same.length,
  )?.[0] ?? frequencies[0];

const USUAL_GAPS: [Frequency, number, number][] = [
  ['daily', 1, 4],
  ['weekly', 5, 9],
  ['monthly', 25, 35],
  ['quarterly', 84, 98],
  ['yearly', 355, 375],
];

/** From the middle gap between dates, or else from a shorter one, in case many dates are missing. */
export function frequencyOf(days: Int32Array): Frequency | undefined {
  const gaps = days
    .subarray(1)
    .map((day, index) => day - days[index])
    .sort();
  const matching = (gap: number): Frequency | undefined =>
    USUAL_GAPS.find(([, least, most]) => gap >= least && gap <= most)?.[0];
  return matching(gaps[gaps.length >> 1]) ?? matching(gaps[gaps.length >> 2]);
}
