import type { Note } from '../tables/input';

export const PERIODS_PER_YEAR = { daily: 252, weekly: 52, monthly: 12, quarterly: 4, yearly: 1 } as const;

export type Frequency = keyof typeof PERIODS_PER_YEAR;

/** Factor returns over the periods of a history, as fractions. */
export interface Factors {
  names: string[];
  /** One series for each name. */
  returns: Float64Array[];
  /** The factor file's RF column, which is not a factor. */
  riskFree?: Float64Array;
}

/** Simple returns on the market's periods, oldest first. */
export interface History {
  assets: string[];
  /** The ISO date on which each period ends. */
  dates: string[];
  /** One series for each asset. With histories of their own, a period that an asset lacks is NaN. */
  returns: Float64Array[];
  market: Float64Array;
  /** The name of the market series, or words for the index that was built from the assets. */
  marketName: string;
  frequency: Frequency;
  factors?: Factors;
  /** Each asset's newest price as read, when the data were prices. */
  lastPrices?: number[];
  /** Only with histories of their own: the least number of returns on which an asset is fitted. */
  minHistory?: number;
  /** Only with histories of their own: also the assets that are too young or have ended, for the walk-forward test. */
  universe?: History;
  notes: Note[];
}

/** Enough dates to show which days of the week have data. */
const DATES_EXAMINED = 140;

/** Daily data that covers Saturdays and Sundays like the other days has 365 periods a year. */
export function periodsPerYearOf({ frequency, dates }: Pick<History, 'frequency' | 'dates'>): number {
  if (frequency !== 'daily') return PERIODS_PER_YEAR[frequency];
  const recent = dates.slice(-DATES_EXAMINED);
  const byWeekday = new Array<number>(7).fill(0);
  for (const date of recent) byWeekday[new Date(date).getUTCDay()] += 1;
  const hasSevenDays = Math.min(...byWeekday) > recent.length / 14;
  return hasSevenDays ? 365 : PERIODS_PER_YEAR.daily;
}

export function countPresent(returns: Float64Array): number {
  let count = 0;
  for (let t = 0; t < returns.length; t++) if (!Number.isNaN(returns[t])) count += 1;
  return count;
}

/** The history of the assets at these indexes. The market stays as it is. */
export function withAssets(history: History, indexes: number[]): History {
  const keep = <Value>(values: Value[]): Value[] => indexes.map((index) => values[index]);
  const { assets, returns, lastPrices } = history;
  return { ...history, assets: keep(assets), returns: keep(returns), lastPrices: lastPrices && keep(lastPrices) };
}

/** The history on other `dates`, with `cut` taking each series to them. */
export function withPeriods(history: History, dates: string[], cut: (series: Float64Array) => Float64Array): History {
  const { returns, market, factors } = history;
  return {
    ...history,
    dates,
    returns: returns.map(cut),
    market: cut(market),
    factors: factors && {
      names: factors.names,
      returns: factors.returns.map(cut),
      riskFree: factors.riskFree && cut(factors.riskFree),
    },
  };
}
