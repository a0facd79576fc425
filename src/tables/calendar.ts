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
