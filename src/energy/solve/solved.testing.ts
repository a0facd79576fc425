import { Solver } from '../../solver/solver';
import { type Infeasible, isPlan, type Outcome, type Plan } from '../plan';
import { type Protection, protectionAt } from '../protection';
import type { Scenario } from '../scenario';
import { withPlanner } from './planner';

export const solver = await Solver.load();

/** Solves to the exact optimum unless given a gap. A number stands for Γ as a percentage. */
export function outcomeOf(scenario: Scenario, protection: Protection | number = 0, gap = 0): Outcome {
  const asked = typeof protection === 'number' ? protectionAt(scenario, protection) : protection;
  return withPlanner(solver, scenario, (planner) => planner.solve(asked, { gap, timeLimitS: 120 }));
}

export function planOf(...problem: Parameters<typeof outcomeOf>): Plan {
  const outcome = outcomeOf(...problem);
  if (!isPlan(outcome)) throw new Error(`Expected a plan: ${JSON.stringify(outcome)}`);
  return outcome;
}

export function diagnosisOf(...problem: Parameters<typeof outcomeOf>): Infeasible {
  const outcome = outcomeOf(...problem);
  if (outcome.status !== 'infeasible') throw new Error(`Expected no plan, but the status is ${outcome.status}.`);
  return outcome;
}
