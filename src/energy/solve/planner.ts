import type { Basis } from '../../solver/session';
import { SolverError } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { diagnose } from '../diagnose';
import { buildModel } from '../model/build';
import type { EnergyModel } from '../model/model';
import { demandRows } from '../model/rules/demand';
import { DEFAULT_LIMITS, type Outcome, type Plan, type SolveLimits, type SolveProgress } from '../plan';
import { type Protection, protectionAt } from '../protection';
import type { Scenario } from '../scenario';
import { Best } from './best';
import { Clock } from './clock';
import { stepFixings } from './fixings';
import { type Attempt, type Point, Relaxation } from './relaxation';
import { Rounding } from './round';
import { Search } from './search';
import { settleSteps } from './steps';
import { keepingIdlePlant } from './ties';

/** The part of the time limit that branching on the steps may take. */
const BOUNDING_TIME = 0.4;

/** Solves one scenario under any protection, in one model that stays warm between solves. Dispose of it when done. */
export class Planner {
  private readonly model: EnergyModel;
  private readonly relaxation: Relaxation;
  /** The last relaxation's basis, once later solves have moved away from it. */
  private rootBasis?: Basis;

  constructor(
    private readonly solver: Solver,
    readonly scenario: Scenario,
  ) {
    this.model = buildModel(scenario, protectionAt(scenario, 0));
    this.relaxation = new Relaxation(solver, this.model);
  }

  /** The plan with fractions of units, from one LP solve. Undefined when there is none, or time runs out. */
  preview(protection: Protection, timeLimitS = DEFAULT_LIMITS.timeLimitS): Plan | undefined {
    const best = new Best({ scenario: this.scenario, protection, gap: 0, clock: new Clock(timeLimitS) });
    const root = this.relax(best);
    if (root.status === 'optimal') this.offerPreview(best, root);
    return best.preview;
  }

  /** The cheapest whole-unit plan to within the gap, or the reasons that there is none. */
  solve(
    protection: Protection,
    { gap, timeLimitS }: SolveLimits = DEFAULT_LIMITS,
    onProgress?: (progress: SolveProgress) => void,
  ): Outcome {
    const { solver, scenario } = this;
    const clock = new Clock(timeLimitS);
    const best = new Best({ scenario, protection, gap, clock, onProgress });
    let infeasible: boolean;
    try {
      infeasible = this.findPlan(best) === 'infeasible';
    } catch (error) {
      if (!best.plan || !(error instanceof Error)) throw error;
      return { ...best.plan, solverFault: error.message };
    }
    if (best.plan) return best.plan;
    if (!infeasible) return { status: 'unknown', lowerBoundUsd: best.boundUsd };
    onProgress?.({ stage: 'diagnosing', elapsedS: clock.elapsedS });
    return diagnose(solver, scenario, protection.demandYears, clock, (demandYears) => {
      const any = new Best({ scenario, protection: { ...protection, demandYears }, gap: 1, clock: clock.part(0.3) });
      this.findPlan(any);
      return any.plan !== undefined;
    });
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  private findPlan(best: Best): 'infeasible' | undefined {
    const { model, relaxation } = this;
    const { clock, gap } = best.goal;
    best.begin('relaxing');
    const root = this.relax(best);
    if (root.status === 'infeasible') return 'infeasible';
    let start: Float64Array | undefined;
    if (root.status === 'optimal') {
      this.rootBasis = relaxation.session.basis();
      this.offerPreview(best, root);
      best.begin('bounding');
      const { bound, point } = settleSteps(relaxation, root, clock.part(BOUNDING_TIME));
      if (!point) return 'infeasible';
      best.prove(bound * model.scale.usd);

      best.begin('rounding');
      const steps = stepFixings(model, ({ column }) => point.values[column]);
      const offer = ({ values }: Point): void => best.offer(keepingIdlePlant(relaxation, values, true, clock));
      start = new Rounding(relaxation, clock).run(steps, bound, gap, offer)?.values;
    }
    if (best.closeEnough || clock.leftS === 0) return undefined;

    best.begin('searching');
    if (new Search(this.solver, relaxation, best).run(start)) return 'infeasible';
    const broken = best.lastViolation;
    if (best.plan || !broken) return undefined;
    throw new SolverError(
      `The solver's plan breaks (${broken.equation}) at ${broken.where}, so it is not shown. More time would not ` +
        'help. Look for a number that is far larger or smaller than the others.',
    );
  }

  private relax(best: Best): Attempt {
    this.protect(best.goal.protection);
    const root = this.relaxation.solve(best.goal.clock, new Map(), this.rootBasis);
    this.rootBasis = undefined;
    return root;
  }

  private offerPreview(best: Best, root: Point): void {
    best.prove(root.objective * this.model.scale.usd);
    best.offerPreview(keepingIdlePlant(this.relaxation, root.values, false, best.goal.clock));
  }

  /** Γ enters the model only as the costs of the budgets' columns and the right sides of the demand rows. */
  private protect({ budgets, demandYears }: Protection): void {
    const { model, relaxation } = this;
    for (const [kind, column] of model.budgetColumns) relaxation.setCost(column, budgets[kind]);
    for (const { row, bounds } of demandRows(model, (t) => Number(demandYears[t])))
      relaxation.setRowBounds(row, bounds);
  }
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
