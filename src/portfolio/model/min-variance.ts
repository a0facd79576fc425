import { atLeast, equalTo, type Program } from '../../solver/program';
import type { Session } from '../../solver/session';
import { type Solver, withSession } from '../../solver/solver';
import { denseWeights, type Holding, holdingsIn, weighted } from '../holdings';
import type { PortfolioProblem, Solved } from '../problem';
import { dot } from '../vectors';
import { NearestMix } from './nearest-point';
import { LP_OPTIONS, NO_ANSWER, TIME_LIMIT_S } from './reach';
import type { ShrunkCovariance } from './shrinkage';
import { perAsset, weightsProgram } from './weights';

/** The search ends when the variance is proven within this share of the least. */
const GAP = 1e-9;
/** Where rounding stops the search sooner, this gap still counts as solved. */
const GAP_AT_STALL = 1e-6;
/** Gaps are relative to at least this share of the market's variance, as a riskless asset can bring the least to 0. */
const SMALLEST_VARIANCE = 1e-6;

/** The user's limits, and μ·x ≥ w. */
function allowedWeights({ fit, limits }: PortfolioProblem, minReturn: number): Program {
  const { assets, marketSd } = fit.estimates;
  const program = weightsProgram(assets, limits);
  program.addRow('mean return', perAsset(fit.mean, 1 / marketSd), atLeast(minReturn / marketSd));
  return program;
}

/**
 * The model as one quadratic program, for export. A column yₜ for each period stands in for a matrix of assets by assets:
 *
 *     minimise    Σ yₜ² + Σ ownᵢ xᵢ² / s²    subject to    yₜ = √scale dₜ·x / s
 */
export function factoredProgram(problem: PortfolioProblem, covariance: ShrunkCovariance, minReturn: number): Program {
  const { marketSd } = problem.fit.estimates;
  const program = allowedWeights(problem, minReturn);
  covariance.own.forEach((variance, column) => {
    program.columns[column].squareCost = variance / marketSd ** 2;
  });
  covariance.deviations.forEach((deviation, t) => {
    const column = program.addColumn(`deviation ${t + 1}`, { lower: -Infinity, squareCost: 1 });
    const terms = perAsset([...deviation], Math.sqrt(covariance.scale) / marketSd);
    program.addRow(`define deviation ${t + 1}`, [...terms, [column, -1]], equalTo(0));
  });
  return program;
}

/** A corner of the allowed weights. */
interface Corner {
  holdings: Holding[];
  /** Σx / s²: each asset's covariance with it. */
  covariances: Float64Array;
}

function cornerOf(holdings: Holding[], { deviations, scale, own }: ShrunkCovariance, unit: number): Corner {
  const covariances = new Float64Array(own.length);
  for (const deviation of deviations) {
    const moved = (scale * weighted(holdings, deviation)) / unit;
    for (let i = 0; i < covariances.length; i++) covariances[i] += moved * deviation[i];
  }
  for (const { asset, weight } of holdings) covariances[asset] += (own[asset] * weight) / unit;
  return { holdings, covariances };
}

/** The weights x of a mix, and Σx / s². */
function blend({ corners, shares }: NearestMix<Corner>, count: number): { weights: number[]; slopes: Float64Array } {
  const weights = denseWeights([], count);
  const slopes = new Float64Array(count);
  corners.forEach(({ holdings, covariances }, j) => {
    const share = shares[j];
    for (const { asset, weight } of holdings) weights[asset] += share * weight;
    for (let i = 0; i < count; i++) slopes[i] += share * covariances[i];
  });
  return { weights, slopes };
}

/** Near the optimum many costs are almost equal, and a warm solve can then end without a status. */
function solvedWarmOrCold(session: Session): boolean {
  if (session.solve(TIME_LIMIT_S) === 'optimal') return true;
  session.forget();
  return session.solve(TIME_LIMIT_S) === 'optimal';
}

/**
 * Minimises xᵀΣx by Wolfe's method, since HiGHS's QP method often fails on the factored program. In each round an LP
 * finds the corner c toward which the variance falls fastest, and x becomes the best mix of the corners so far. No
 * allowed weights have a variance below xᵀΣx − 2 (x − c)ᵀΣx, which proves the answer.
 */
export function minimiseVariance(
  solver: Solver,
  problem: PortfolioProblem,
  covariance: ShrunkCovariance,
  minReturn: number,
): Solved {
  const count = problem.fit.mean.length;
  const unit = problem.fit.estimates.marketSd ** 2;
  const program = allowedWeights(problem, minReturn);
  const costs = new Float64Array(program.columns.length);
  const deadline = performance.now() + TIME_LIMIT_S * 1000;
  const mix = new NearestMix<Corner>((a, b) => weighted(a.holdings, b.covariances));
  const found = (session: Session): Holding[] => holdingsIn(session.solution().values, count);

  return withSession(solver.open(program, { options: LP_OPTIONS }), (session): Solved => {
    const status = session.solve(TIME_LIMIT_S);
    if (status === 'infeasible') return { status };
    if (status !== 'optimal') return NO_ANSWER;
    mix.add(cornerOf(found(session), covariance, unit));
    while (performance.now() < deadline) {
      const { weights, slopes } = blend(mix, count);
      const variance = dot(weights, slopes);
      const size = Math.max(variance, SMALLEST_VARIANCE);
      costs.set(slopes.map((slope) => slope / size));
      session.setCosts(costs);
      if (!solvedWarmOrCold(session)) break;
      const steepest = found(session);
      const gap = (2 * (variance - weighted(steepest, slopes))) / size;
      if (gap > GAP && mix.add(cornerOf(steepest, covariance, unit))) continue;
      if (gap > GAP_AT_STALL) break;
      return { status: 'optimal', holdings: holdingsIn(weights, count) };
    }
    return NO_ANSWER;
  });
}
