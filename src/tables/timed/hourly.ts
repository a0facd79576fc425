import { extent, mean } from 'd3-array';
import { dayNumber, dayOfTime, isLeapDay, isoDate, MINUTES_A_DAY, minuteOfDay } from '../calendar';
import type { Clock } from './clock';

/** A series by the hour, where an hour is counted from the start of 1970. */
export type Hourly = Map<number, number>;

/** The mean, and exactly the value where all are the same. */
export const average = (values: number[]): number =>
  values.every((value) => value === values[0]) ? values[0] : Number((mean(values) ?? 0).toPrecision(12));

/** Stage 5: a value for each hour that has any. Shorter steps are averaged, and a longer one holds through its hours. */
export function byTheHour({ starts, stepMinutes }: Clock, values: Float64Array): Hourly {
  const parts = new Map<number, number[]>();
  for (const [row, value] of values.entries()) {
    if (Number.isNaN(value)) continue;
    for (let minute = 0; minute < stepMinutes; minute += 60) {
      const hour = Math.floor((starts[row] + minute) / 60);
      const own = parts.get(hour);
      if (own) own.push(value);
      else parts.set(hour, [value]);
    }
  }
  return new Map([...parts].map(([hour, own]) => [hour, average(own)]));
}

const yearOf = (hour: number): number => Number(isoDate(dayOfTime(60 * hour)).slice(0, 4));

export interface Lookup {
  /** NaN where the series has nothing. */
  values: number[];
  /** How many came from another year, and how many from 28 February for the 29th. */
  fromOtherYears: number;
  forLeapDay: number;
}

/** The series at each of the hours. Outside its own span, the same hour of the year stands in. */
export function atHours(series: Hourly, hours: number[]): Lookup {
  const [first = 0, last = 0] = extent(series.keys());
  const [firstYear, lastYear] = [yearOf(first), yearOf(last)];
  const lookup: Lookup = { values: [], fromOtherYears: 0, forLeapDay: 0 };

  function inAnyYear(month: number, day: number, minute: number): number | undefined {
    for (let year = firstYear; year <= lastYear; year++) {
      const date = dayNumber(year, month, day);
      const exists = month !== 2 || day !== 29 || isLeapDay(date);
      const value = exists ? series.get((date * MINUTES_A_DAY + minute) / 60) : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  }

  function standIn(hour: number): number | undefined {
    const [, month, day] = isoDate(dayOfTime(60 * hour))
      .split('-')
      .map(Number);
    const minute = minuteOfDay(60 * hour);
    const sameDay = hour < first || hour > last ? inAnyYear(month, day, minute) : undefined;
    if (sameDay !== undefined) lookup.fromOtherYears++;
    if (sameDay !== undefined || month !== 2 || day !== 29) return sameDay;
    const dayBefore = series.get(hour - 24) ?? inAnyYear(2, 28, minute);
    if (dayBefore !== undefined) lookup.forLeapDay++;
    return dayBefore;
  }

  lookup.values = hours.map((hour) => series.get(hour) ?? standIn(hour) ?? Number.NaN);
  return lookup;
}

export interface Gap {
  from: number;
  length: number;
}

export function gapsIn(values: number[]): Gap[] {
  const gaps: Gap[] = [];
  for (const [at, value] of values.entries()) {
    if (!Number.isNaN(value)) continue;
    if (at > 0 && Number.isNaN(values[at - 1])) gaps[gaps.length - 1].length++;
    else gaps.push({ from: at, length: 1 });
  }
  return gaps;
}

/** Draws a line across each gap. One at either end takes the nearest value. */
export function bridged(values: number[], gaps: Gap[]): number[] {
  const filled = [...values];
  for (const { from, length } of gaps) {
    const before = values[from - 1] ?? values[from + length];
    const after = values[from + length] ?? before;
    for (let at = 0; at < length; at++)
      filled[from + at] = Number((before + ((after - before) * (at + 1)) / (length + 1)).toPrecision(12));
  }
  return filled;
}
