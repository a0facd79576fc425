import type { Solver } from '../../solver/solver';
import type { Holding } from '../holdings';
import { evaluate } from '../model/allocate';
import { type Optimiser, withOptimiser } from '../model/optimiser';
import type { PortfolioProblem, Sample } from '../problem';
import { type Place, placeOf, type RiskMeasure } from './place';

export interface FrontierPoint extends Place {
  /** The w that gives this portfolio. */
  minReturn: number;
  held: number;
}

/** Every point is placed by `placeOf`, whatever its model minimised, so the curves can be compared. */
export interface Frontier {
  measure: RiskMeasure;
  /** The chosen model at the chosen ε, by rising w: from where w starts to bind to the highest that can be reached. */
  chosen: FrontierPoint[];
  /** Empty without a history. */
  minVariance: FrontierPoint[];
  assets: (Place & { name: string })[];
  /** How many values of w the solver gave no answer for. */
  unsolved: number;
}

const STEPS = 20;
/** The curve ends this share of its span short of the highest return, where rounding could put w out of reach. */
const MARGIN = 1e-4;

interface Curve {
  points: FrontierPoint[];
  unsolved: number;
}

function trace(optimiser: Optimiser, epsilon: number, sample?: Sample, onProgress?: (share: number) => void): Curve {
  const { fit } = optimiser.problem;
  const pointAt = (minReturn: number, holdings: Holding[]): FrontierPoint => ({
    ...placeOf(fit, sample, holdings),
    minReturn,
    held: holdings.length,
  });
  const highest = optimiser.reach.highestReturn(epsilon).worstCaseReturn;
  const safest = optimiser.solve({ epsilon, minReturn: Math.min(...optimiser.uncertainty.mean) - epsilon - 1 });
  if (safest.status !== 'optimal') return { points: [], unsolved: 1 };
  const lowest = evaluate(optimiser, safest.holdings, epsilon).worstCaseReturn;
  const curve: Curve = { points: [pointAt(lowest, safest.holdings)], unsolved: 0 };
  const span = (highest - lowest) * (1 - MARGIN);
  if (span < 1e-9) return curve;
  for (let step = 1; step <= STEPS; step++) {
    onProgress?.(step / STEPS);
    const minReturn = lowest + (span * step) / STEPS;
    const solved = optimiser.solve({ epsilon, minReturn });
    if (solved.status === 'optimal') curve.points.push(pointAt(minReturn, solved.holdings));
    else curve.unsolved += 1;
  }
  return curve;
}

/** Return against risk as w varies, for the problem's model and for minimum variance under the same limits. */
export function frontier(
  solver: Solver,
  problem: PortfolioProblem,
  sample: Sample | undefined,
  epsilon: number,
  onProgress?: (share: number) => void,
): Frontier {
  const { fit } = problem;
  const curveOf = (model: PortfolioProblem['model'], done: number): Curve =>
    withOptimiser(solver, { ...problem, model, sample }, (optimiser) =>
      trace(optimiser, epsilon, sample, (share) => onProgress?.(done + share / 2)),
    );
  const curves = [curveOf(problem.model, 0)];
  if (sample && problem.model !== 'min-variance') curves.push(curveOf('min-variance', 0.5));
  return {
    measure: sample ? 'historical' : 'model',
    chosen: curves[0].points,
    minVariance: sample ? curves[curves.length - 1].points : [],
    assets: fit.estimates.assets.map((name, asset) => ({ name, ...placeOf(fit, sample, [{ asset, weight: 1 }]) })),
    unsolved: curves.reduce((total, curve) => total + curve.unsolved, 0),
  };
}
