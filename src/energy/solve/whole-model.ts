import type { Basis } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { buildModel, buildRules } from '../model/build';
import type { EnergyModel } from '../model/model';
import { addSteps } from '../model/rules/steps';
import { scheduleOf } from '../model/schedule';
import { protectionAt } from '../protection';
import type { Scenario } from '../scenario';
import type { Best } from './best';
import { planFixings, stepFixings } from './fixings';
import type { Method } from './method';
import { type Attempt, type Point, Relaxation } from './relaxation';
import { Rounding } from './round';
import { Search } from './search';
import { settleSteps } from './steps';
import { keepingIdlePlant } from './ties';

/** The part of the time limit that branching on the steps may take. */
const BOUNDING_TIME = 0.4;

/** Solves the model as it is written: by the year, or with every step of its hours. */
export class WholeModel implements Method {
  private readonly model: EnergyModel;
  private readonly relaxation: Relaxation;
  /** The last relaxation's basis, once later solves have moved away from it. */
  private rootBasis?: Basis;

  constructor(
    private readonly solver: Solver,
    scenario: Scenario,
  ) {
    this.model = buildModel(scenario, protectionAt(scenario, 0));
    this.relaxation = new Relaxation(solver, this.model);
  }

  preview(best: Best): void {
    const root = this.relax(best);
    if (root.status === 'optimal') this.offerPreview(best, root);
  }

  findPlan(best: Best): 'infeasible' | undefined {
    const { model, relaxation } = this;
    const { clock, gap } = best.goal;
    const offer = (values: Float64Array): void => void best.offer(keepingIdlePlant(relaxation, values, true, clock));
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
      start = new Rounding(relaxation, clock).run(steps, bound, gap, ({ values }) => offer(values))?.values;
    }
    if (best.closeEnough || clock.leftS === 0) return undefined;

    best.begin('searching');
    const search = new Search(this.solver, model, best, {
      gap,
      clock,
      onSolution: (values) => best.offer(scheduleOf(model, values, true)),
      onEnd(values) {
        // HiGHS takes 0.999999 for a whole unit. With the units exact, one more LP settles everything else.
        const exact = relaxation.solve(clock, planFixings(model, scheduleOf(model, values, true)));
        offer(exact.status === 'optimal' ? exact.values : values);
      },
    });
    return search.run(start) ? 'infeasible' : undefined;
  }

  rules(demandYears: boolean[]): EnergyModel {
    const model = buildRules(this.model.scenario, demandYears);
    addSteps(model);
    return model;
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  private relax(best: Best): Attempt {
    this.relaxation.protect(best.goal.protection);
    const root = this.relaxation.solve(best.goal.clock, new Map(), this.rootBasis);
    this.rootBasis = undefined;
    return root;
  }

  private offerPreview(best: Best, root: Point): void {
    best.prove(root.objective * this.model.scale.usd);
    best.offerPreview(keepingIdlePlant(this.relaxation, root.values, false, best.goal.clock));
  }
}
