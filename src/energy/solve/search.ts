import { min } from 'd3-array';
import type { Program } from '../../solver/program';
import { type SearchListener, type Session, solverFailure } from '../../solver/session';
import { type Solver, withSession } from '../../solver/solver';
import type { EnergyModel, Step } from '../model/model';
import { addStepCap, affordableMw, widestMw } from '../model/rules/surcharge';
import type { Best } from './best';
import type { Clock } from './clock';
import { type Fixings, withSurcharges } from './fixings';
import { mostDodged } from './steps';

const POST_EVERY_S = 0.25;

/** The plans with some steps decided. */
interface Branch {
  steps: Fixings;
  /** None of them costs less. Infinite when there are none. */
  bound: number;
}

/** The MIP of one branch, with an M for each step that the cost of the best plan gives one. */
function programOf(model: EnergyModel, { steps }: Branch, bestUsd: number): Program {
  const program = model.program.copy();
  for (const step of model.steps.filter(({ capped }) => !capped)) {
    const mostMw = affordableMw(model, step, bestUsd);
    if (mostMw <= widestMw(model, step)) addStepCap(model, program, step, mostMw);
  }
  for (const [column, value] of withSurcharges(model, steps)) program.fix(column, value);
  return program;
}

interface Aims {
  /** HiGHS stops once its own solution is this close to its bound. */
  gap: number;
  clock: Clock;
  /** Called from inside HiGHS with each better solution. */
  onSolution?: (values: Float64Array) => void;
  /** Called with the best solution of each branch. */
  onEnd: (values: Float64Array) => void;
}

/** Hands the whole MIP to HiGHS. Where its answer dodges a step that has no M, each side of that step is searched. */
export class Search {
  private readonly open: Branch[] = [{ steps: new Map(), bound: -Infinity }];
  private readonly closed: Branch[] = [];
  private postedS = 0;

  constructor(
    private readonly solver: Solver,
    private readonly model: EnergyModel,
    private readonly best: Best,
    private readonly aims: Aims,
  ) {}

  /** Starts from a solution if there is one. Returns whether it has proven that there is no plan. */
  run(start?: Float64Array): boolean {
    const { solver, model, best, open, closed } = this;
    const options = { mip_rel_gap: this.aims.gap, mip_abs_gap: 0 };
    while (open.length > 0 && !best.closeEnough && this.aims.clock.leftS > 0) {
      const branch = open[0];
      const session = solver.open(programOf(model, branch, best.costUsd), { options });
      const dodged = withSession(session, () =>
        this.searchBranch(session, branch, branch.steps.size > 0 ? undefined : start),
      );
      open.shift();
      if (!dodged || branch.steps.has(dodged.column)) closed.push(branch);
      else for (const side of [1, 0]) open.push({ ...branch, steps: new Map(branch.steps).set(dodged.column, side) });
    }
    return this.bound === Infinity;
  }

  private get bound(): number {
    return min([...this.open, ...this.closed], ({ bound }) => bound) ?? Infinity;
  }

  private raise(branch: Branch, bound: number): boolean {
    branch.bound = Math.max(branch.bound, bound);
    return this.best.prove(this.bound * this.model.scale.usd);
  }

  /** Returns the step that its best solution dodges, if any. */
  private searchBranch(session: Session, branch: Branch, start?: Float64Array): Step | undefined {
    const { model, best, aims } = this;
    const { clock } = aims;
    const listener: SearchListener = {
      onSolution: (values) => aims.onSolution?.(values),
      onBound: (bound) => {
        if (this.raise(branch, bound) && clock.elapsedS > this.postedS + POST_EVERY_S) {
          this.postedS = clock.elapsedS;
          best.post();
        }
        return best.closeEnough;
      },
    };
    const status = session.search(clock.leftS, listener, start);
    if (status === 'failed' || status === 'unbounded') throw solverFailure(session);
    this.raise(branch, status === 'infeasible' ? Infinity : session.bound());
    if (!session.hasSolution()) return undefined;
    const { values } = session.solution();
    aims.onEnd(values);
    return mostDodged(model, values);
  }
}
