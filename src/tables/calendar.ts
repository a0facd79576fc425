// A date is a count of days since 1970-01-01, so no time zone can move it.

const MS_PER_DAY = 86_400_000;

/** A month or a day past the end runs on into the next. */
export const dayNumber = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / MS_PER_DAY;

export const isoDate = (day: number): string => new Date(day * MS_PER_DAY).toISOString().slice(0, 10);

/** Months since January of year 0. */
export function monthNumber(day: number): number {
  const date = new Date(day * MS_PER_DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export const firstDayOfMonth = (month: number): number => dayNumber(Math.floor(month / 12), (month % 12) + 1, 1);

// A time is a count of minutes since the same day began, on whichever clock is meant.

export const MINUTES_A_DAY = 1440;

export const dayOfTime = (time: number): number => Math.floor(time / MINUTES_A_DAY);

export const minuteOfDay = (time: number): number => time - dayOfTime(time) * MINUTES_A_DAY;

/** Such as `2023-01-01 00:00`. */
export const isoTime = (time: number): string => new Date(time * 60_000).toISOString().slice(0, 16).replace('T', ' ');

export const isLeapDay = (day: number): boolean => isoDate(day).endsWith('-02-29');
