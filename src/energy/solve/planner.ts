import { SolverError } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { diagnose } from '../diagnose';
import { MOST_STEP_COLUMNS, stepColumnCount } from '../model/rules/steps';
import { DEFAULT_LIMITS, type Outcome, type Plan, type SolveLimits, type SolveProgress } from '../plan';
import type { Protection } from '../protection';
import { hasHours, type Scenario } from '../scenario';
import { Best } from './best';
import { Clock } from './clock';
import { ByCuts } from './hours/by-cuts';
import type { Method } from './method';
import { WholeModel } from './whole-model';

function quickestMethod(solver: Solver, scenario: Scenario): Method {
  if (hasHours(scenario) && stepColumnCount(scenario) > MOST_STEP_COLUMNS.quickest) return new ByCuts(solver, scenario);
  return new WholeModel(solver, scenario);
}

/** Solves one scenario under any protection, in a model that stays warm between solves. Dispose of it when done. */
export class Planner {
  constructor(
    private readonly solver: Solver,
    readonly scenario: Scenario,
    private readonly method: Method = quickestMethod(solver, scenario),
  ) {}

  /** The plan with fractions of units. Undefined when there is none, or time runs out. */
  preview(protection: Protection, timeLimitS = DEFAULT_LIMITS.timeLimitS): Plan | undefined {
    const best = new Best({ scenario: this.scenario, protection, gap: 0, clock: new Clock(timeLimitS) });
    this.method.preview(best);
    return best.preview;
  }

  /** The cheapest whole-unit plan to within the gap, or the reasons that there is none. */
  solve(
    protection: Protection,
    { gap, timeLimitS }: SolveLimits = DEFAULT_LIMITS,
    onProgress?: (progress: SolveProgress) => void,
  ): Outcome {
    const { solver, scenario, method } = this;
    const clock = new Clock(timeLimitS);
    const best = new Best({ scenario, protection, gap, clock, onProgress });
    let infeasible: boolean;
    try {
      infeasible = method.findPlan(best) === 'infeasible';
    } catch (error) {
      if (!best.plan || !(error instanceof Error)) throw error;
      return { ...best.plan, solverFault: error.message };
    }
    if (best.plan) return best.plan;
    if (!infeasible) {
      if (clock.leftS > 0) throw noCheckedPlan(best);
      return { status: 'unknown', lowerBoundUsd: best.boundUsd };
    }
    onProgress?.({ stage: 'diagnosing', elapsedS: clock.elapsedS });
    const hasPlan = (demandYears: boolean[]): boolean => {
      const any = new Best({ scenario, protection: { ...protection, demandYears }, gap: 1, clock: clock.part(0.3) });
      method.findPlan(any);
      return any.plan !== undefined;
    };
    return diagnose(solver, scenario, protection.demandYears, clock, {
      hasPlan,
      rules: (years) => method.rules(years),
    });
  }

  dispose(): void {
    this.method.dispose();
  }
}

/** For a solve that ended in time, with no plan and no proof that there is none. */
function noCheckedPlan({ lastViolation: broken }: Best): SolverError {
  const cause = broken
    ? `The solver's plan breaks (${broken.equation}) at ${broken.where}, so it is not shown.`
    : 'The solver found no plan, and no proof that there is none.';
  return new SolverError(
    `${cause} More time would not help. Look for a number that is far larger or smaller than the others.`,
  );
}

/** Runs `use` with a planner, and disposes of it whatever happens. */
export function withPlanner<Result>(solver: Solver, scenario: Scenario, use: (planner: Planner) => Result): Result {
  const planner = new Planner(solver, scenario);
  try {
    return use(planner);
  } finally {
    planner.dispose();
  }
}
