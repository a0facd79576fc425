import type { Solver } from '../../solver/solver';
import { withEpsilon } from '../choices';
import type { History } from '../history';
import { withOptimiser } from '../model/optimiser';
import type { PortfolioProblem } from '../problem';
import { type HeldOutRisk, type Unmeasured, withHeldOut } from './held-out';
import { largestUsefulEpsilon, spreadEpsilons } from './ranges';

export const STUDIED_EPSILONS = 20;
/** A held-out volatility within this share of the lowest counts as level with it. */
export const NEAR_LOWEST = 0.05;

export interface StudiedEpsilon extends HeldOutRisk {
  epsilon: number;
}

export interface Suggested {
  status: 'suggested';
  epsilon: number;
  /** The entry of `points` at that ε. */
  chosen: StudiedEpsilon;
  /** By rising ε. */
  points: StudiedEpsilon[];
  /** The rule's own choice, where w is out of reach at it and a smaller ε is suggested instead. */
  outOfReach?: number;
}

export type Suggestion = Suggested | Unmeasured;

/** The largest ε whose held-out volatility is within 5% of the lowest. `points` are by rising ε. */
export function largestNearLowest<Point extends { volatility: number }>(points: Point[]): Point {
  const lowest = Math.min(...points.map((point) => point.volatility));
  return points[points.findLastIndex((point) => point.volatility <= (1 + NEAR_LOWEST) * lowest)];
}

/** Studies 20 values of ε on `history`, which may be any window. `problem` is fitted on that same window. */
export function suggestEpsilon(
  solver: Solver,
  history: History,
  problem: PortfolioProblem,
  minReturn: number,
  onProgress?: (share: number) => void,
): Suggestion {
  const epsilons = spreadEpsilons(largestUsefulEpsilon(problem.fit.estimates), STUDIED_EPSILONS);
  return withHeldOut(solver, history, { ...problem, model: withEpsilon(problem.model) }, (study): Suggestion => {
    const points: StudiedEpsilon[] = [];
    for (const epsilon of epsilons) {
      onProgress?.(points.length / epsilons.length);
      const risk = study.measure({ epsilon, minReturn });
      if (risk.status === 'unmeasured') return risk;
      points.push({ ...risk, epsilon });
    }
    const chosen = largestNearLowest(points);
    return { status: 'suggested', epsilon: chosen.epsilon, chosen, points };
  });
}

/** For a portfolio to buy today. If w is out of reach at the rule's choice, the rule is put to the values within reach. */
export function suggestReachableEpsilon(...inputs: Parameters<typeof suggestEpsilon>): Suggestion {
  const suggestion = suggestEpsilon(...inputs);
  if (suggestion.status === 'unmeasured') return suggestion;
  const [solver, , problem, minReturn] = inputs;
  const largest = withOptimiser(solver, { ...problem, model: withEpsilon(problem.model) }, ({ reach }) =>
    reach.largestEpsilon(minReturn),
  );
  if (largest === undefined || suggestion.epsilon <= largest) return suggestion;
  const chosen = largestNearLowest(suggestion.points.filter((point) => point.epsilon <= largest));
  return { ...suggestion, epsilon: chosen.epsilon, chosen, outOfReach: suggestion.epsilon };
}
