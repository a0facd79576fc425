import { range, sum } from 'd3-array';
import { solverFailure } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { co2TonnesOf } from '../check/emissions';
import { dispatchOf, shortageOf } from '../hours/dispatch';
import { mixedLevels } from '../hours/shapes';
import { buildDispatch } from '../model/build';
import type { EnergyModel, RequirementRow } from '../model/model';
import { discountFactor } from '../model/prices';
import { demandRows } from '../model/rules/demand';
import { scheduleOf } from '../model/schedule';
import type { Plan } from '../plan';
import type { HourlyScenario } from '../scenario';
import { RULES } from '../schema/rules';
import { Clock } from '../solve/clock';
import { Explorer } from '../solve/hours/explorer';
import { HourlyRelaxation, type StoreLevels } from '../solve/hours/relaxation';
import { HourlySystem } from '../solve/hours/system';
import type { Attempt, Point } from '../solve/relaxation';
import type { Dispatched } from './dispatch';
import { FORECAST, type Future } from './futures';
import type { WeatherResult } from './results';
import { runningCostsOf } from './running-costs';
import { sunkCostsOf } from './sunk-costs';

/** A target gives way when one more MWh or tonne of it would cost this share of the price of lost load. */
const TARGET_WORTH = 0.1;

/** The user stops a test that takes too long, so the clock allows a day. */
const DAY_S = 86_400;

export interface HourlyDispatched extends Dispatched {
  years: WeatherResult['years'];
}

/** The rules of dispatch, with the plan's capacities. The growth limit is left out: weather plant cannot hold back. */
function dispatchModel(scenario: HourlyScenario, plan: Plan): EnergyModel {
  const model = buildDispatch({
    ...scenario,
    years: scenario.years.map((year) => ({ ...year, renewableMaxGrowth: null })),
  });
  plan.technologies.forEach(({ capacityMw }, i) => {
    for (const [t, mw] of capacityMw.entries())
      model.program.fix(model.capacity[i][t], Math.max(0, mw) / model.scale.mw);
  });
  return model;
}

/** Runs a plan's plant through every hour of every year of a scenario, at least cost, with lost load at its price. */
export class HourlyDispatcher {
  /** Demand, whose shortfall is what goes unserved, and the targets. */
  readonly missable: RequirementRow[];
  private readonly clock = new Clock(DAY_S);
  private readonly relaxation: HourlyRelaxation;
  private readonly slacks: Map<RequirementRow, number>;
  private readonly runningCosts: (future: Future) => Float64Array;
  private readonly sunkUsd: (future: Future) => number;

  constructor(
    solver: Solver,
    private readonly scenario: HourlyScenario,
    private readonly plan: Plan,
  ) {
    const { settings, hours } = scenario;
    const model = dispatchModel(scenario, plan);
    this.missable = model.requirements.filter(({ rule }) => RULES[rule].stressWeight);
    const targets = this.missable.filter(({ rule }) => RULES[rule].role === 'target');
    const worth = (t: number): number => TARGET_WORTH * settings.lostLoadUsdPerMwh * discountFactor(settings, t);
    this.slacks = new Map(targets.map((one) => [one, model.addSlack(one, { cost: worth(one.t) })]));
    const system = new HourlySystem(model, hours);
    this.runningCosts = runningCostsOf(model);
    this.sunkUsd = sunkCostsOf(scenario, plan);
    this.relaxation = new HourlyRelaxation(solver, system);
  }

  /**
   * Schedules the stores in some years, at forecast prices and with year t at `level(t)` deviations above its demand.
   * `onYear` hears the share that is done.
   */
  schedule(years: number[], level: (t: number) => number, onYear?: (share: number) => void): StoreLevels {
    const { relaxation } = this;
    const explorer = new Explorer(relaxation);
    relaxation.freeze(undefined);
    this.enter(FORECAST, level);
    if (relaxation.pool.length === 0) explorer.seed();
    const first = this.optimal(relaxation.solve(this.clock));
    const point = this.optimal(explorer.glance(first, years, this.clock));
    const levels: StoreLevels = [];
    years.forEach((t, done) => {
      onYear?.(done / years.length);
      levels[t] = explorer.dispatch(point, [t], this.clock)?.[t] ?? [];
    });
    return levels;
  }

  run(future: Future, storeLevels: StoreLevels): HourlyDispatched {
    const { scenario, relaxation } = this;
    const { model } = relaxation;
    const costs = this.enter(future, () => future.demand);
    relaxation.freeze(storeLevels);
    const { values } = this.optimal(relaxation.solve(this.clock));

    const protectedDemandMwh = model.demand.map((column) => values[column] * model.scale.mwh);
    const schedule = { ...scheduleOf(model, values, false), storeLevels, protectedDemandMwh };
    const co2Tonnes = co2TonnesOf(scenario, schedule);
    const years = scenario.years.map(({ year }, t) => {
      const isShort = schedule.unservedMwh[t] > 0;
      const shortage = isShort ? shortageOf(dispatchOf(scenario, schedule, t)) : { unservedMwh: 0, shortHours: 0 };
      return { year, ...shortage, co2Tonnes: co2Tonnes[t] };
    });
    const missed = this.missable.map((one) => {
      const slack = this.slacks.get(one);
      return slack === undefined ? years[one.t].unservedMwh : Math.max(0, values[slack]) * model.scale.mwh;
    });

    // What is paid for is the load that really goes unserved, and a missed target has no price.
    const paid = values.slice();
    for (const slack of this.slacks.values()) paid[slack] = 0;
    for (const [t, { unservedMwh }] of years.entries()) paid[model.unserved[t]] = unservedMwh / model.scale.mwh;
    const runningUsd = model.scale.usd * sum(costs, (cost, column) => cost * paid[column]);
    return { costUsd: this.sunkUsd(future) + runningUsd, co2Tonnes: sum(co2Tonnes), shortfalls: missed, years };
  }

  /**
   * The stores' levels for any level of demand. They are worked out at forecast and at high demand, where the plan has one
   * of the two already, and mixed in between.
   */
  levelsByDemand(onProgress?: (share: number) => void): (level: number) => StoreLevels {
    const { scenario, plan } = this;
    const own = plan.storeLevels ?? [];
    const isHigh = plan.protection.demandYears;
    const uncertain = range(scenario.years.length).filter((t) => scenario.years[t].demandDeviation > 0);
    const other = this.schedule(uncertain, (t) => (isHigh[t] ? 0 : 1), onProgress);
    return (level) =>
      own.map((ofYear, t) => {
        const high = Math.max(0, level);
        const otherShare = isHigh[t] ? 1 - high : high;
        return other[t] ? mixedLevels(ofYear, other[t], otherShare) : ofYear;
      });
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  /** Sets the model's prices and demand, and returns the cost of each column. */
  private enter(future: Future, level: (t: number) => number): Float64Array {
    const { relaxation } = this;
    const { model } = relaxation;
    const costs = this.runningCosts(future);
    costs.forEach((cost, column) => {
      if (cost !== model.program.columns[column].cost) relaxation.setCost(column, cost);
    });
    for (const { row, bounds } of demandRows(model, level)) relaxation.setRowBounds(row, bounds);
    return costs;
  }

  private optimal(attempt: Attempt): Point {
    if (attempt.status !== 'optimal') throw solverFailure(this.relaxation.session);
    return attempt;
  }
}
