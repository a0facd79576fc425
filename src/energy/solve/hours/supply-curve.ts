import { leastIndex, pairs, sum } from 'd3-array';
import type { Segment } from './levelling';

/** Each costs the leveller a variable in every step. */
const MOST_SEGMENTS = 5;

/** Past all capacity, the price reaches that of lost load within this share of average demand. */
const SCARCITY_WIDTH = 0.03;

interface Stretch {
  width: number;
  from: number;
  to: number;
}

/** How far a straight line over two stretches strays from them, relative to their prices. */
function strayOf([low, high]: [Stretch, Stretch]): number {
  const width = low.width + high.width;
  const atJoint = low.from + ((high.to - low.from) * low.width) / width;
  const stray = low.width * Math.abs(atJoint - low.to) + high.width * Math.abs(atJoint - high.from);
  return stray / (low.to + high.from);
}

/**
 * The price of load, as the yearly model sees it. Class k is the last to run between its own band of steps and the next,
 * so its price lies between theirs. `classes` are shares of average demand, and `prices` fall from band to band.
 */
export function supplyCurve(classes: number[], prices: number[], lostLoadPrice: number): Segment[] {
  const stretches = classes
    .map((width, k): Stretch => ({ width, from: prices[k + 1] ?? prices[k], to: prices[k] }))
    .filter(({ width }) => width > 1e-5)
    .reverse();
  while (stretches.length > MOST_SEGMENTS) {
    const at = leastIndex(pairs(stretches), strayOf) ?? 0;
    const [low, high] = stretches.splice(at, 2);
    stretches.splice(at, 0, { width: sum([low, high], ({ width }) => width), from: low.from, to: high.to });
  }
  const segments = stretches.map(({ width, from, to }) => ({ width, price: from, slope: (1.02 * to - from) / width }));
  const steepness = Math.max(lostLoadPrice - prices[0], 0.01 * prices[0]) / SCARCITY_WIDTH;
  return [...segments, { width: Infinity, price: prices[0], slope: steepness }];
}
