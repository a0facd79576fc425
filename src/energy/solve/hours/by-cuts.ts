import { range } from 'd3-array';
import type { Basis } from '../../../solver/session';
import { solverFailure } from '../../../solver/session';
import type { Solver } from '../../../solver/solver';
import { buildRules, buildYearlyModel } from '../../model/build';
import type { EnergyModel } from '../../model/model';
import { addDurationClasses } from '../../model/rules/durations';
import { MOST_STEP_COLUMNS, stepColumnCount } from '../../model/rules/steps';
import { scheduleOf } from '../../model/schedule';
import { protectionAt } from '../../protection';
import type { HourlyScenario } from '../../scenario';
import type { Best } from '../best';
import { planFixings } from '../fixings';
import type { Method } from '../method';
import type { Attempt, Point } from '../relaxation';
import { Search } from '../search';
import { settleSteps } from '../steps';
import { WholeModel } from '../whole-model';
import { HourlyBound } from './bound';
import { Explorer } from './explorer';
import { HourlyRelaxation, type StoreLevels } from './relaxation';
import { HourlySystem, hoursRow, termsOf } from './system';
import { offerExactPlan, offerPlan, roundUnits } from './whole-units';

/** Before every year is dispatched, every so many are, since neighbouring years have much the same cuts. */
const STRIDE = 4;
const OFFSETS = [0, 2, 1];

const MOST_BRANCHINGS = 6;

/** While units are being rounded, frozen rows ask for this share of demand more than is needed. */
const ROUNDING_MARGIN = 4e-4;

/** Cuts soon reach this gap. Beyond it, the hours are written out if they are few enough. */
const HANDOVER_GAP = 0.01;

/** The solve ends when this many rounds in a row have each closed less than a tenth of the gap. */
const MOST_IDLE_ROUNDS = 3;

/** A solution with the stores frozen, and what it would cost in fractions of units. */
interface Planned {
  values: Float64Array;
  fractionalUsd: number;
}

/**
 * Solves a scenario with hours without writing them out. Each round dispatches every year of the last solution, which gives
 * cuts and a schedule for the stores. The cuts give a bound; the schedule, frozen, gives a plan.
 */
export class ByCuts implements Method {
  private readonly relaxation: HourlyRelaxation;
  private readonly explorer: Explorer;
  private bound?: HourlyBound;
  private writtenOut?: WholeModel;
  /** Both are kept from solve to solve, as the pool of cuts is. */
  private levels?: StoreLevels;
  private rootBasis?: Basis;

  constructor(
    private readonly solver: Solver,
    private readonly scenario: HourlyScenario,
    private readonly options = { mayWriteOut: true },
  ) {
    this.relaxation = new HourlyRelaxation(solver, new HourlySystem(this.yearlyModel(), scenario.hours));
    this.explorer = new Explorer(this.relaxation);
  }

  preview(best: Best): void {
    this.relax(best);
  }

  findPlan(best: Best): 'infeasible' | undefined {
    const canWriteOut = this.options.mayWriteOut && stepColumnCount(this.scenario) <= MOST_STEP_COLUMNS.lastResort;
    const gap = canWriteOut ? Math.max(best.goal.gap, HANDOVER_GAP) : best.goal.gap;
    if (this.closeGap(best, gap) === 'infeasible') return 'infeasible';
    if (best.closeEnough || !canWriteOut || best.goal.clock.leftS === 0) return undefined;
    this.writtenOut ??= new WholeModel(this.solver, this.scenario);
    return this.writtenOut.findPlan(best);
  }

  rules(demandYears: boolean[]): EnergyModel {
    const model = buildRules(this.scenario, demandYears);
    const columns = addDurationClasses(model, this.relaxation.system.durations);
    for (const [t, cuts] of this.relaxation.cutsInModel().entries()) {
      model.program.rows.push(...cuts.map((cut) => hoursRow(termsOf(columns[t], cut.row), 0)));
    }
    return model;
  }

  dispose(): void {
    this.relaxation.dispose();
    this.bound?.dispose();
    this.writtenOut?.dispose();
  }

  private closeGap(best: Best, gap: number): 'infeasible' | undefined {
    const { explorer, relaxation } = this;
    const { clock } = best.goal;
    best.begin('relaxing');
    let hopeful = this.relax(best);
    if (hopeful.status === 'optimal' && !this.levels) hopeful = this.explore(best, hopeful);
    let planned: Planned | undefined;
    for (let round = 0, idleRounds = 0; idleRounds < MOST_IDLE_ROUNDS; round++) {
      // The schedule of the solve before may be good enough for this one.
      const reusing = round === 0 && this.levels !== undefined;
      if (hopeful.status === 'optimal' && !reusing) {
        best.begin('dispatching');
        const between = halfway(hopeful.values, planned?.values);
        this.levels = explorer.dispatch(hopeful, this.allYears, clock, between) ?? this.levels;
        hopeful = explorer.solveAgain(hopeful, clock);
      }
      if (hopeful.status === 'infeasible') return this.confirmInfeasible(best);
      if (hopeful.status === 'failed') throw solverFailure(relaxation.session);
      if (hopeful.status !== 'optimal' || !this.levels) return undefined;
      const basis = relaxation.session.basis();

      const gapBeforeUsd = best.costUsd - best.boundUsd;
      if (this.prove(best, hopeful) === 'infeasible') return 'infeasible';
      if (!best.isWithin(gap)) planned = this.round(best, this.levels, gap, reusing) ?? planned;
      const unitsAreTheGap = best.costUsd - (planned?.fractionalUsd ?? 0) > (best.costUsd - best.boundUsd) / 2;
      const worthSearching = !reusing && (unitsAreTheGap || !best.plan);
      if (!best.isWithin(gap) && worthSearching && this.search(best, gap) === 'infeasible') return 'infeasible';
      if (best.isWithin(gap)) {
        this.rootBasis = basis;
        return undefined;
      }
      idleRounds = best.costUsd - best.boundUsd < 0.9 * gapBeforeUsd ? 0 : idleRounds + 1;
      hopeful = relaxation.solve(clock, new Map(), basis);
    }
    return undefined;
  }

  private get allYears(): number[] {
    return range(this.scenario.years.length);
  }

  private yearlyModel(): EnergyModel {
    return buildYearlyModel(this.scenario, protectionAt(this.scenario, 0));
  }

  private relax(best: Best): Attempt {
    const { relaxation } = this;
    relaxation.protect(best.goal.protection);
    if (relaxation.pool.length === 0) this.explorer.seed();
    const root = relaxation.solve(best.goal.clock, new Map(), this.rootBasis);
    this.rootBasis = undefined;
    if (root.status === 'optimal') best.offerPreview(scheduleOf(relaxation.model, root.values, false));
    return root;
  }

  /** Gathers the first cuts: from a quick look at some years, and then from dispatching some. */
  private explore(best: Best, root: Point): Attempt {
    const { explorer } = this;
    const { clock } = best.goal;
    best.begin('dispatching');
    let point = explorer.glance(root, explorer.yearsEvery(2, 0), clock);
    for (const offset of OFFSETS) {
      if (point.status !== 'optimal') break;
      explorer.dispatch(point, explorer.yearsEvery(STRIDE, offset), clock);
      point = explorer.solveAgain(point, clock);
    }
    if (point.status === 'optimal') best.offerPreview(scheduleOf(this.relaxation.model, point.values, false));
    return point;
  }

  private boundFor(best: Best): HourlyBound {
    const { system, pool } = this.relaxation;
    this.bound ??= HourlyBound.open(this.solver, this.yearlyModel(), system, pool);
    this.bound.protect(best.goal.protection);
    return this.bound;
  }

  private prove(best: Best, hopeful: Point): 'infeasible' | undefined {
    const { clock } = best.goal;
    best.begin('bounding');
    const bound = this.boundFor(best);
    bound.learn(this.relaxation.cutsAt(hopeful), hopeful.values);
    const root = bound.solve(clock);
    if (root.status !== 'optimal') return root.status === 'infeasible' ? root.status : undefined;
    const settled = settleSteps(bound, root, clock.part(0.2), MOST_BRANCHINGS);
    best.prove(settled.bound * bound.model.scale.usd);
    return settled.point ? undefined : 'infeasible';
  }

  /** The classes restrict the plant, so only the model without them can prove that there is no plan. */
  private confirmInfeasible(best: Best): 'infeasible' | undefined {
    return this.boundFor(best).solve(best.goal.clock).status === 'infeasible' ? 'infeasible' : undefined;
  }

  /** Offers a plan with the stores frozen, and returns its solution. If `onlyIfClose`, rounding must have a chance. */
  private round(best: Best, levels: StoreLevels, gap: number, onlyIfClose: boolean): Planned | undefined {
    const { relaxation } = this;
    const { model } = relaxation;
    const { clock } = best.goal;
    best.begin('rounding');
    return this.whileFrozen(levels, () => {
      const root = relaxation.solve(clock);
      if (root.status !== 'optimal') return undefined;
      const target = (best.boundUsd + gap * Math.abs(best.boundUsd)) / model.scale.usd;
      const fractionalUsd = root.objective * model.scale.usd;
      if (onlyIfClose && root.objective > target) return { values: root.values, fractionalUsd };
      const { point = root } = settleSteps(relaxation, root, clock.part(0.2), MOST_BRANCHINGS);
      const whole = roundUnits(relaxation, point, target, clock);
      if (!whole) return { values: root.values, fractionalUsd };
      offerPlan(best, relaxation, whole, levels);
      if (!best.isWithin(gap)) offerExactPlan(best, relaxation, whole.values, levels);
      return { values: whole.values, fractionalUsd };
    });
  }

  /** Where units are large, fractions of them prove too little. HiGHS then searches the model that gives the bound. */
  private search(best: Best, gap: number): 'infeasible' | undefined {
    const { relaxation, explorer } = this;
    const { clock } = best.goal;
    const bound = this.boundFor(best);
    const { model } = bound;
    best.begin('searching');
    const onEnd = (values: Float64Array): void => {
      const fixings = planFixings(model, scheduleOf(model, values, true));
      const fixed = relaxation.solve(clock, fixings);
      const levels = fixed.status === 'optimal' && explorer.dispatch(fixed, this.allYears, clock);
      if (levels) this.whileFrozen(levels, () => offerExactPlan(best, relaxation, values, levels));
      // This adds the rows that those units break, so that the next search does not come back with them.
      bound.solve(clock, fixings);
    };
    const search = new Search(this.solver, model, best, { gap: gap / 4, clock: clock.part(0.2), onEnd });
    return search.run() ? 'infeasible' : undefined;
  }

  private whileFrozen<Result>(levels: StoreLevels, use: () => Result): Result {
    this.relaxation.freeze(levels, ROUNDING_MARGIN);
    try {
      return use();
    } finally {
      this.relaxation.freeze(undefined);
    }
  }
}

/** Cuts found between a hopeful solution and a real plan close the gap sooner than cuts found at either. */
function halfway(hopeful: Float64Array, planned?: Float64Array): Float64Array {
  return planned ? hopeful.map((value, column) => (value + planned[column]) / 2) : hopeful;
}
