import { greatest, leastIndex, sum } from 'd3-array';
import type { EnergyModel, Step } from '../model/model';
import type { Clock } from './clock';
import { type Fixings, stepFixings } from './fixings';
import type { Point, Relaxation } from './relaxation';

/** The step whose surcharge a solution dodges the most, by passing the limit with its binary below 1. */
export function mostDodged(model: EnergyModel, values: Float64Array): Step | undefined {
  const owed = stepFixings(model, ({ column }) => values[column]);
  const dodged = model.steps.filter(({ column }) => owed.get(column) === 1 && values[column] < 1 - 1e-6);
  return greatest(dodged, ({ starts, column, capped }) => {
    const investment = sum(starts, (start) => values[start.column] * model.program.columns[start.column].cost);
    // Without an M the binary stays at 0, however far the limit is passed.
    return investment * (capped ? Math.min(values[column], 1 - values[column]) : 0.5);
  });
}

interface Node {
  fixings: Fixings;
  point: Point;
}

export interface SettledSteps {
  /** No plan of the model costs less. Infinite when there is no plan. */
  bound: number;
  /** The leaf that sets the bound. Unless the search was cut short, it pays every surcharge that it owes. */
  point?: Point;
}

const MAX_BRANCHINGS = 200;

/**
 * Best-first branch and bound on the step binaries, with units left fractional. Every plan lies in one of the open
 * leaves, so the cheapest leaf is a true lower bound whenever the search ends.
 */
export function settleSteps(
  relaxation: Relaxation,
  root: Point,
  clock: Clock,
  mostBranchings = MAX_BRANCHINGS,
): SettledSteps {
  const leaves: Node[] = [{ fixings: new Map(), point: root }];
  for (let branchings = 0; leaves.length > 0; branchings++) {
    const [{ fixings, point }] = leaves.splice(leastIndex(leaves, (leaf) => leaf.point.objective) ?? 0, 1);
    const settled = { bound: point.objective, point };
    const step = mostDodged(relaxation.model, point.values);
    if (!step || fixings.has(step.column) || branchings === mostBranchings) return settled;
    for (const side of [1, 0]) {
      const narrower = new Map(fixings).set(step.column, side);
      const attempt = relaxation.solve(clock, narrower);
      if (attempt.status === 'optimal') leaves.push({ fixings: narrower, point: attempt });
      else if (attempt.status !== 'infeasible') return settled;
    }
  }
  return { bound: Infinity };
}
