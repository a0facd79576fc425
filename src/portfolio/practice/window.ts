import { countPresent, type History, withAssets, withPeriods } from '../history';

export interface Window {
  /** The window's periods, for the assets that can be bought at its end. */
  history: History;
  /** Their indexes in the whole history. */
  indexes: number[];
}

/** All that is known at the trade after period `end` − 1. An asset needs enough returns in it, and a price at its end. */
export function windowOf(whole: History, start: number, end: number): Window {
  const cut = (series: Float64Array): Float64Array => series.subarray(start, end);
  const { minHistory = 0 } = whole;
  const known: History = {
    ...withPeriods(whole, whole.dates.slice(start, end), cut),
    lastPrices: undefined,
    universe: undefined,
  };
  const fewest = Math.min(minHistory, end - start);
  const canBeBought = (series: Float64Array): boolean => !Number.isNaN(series.at(-1)) && countPresent(series) >= fewest;
  const indexes = known.returns.flatMap((series, index) => (canBeBought(series) ? [index] : []));
  return { history: withAssets(known, indexes), indexes };
}
