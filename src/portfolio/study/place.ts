import { deviation, sum } from 'd3-array';
import { type Fit, factorModelOf } from '../fit';
import { type Holding, weighted } from '../holdings';
import type { Sample } from '../problem';
import { quadraticForm } from '../vectors';

/** `historical` is the volatility of the weights over the history. Without a history it is the fitted `model`'s. */
export type RiskMeasure = 'historical' | 'model';

/** Per period. */
export interface Place {
  /** μ·x, as estimated. */
  mean: number;
  volatility: number;
}

/** The returns of fixed weights, rebalanced each period. An asset with no return in a period is cash. */
export function returnsOf(holdings: Holding[], returns: Float64Array[]): number[] {
  const totals = new Array<number>(returns[0].length).fill(0);
  for (const { asset, weight } of holdings) {
    const series = returns[asset];
    for (let t = 0; t < totals.length; t++) if (!Number.isNaN(series[t])) totals[t] += weight * series[t];
  }
  return totals;
}

/** The sample standard deviation of the weights' returns over the history, per period. */
export const historicalVolatility = ({ returns }: Sample, holdings: Holding[]): number =>
  deviation(returnsOf(holdings, returns)) ?? 0;

function modelVolatility(fit: Fit, holdings: Holding[]): number {
  const { covariance, loadings, residualSd } = factorModelOf(fit);
  const exposures = loadings.map((row) => weighted(holdings, row));
  const own = sum(holdings, ({ asset, weight }) => (weight * residualSd[asset]) ** 2);
  return Math.sqrt(quadraticForm(covariance, exposures) + own);
}

/** Where any weights stand on the chart of return against risk. */
export function placeOf(fit: Fit, sample: Sample | undefined, holdings: Holding[]): Place {
  const volatility = sample ? historicalVolatility(sample, holdings) : modelVolatility(fit, holdings);
  return { mean: weighted(holdings, fit.mean), volatility };
}
