/** An asset's index and its weight, which is above 0. */
export interface Holding {
  asset: number;
  weight: number;
}

/** Σ xᵢ valueᵢ */
export function weighted(holdings: Holding[], values: ArrayLike<number>): number {
  let total = 0;
  for (const { asset, weight } of holdings) total += weight * values[asset];
  return total;
}

export function denseWeights(holdings: Holding[], count: number): number[] {
  const weights = new Array<number>(count).fill(0);
  for (const { asset, weight } of holdings) weights[asset] = weight;
  return weights;
}

/** Below this a weight is the solver's rounding, not a holding. */
const SMALLEST_WEIGHT = 1e-7;

/** The holdings in the first `count` values of a solution, scaled to sum to 1. */
export function holdingsIn(values: ArrayLike<number>, count: number): Holding[] {
  const holdings: Holding[] = [];
  let total = 0;
  for (let asset = 0; asset < count; asset++) {
    if (values[asset] <= SMALLEST_WEIGHT) continue;
    holdings.push({ asset, weight: values[asset] });
    total += values[asset];
  }
  for (const holding of holdings) holding.weight /= total;
  return holdings;
}

export const largestWeight = (holdings: Holding[]): number =>
  holdings.reduce((largest, { weight }) => Math.max(largest, weight), 0);

export const sameAssets = (a: Holding[], b: Holding[]): boolean =>
  a.length === b.length && a.every((holding, index) => holding.asset === b[index].asset);
