import { median, pairs } from 'd3-array';
import { sampleOf } from '../../../tables/grid';
import type { Frequency } from '../../history';
import type { RawSeries } from '../3-numbers';
import type { ReturnUnit, SeriesKind } from '../overrides';
import { isRiskFree } from '../vocabulary';

const SAMPLE = 200;

export const typicalSize = (values: Float64Array): number =>
  median(
    sampleOf(values, SAMPLE).filter((value) => value !== 0),
    Math.abs,
  ) ?? 0;

/** A price stays near its last value, and a return does not. */
export function movesLikePrice(values: Float64Array): boolean {
  const start = Array.from(values.subarray(0, SAMPLE)).filter((value) => value !== 0);
  const positive = start.filter((value) => value > 0);
  const step = median(pairs(positive, (a, b) => Math.abs(Math.log(b / a)))) ?? 0;
  const negatives = start.length - positive.length;
  const isSmall = start.every((value) => Math.abs(value) < 1);
  if (negatives === 0) return step < 0.25 || !isSmall;
  return !isSmall && negatives < start.length / 3 && step < 0.25;
}

/** What most of the series look like. */
export function guessKind(series: RawSeries[]): SeriesKind {
  const voters = series.filter(({ name, values }) => !isRiskFree(name) && values.some((value) => value !== 0));
  const prices = voters.filter(({ percentSigns, values }) => !percentSigns && movesLikePrice(values));
  return prices.length > voters.length / 2 ? 'prices' : 'returns';
}

/** Between the typical return of a wild asset as a fraction, and that of a calm one in percent. */
const LARGEST_FRACTION: Record<Frequency, number> = {
  daily: 0.06,
  weekly: 0.13,
  monthly: 0.25,
  quarterly: 0.4,
  yearly: 0.8,
};

export interface UnitGuess {
  unit: ReturnUnit;
  /** The size of a typical value, as written. */
  typical: number;
  doubtful: boolean;
}

export function guessUnit(series: RawSeries[], frequency: Frequency): UnitGuess {
  const risky = series.filter(({ name }) => !isRiskFree(name));
  const typical = median(risky.length > 0 ? risky : series, ({ values }) => typicalSize(values)) ?? 0;
  const ratio = typical / LARGEST_FRACTION[frequency];
  return { unit: ratio > 1 ? 'percent' : 'fraction', typical, doubtful: ratio > 0.5 && ratio < 2 };
}

/** Whether a series, taken alone, plainly has the other unit. */
export function isOutOfScale(series: RawSeries, whole: UnitGuess, frequency: Frequency): boolean {
  const own = guessUnit([series], frequency);
  const ratio = own.typical / whole.typical;
  return !isRiskFree(series.name) && own.unit !== whole.unit && !own.doubtful && (ratio > 20 || ratio < 1 / 20);
}
