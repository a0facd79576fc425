import { type Holding, sameAssets } from '../holdings';
import type { Optimiser } from '../model/optimiser';

export interface SweepPoint {
  epsilon: number;
  holdings: Holding[];
}

/** The sweep over ε for one w. */
export interface Sweep {
  minReturn: number;
  /** The portfolios at which the set of held assets changes. */
  menu: SweepPoint[];
  /** The menu, the point before each change, and even samples between: enough to draw the weights over ε. */
  path: SweepPoint[];
  /** The first swept ε at which w is out of reach; every larger one is too. */
  outOfReachFrom?: number;
  /** Values of ε at which the solver gave no answer. */
  unsolved: number[];
}

const PATH_SAMPLES = 100;

/** `epsilons` ascend. `onPoint` hears how many of them are done. */
export function sweep(
  optimiser: Optimiser,
  epsilons: number[],
  minReturn: number,
  onPoint?: (done: number) => void,
): Sweep {
  const result: Sweep = { minReturn, menu: [], path: [], unsolved: [] };
  const stride = Math.max(1, Math.floor(epsilons.length / PATH_SAMPLES));
  const keep = (point?: SweepPoint): void => {
    if (point && result.path.at(-1) !== point) result.path.push(point);
  };
  let previous: SweepPoint | undefined;
  for (const [index, epsilon] of epsilons.entries()) {
    onPoint?.(index);
    const solved = optimiser.solve({ epsilon, minReturn });
    if (solved.status === 'infeasible') {
      result.outOfReachFrom = epsilon;
      break;
    }
    if (solved.status === 'unknown') {
      result.unsolved.push(epsilon);
      continue;
    }
    const point = { epsilon, holdings: solved.holdings };
    if (!previous || !sameAssets(previous.holdings, point.holdings)) {
      result.menu.push(point);
      keep(previous);
      keep(point);
    } else if (index % stride === 0) {
      keep(point);
    }
    previous = point;
  }
  keep(previous);
  return result;
}
