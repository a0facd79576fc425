import { sum } from 'd3-array';
import type { Session } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { buildDispatch } from '../model/build';
import { fleetsOf } from '../model/fleets';
import type { EnergyModel, RequirementRow } from '../model/model';
import { discountFactor, type UncertainPrice, uncertainPrices } from '../model/prices';
import { demandRows } from '../model/rules/demand';
import type { Plan } from '../plan';
import { recordOf } from '../record';
import type { Scenario } from '../scenario';
import { COMPONENTS, UNCERTAIN, UNCERTAIN_COSTS, type UncertainCost } from '../schema/costs';
import { RULES } from '../schema/rules';
import type { Future } from './futures';

const RUNNING_COSTS = UNCERTAIN_COSTS.filter((kind) => !COMPONENTS[UNCERTAIN[kind].component].sunk);

const TIME_LIMIT_S = 60;

export interface Dispatched {
  costUsd: number;
  /** For each of the dispatcher's `missable` requirements. */
  shortfallsMwh: number[];
}

function solved(session: Session): Float64Array {
  if (session.solve(TIME_LIMIT_S) !== 'optimal') {
    session.forget();
    if (session.solve(TIME_LIMIT_S) !== 'optimal') throw new Error('HiGHS failed to dispatch the plan.');
  }
  return session.solution().values;
}

/** The rules of dispatch, with each fleet as one technology whose capacity is fixed at the plan's. */
function dispatchModel(scenario: Scenario, plan: Plan): EnergyModel {
  const fleets = fleetsOf(scenario);
  const technologies = fleets.map(({ typical }) => ({ ...typical, capacityFactor: 1 }));
  const model = buildDispatch({ ...scenario, technologies });
  fleets.forEach(({ members }, f) => {
    model.capacity[f].forEach((column, t) => {
      const firmMw = sum(members, (i) => plan.technologies[i].capacityMw[t] * scenario.technologies[i].capacityFactor);
      const capacity = Math.max(0, firmMw) / model.scale.mw;
      Object.assign(model.program.columns[column], { lower: capacity, upper: capacity });
    });
  });
  return model;
}

/** What fixed O&M gains at the top of its range. No dispatch changes it. */
function fixedOmRiseUsd({ technologies, settings }: Scenario, plan: Plan): number {
  return sum(technologies, ({ years }, i) =>
    sum(years, ({ fixedOmUsdPerKwYear, fixedOmDeviation }, t) => {
      const capacityKw = 1000 * plan.technologies[i].capacityMw[t];
      return capacityKw * fixedOmUsdPerKwYear * fixedOmDeviation * discountFactor(settings, t);
    }),
  );
}

/** Runs a plan's plant in another future: first to miss as little as possible, then as cheaply as that allows. */
export class Dispatcher {
  readonly missable: RequirementRow[];
  private readonly model: EnergyModel;
  private readonly slacks: number[];
  private readonly prices: Record<UncertainCost, UncertainPrice[]>;
  private readonly fixedOmRiseUsd: number;
  private readonly leastMiss: Session;
  private readonly leastCost: Session;
  /** The highest level of demand known to miss nothing. No lower one misses anything either. */
  private safeLevel = -Infinity;

  constructor(
    solver: Solver,
    scenario: Scenario,
    private readonly plan: Plan,
  ) {
    const model = dispatchModel(scenario, plan);
    this.model = model;
    this.fixedOmRiseUsd = fixedOmRiseUsd(scenario, plan);
    this.prices = recordOf(UNCERTAIN_COSTS, (kind) => uncertainPrices(model, kind));
    this.missable = model.requirements.filter(({ rule }) => RULES[rule].stressWeight);
    this.slacks = this.missable.map((one) => model.addSlack(one, { cost: RULES[one.rule].stressWeight }));
    this.leastMiss = solver.open(model.program);
    this.leastCost = solver.open(model.program);
  }

  run(future: Future): Dispatched {
    const { model, leastCost, slacks, plan } = this;
    const misses = this.leastMisses(future.demand);
    this.setDemand(leastCost, future.demand);
    leastCost.setManyColumnBounds(slacks.map((slack, k) => [slack, { lower: 0, upper: misses[k] + 1e-8 }]));

    const costs = new Float64Array(model.program.columns.length);
    for (const kind of RUNNING_COSTS) {
      for (const { column, price, deviation } of this.prices[kind])
        costs[column] += price * (1 + future[kind] * deviation);
    }
    leastCost.setCosts(costs);
    const values = solved(leastCost);
    const runningUsd = model.scale.usd * sum(costs, (cost, column) => cost * values[column]);
    const { investment, surcharge, fixedOm } = plan.nominal;
    return {
      costUsd: investment + surcharge + fixedOm + future.fixedOm * this.fixedOmRiseUsd + runningUsd,
      shortfallsMwh: misses.map((miss) => miss * model.scale.mwh),
    };
  }

  dispose(): void {
    this.leastMiss.dispose();
    this.leastCost.dispose();
  }

  private leastMisses(demandLevel: number): number[] {
    if (demandLevel <= this.safeLevel) return this.slacks.map(() => 0);
    this.setDemand(this.leastMiss, demandLevel);
    const values = solved(this.leastMiss);
    const misses = this.slacks.map((slack) => Math.max(0, values[slack]));
    if (misses.every((miss) => miss === 0)) this.safeLevel = demandLevel;
    return misses;
  }

  private setDemand(session: Session, level: number): void {
    for (const { row, lower } of demandRows(this.model, () => level)) session.setRowBounds(row, { lower });
  }
}
