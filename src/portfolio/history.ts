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

/** Simple returns on shared periods, oldest first, with no gaps. */
export interface History {
  assets: string[];
  /** The ISO date on which each period ends. */
  dates: string[];
  /** One series for each asset. */
  returns: Float64Array[];
  market: Float64Array;
  /** The name of the market series, or words for the index that was built from the assets. */
  marketName: string;
  frequency: Frequency;
  factors?: Factors;
  /** Each asset's newest price as read, when the data were prices. */
  lastPrices?: number[];
  notes: Note[];
}
