import { sum } from 'd3-array';
import type { Estimates } from '../estimates';
import { type Holding, weighted } from '../holdings';
import type { Sample } from '../problem';
import { dot } from '../vectors';

/** Σ = scale × Σₜ dₜdₜᵀ + diag(own). Kept in this form, it takes no more room than the returns. */
export interface ShrunkCovariance {
  /** dₜ: for each period, every asset's return less its mean. */
  deviations: Float64Array[];
  scale: number;
  own: number[];
  /** δ, from 0 to 1: how far the covariance was moved toward its mean variance. */
  shrinkage: number;
}

/** ‖A Aᵀ‖², one entry at a time. It is the same for Aᵀ. */
function squaredGram(rows: Float64Array[]): number {
  let total = 0;
  rows.forEach((row, i) => {
    total += dot(row, row) ** 2;
    for (let j = 0; j < i; j++) total += 2 * dot(row, rows[j]) ** 2;
  });
  return total;
}

/**
 * Ledoit and Wolf (2004), as in scikit-learn. With S the population covariance and v its mean variance:
 *
 *     Σ = (1 − δ) S + δ v I,    δ = min(1, b² / d²),    b² = Σₜ ‖dₜdₜᵀ − S‖² / T²,    d² = ‖S − v I‖²
 *
 * In a period that an asset lacks, it moves with the market by its beta, and its own variance goes on the diagonal.
 * Zeros there would make a young stock look like a hedge.
 */
export function shrunkCovariance({ returns, market }: Sample, estimates: Estimates): ShrunkCovariance {
  const periods = market.length;
  const { alpha, beta, residualSd, marketMean } = estimates;
  const mean = alpha.map((value, i) => value + beta[i] * marketMean);
  const byAsset = returns.map((series, i) =>
    series.map((value, t) => (Number.isNaN(value) ? beta[i] * (market[t] - marketMean) : value - mean[i])),
  );
  const deviations = Array.from(market, (_, t) => new Float64Array(returns.length).map((_, i) => byAsset[i][t]));
  const unseen = returns.map((series, i) => (residualSd[i] ** 2 * series.filter(Number.isNaN).length) / periods);

  const lengths = deviations.map((d) => dot(d, d));
  const meanVariance = sum(lengths) / periods / returns.length;
  const squaredNorm = squaredGram(periods < returns.length ? deviations : byAsset) / periods ** 2;
  const noise = (dot(lengths, lengths) / periods - squaredNorm) / periods;
  const distance = squaredNorm - returns.length * meanVariance ** 2;
  const canShrink = returns.length > 1 && noise > 0 && distance > 0;
  const shrinkage = canShrink ? Math.min(1, noise / distance) : 0;

  const target = meanVariance + sum(unseen) / returns.length;
  return {
    deviations,
    scale: (1 - shrinkage) / periods,
    own: unseen.map((variance) => (1 - shrinkage) * variance + shrinkage * target),
    shrinkage,
  };
}

/** xᵀΣx */
export function varianceOf({ deviations, scale, own }: ShrunkCovariance, holdings: Holding[]): number {
  const shared = sum(deviations, (d) => weighted(holdings, d) ** 2);
  return scale * shared + sum(holdings, ({ asset, weight }) => own[asset] * weight ** 2);
}
