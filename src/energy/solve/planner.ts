import type { Basis } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { diagnose } from '../diagnose';
import { buildModel } from '../model/build';
import type { EnergyModel } from '../model/model';
import { demandRows } from '../model/rules/demand';
import { scheduleOf } from '../model/schedule';
import { DEFAULT_LIMITS, type Outcome, type Plan, type SolveLimits, type SolveProgress } from '../plan';
import { type Protection, protectionAt } from '../protection';
import type { Scenario } from '../scenario';
import { Best } from './best';
import { Clock } from './clock';
import { stepFixings } from './fixings';
import { type Attempt, type Point, Relaxation } from './relaxation';
import { Rounding } from './round';
import { searchWithHighs } from './search';
import { settleSteps } from './steps';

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
    this.relax(best);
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
    const infeasible = this.findPlan(best) === 'infeasible';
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
      best.begin('bounding');
      const { bound, point } = settleSteps(relaxation, root, clock.part(BOUNDING_TIME));
      if (!point) return 'infeasible';
      best.prove(bound * model.scale.usd);

      best.begin('rounding');
      const steps = stepFixings(model, ({ column }) => point.values[column]);
      const offer = ({ values }: Point): void => best.offer(scheduleOf(model, values, true));
      start = new Rounding(relaxation, clock).run(steps, bound, gap, offer)?.values;
    }
    if (best.closeEnough || clock.leftS === 0) return undefined;

    best.begin('searching');
    const status = searchWithHighs(this.solver, relaxation, best, start);
    if (status === 'infeasible') return 'infeasible';
    if (best.plan || status === 'stopped') return undefined;
    const broken = best.lastViolation;
    throw new Error(
      broken ? `The solver's plan breaks (${broken.equation}) at ${broken.where}.` : 'HiGHS failed on this model.',
    );
  }

  private relax(best: Best): Attempt {
    this.protect(best.goal.protection);
    const root = this.relaxation.solve(best.goal.clock, new Map(), this.rootBasis);
    this.rootBasis = undefined;
    if (root.status === 'optimal') {
      best.prove(root.objective * this.model.scale.usd);
      best.offerPreview(scheduleOf(this.model, root.values, false));
    }
    return root;
  }

  /** Γ enters the model only as the costs of four columns and the right sides of the demand rows. */
  private protect({ budgets, demandYears }: Protection): void {
    const { program, budgetColumns } = this.model;
    for (const [kind, column] of budgetColumns) {
      program.columns[column].cost = budgets[kind];
      this.relaxation.session.setCost(column, budgets[kind]);
    }
    for (const { row, lower } of demandRows(this.model, (t) => (demandYears[t] ? 1 : 0))) {
      program.rows[row].lower = lower;
      this.relaxation.session.setRowBounds(row, { lower });
    }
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
