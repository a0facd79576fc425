import { sum } from 'd3-array';
import type { Mix } from '../../model/rules/durations';
import { storeEarnings } from './store-earnings';
import type { HourlySystem } from './system';

/** A row over a year's mix, scaled to read in units of power. A year takes only the most broken of a `group` at a time. */
export interface Cut {
  row: Mix;
  group: number;
  /** For each of the system's ranks: the price c there, and Σ (πₕ − c)⁺. */
  tangents: { prices: number[]; rents: number[] };
}

export interface Weighted {
  cut: Cut;
  weight: number;
}

/** As a share of average demand: a cut that is broken by less is left out. */
export const CUT_TOLERANCE = 2e-4;

/** The weighted mean of some cuts, which is a cut too. */
export function blend(parts: Weighted[]): Cut {
  const total = sum(parts, ({ weight }) => weight);
  const meanOf = (list: (cut: Cut) => number[]): number[] =>
    list(parts[0].cut).map((_, at) => sum(parts, ({ cut, weight }) => weight * list(cut)[at]) / total);
  return {
    group: 0,
    row: {
      demand: meanOf(({ row }) => [row.demand])[0],
      weather: meanOf(({ row }) => row.weather),
      stores: meanOf(({ row }) => row.stores),
      classes: meanOf(({ row }) => row.classes),
    },
    tangents: { prices: meanOf(({ tangents }) => tangents.prices), rents: meanOf(({ tangents }) => tangents.rents) },
  };
}

/**
 * At any prices πₕ ≥ 0, what demand would pay cannot be more than what all supply could earn. That is a cut. It holds for
 * the full hourly model, in every year, at every Γ and for any costs. Undefined if every price is 0.
 */
export function cutAt(system: HourlySystem, prices: Float64Array, group: number): Cut | undefined {
  const { steps, durations, ranks } = system;
  const sorted = prices.toSorted();
  const highest = new Float64Array(steps + 1);
  for (let n = 1; n <= steps; n++) highest[n] = highest[n - 1] + sorted[steps - n];
  const whole = highest[steps];
  if (!(whole > 0)) return undefined;
  const paid = (shape: Float64Array): number => {
    let total = 0;
    for (let h = 0; h < steps; h++) total += prices[h] * shape[h];
    return total / whole;
  };
  const row = {
    demand: -paid(system.demand),
    weather: system.weather.map(paid),
    stores: system.storesOf([]).map((kind) => storeEarnings(prices, sorted, kind) / whole),
    classes: durations.map((n) => highest[n] / whole),
  };
  // Past the last step, energy is of no more use.
  const priceAt = (n: number): number => (n > steps ? 0 : sorted[steps - n]);
  const tangents = {
    prices: ranks.map((n) => priceAt(n) / whole),
    rents: ranks.map((n) => (highest[Math.min(n, steps)] - n * priceAt(n)) / whole),
  };
  return { row, group, tangents };
}
