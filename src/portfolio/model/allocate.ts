import { type Holding, largestWeight, weighted } from '../holdings';
import type { Target } from '../problem';
import { quadraticForm } from '../vectors';
import type { Optimiser } from './optimiser';
import { varianceOf } from './shrinkage';
import type { Uncertainty } from './uncertainty';

export interface Loading {
  factor: string;
  nominal: number;
  /** The ends of its worst-case range. */
  low: number;
  high: number;
}

/** A portfolio's figures, recomputed from its weights. Rates are per period. */
export interface Portfolio {
  holdings: Holding[];
  nominalReturn: number;
  worstCaseReturn: number;
  /** β·x, on the market. */
  beta: number;
  /** v. With one factor only. */
  worstCaseBeta?: number;
  /** The model's objective; s² v² for the ε-robust model. */
  worstCaseVariance: number;
  /** Standard deviations from the factors alone. */
  factorVolatility: number;
  worstCaseFactorVolatility: number;
  /** Standard deviations with each asset's own risk. */
  volatility: number;
  worstCaseVolatility: number;
  loadings: Loading[];
  /** δ, for minimum variance. */
  shrinkage?: number;
}

export interface OutOfReach {
  status: 'infeasible';
  /** The highest worst-case return at this ε. */
  maxReturn: number;
  /** The largest ε at which w can be met, if any. */
  maxEpsilon?: number;
}

export type Allocation = ({ status: 'optimal' } & Portfolio) | OutOfReach | { status: 'unknown'; message: string };

/** How far the portfolio's loadings may be off, either way. */
function shiftsOf({ factors, directions, betaError }: Uncertainty, holdings: Holding[], charge: number): number[][] {
  if (betaError) return [[weighted(holdings, betaError)]];
  if (directions.length === 0) return [factors.names.map(() => 0)];
  return directions.map((direction) => direction.map((value) => value * charge));
}

export function evaluate({ problem, uncertainty }: Optimiser, holdings: Holding[], epsilon: number): Portfolio {
  const { factors, directions, covariance } = uncertainty;
  const charge = directions.length > 0 ? epsilon * largestWeight(holdings) : 0;
  const nominal = factors.loadings.map((loadings) => weighted(holdings, loadings));
  const shifts = shiftsOf(uncertainty, holdings, charge);
  const corners = shifts.flatMap((shift) => [1, -1].map((sign) => nominal.map((value, k) => value + sign * shift[k])));
  const variance = quadraticForm(factors.covariance, nominal);
  const worstVariance =
    uncertainty.varianceScale * Math.max(...corners.map((corner) => quadraticForm(factors.covariance, corner)));
  const ownVariance = holdings.reduce(
    (total, { asset, weight }) => total + (weight * factors.residualSd[asset]) ** 2,
    0,
  );
  const portfolio: Portfolio = {
    holdings,
    nominalReturn: weighted(holdings, problem.fit.mean),
    worstCaseReturn: weighted(holdings, uncertainty.mean) - charge,
    beta: weighted(holdings, problem.fit.estimates.beta),
    worstCaseBeta: nominal.length === 1 ? Math.max(...corners.map(([beta]) => Math.abs(beta))) : undefined,
    worstCaseVariance: worstVariance + (uncertainty.countsOwnRisk ? ownVariance : 0),
    factorVolatility: Math.sqrt(variance),
    worstCaseFactorVolatility: Math.sqrt(worstVariance),
    volatility: Math.sqrt(variance + ownVariance),
    worstCaseVolatility: Math.sqrt(worstVariance + ownVariance),
    loadings: factors.names.map((factor, k) => {
      const values = corners.map((corner) => corner[k]);
      return { factor, nominal: nominal[k], low: Math.min(...values), high: Math.max(...values) };
    }),
  };
  if (!covariance) return portfolio;
  const worstCaseVariance = varianceOf(covariance, holdings);
  const volatility = Math.sqrt(worstCaseVariance);
  return {
    ...portfolio,
    worstCaseVariance,
    volatility,
    worstCaseVolatility: volatility,
    shrinkage: covariance.shrinkage,
  };
}

/** The best portfolio with its figures, or what can be reached instead. */
export function allocate(optimiser: Optimiser, target: Target): Allocation {
  const solved = optimiser.solve(target);
  if (solved.status === 'unknown') return solved;
  if (solved.status === 'optimal')
    return { status: 'optimal', ...evaluate(optimiser, solved.holdings, target.epsilon) };
  return {
    status: 'infeasible',
    maxReturn: optimiser.reach.highestReturn(target.epsilon).worstCaseReturn,
    maxEpsilon: optimiser.reach.largestEpsilon(target.minReturn),
  };
}
