import type { Estimates } from '../estimates';

/** Rounds away the binary noise of a computed setting. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits));

/** To `digits` significant digits, and never above `value`, so that a setting at the edge of reach can be met. */
export function roundDown(value: number, digits = 3): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return tidy(Math.floor(value / step) * step);
}

/** k = ε max(1, |m|) / s²: the total error in the betas that ε guards against. */
export const betaErrorOf = ({ marketMean, marketSd }: Estimates, epsilon: number): number =>
  (epsilon * Math.max(1, Math.abs(marketMean))) / marketSd ** 2;

/** The top of the useful range of ε: 1 or 3 times a power of ten, near k = 70. That is 0.1 for usual monthly data. */
export function largestUsefulEpsilon(estimates: Estimates): number {
  const halfDecades = Math.round(2 * Math.log10(70 / betaErrorOf(estimates, 1)));
  return tidy((halfDecades % 2 === 0 ? 1 : 3) * 10 ** Math.floor(halfDecades / 2));
}

/** A value to start from: 0.002 for usual monthly data. */
export const usualEpsilon = (estimates: Estimates): number => tidy(largestUsefulEpsilon(estimates) / 50);

/** The dissertation's monthly values of w, scaled to the data's period. */
export const usualMinReturns = ({ periodsPerYear }: Estimates): number[] =>
  [0, 0.01, 0.015, 0.02].map((monthly) => tidy((monthly * 12) / periodsPerYear, 2));

export const SWEEP_STEPS = 1000;

export const evenEpsilons = (largest: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => tidy((largest * step) / steps));

/** 0, then values that grow by a constant factor up to `largest`, since small values of ε change the most. */
export const spreadEpsilons = (largest: number, count: number): number[] => [
  0,
  ...Array.from({ length: count - 1 }, (_, step) => tidy(largest * 1000 ** ((step + 2 - count) / (count - 2)), 2)),
];
