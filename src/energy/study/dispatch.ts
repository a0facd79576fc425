import { sum } from 'd3-array';
import type { Term } from '../../solver/program';
import type { Session } from '../../solver/session';
import { solverFailure } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { buildDispatch } from '../model/build';
import { fleetsOf } from '../model/fleets';
import type { EnergyModel, RequirementRow } from '../model/model';
import { evaluate } from '../model/model';
import { emissions } from '../model/rules/carbon';
import { demandRows } from '../model/rules/demand';
import type { Plan } from '../plan';
import type { Scenario } from '../scenario';
import { RULES } from '../schema/rules';
import type { Future } from './futures';
import type { HourlyOutcome } from './results';
import { runningCostsOf } from './running-costs';
import { sunkCostsOf } from './sunk-costs';

const TIME_LIMIT_S = 60;

export interface Dispatched {
  costUsd: number;
  co2Tonnes: number;
  /** For each of the dispatcher's `missable` requirements, in MWh or tonnes. */
  shortfalls: number[];
  /** With hours. */
  years?: HourlyOutcome[];
}

function solved(session: Session): Float64Array {
  if (session.solve(TIME_LIMIT_S) !== 'optimal') {
    session.forget();
    if (session.solve(TIME_LIMIT_S) !== 'optimal') throw solverFailure(session);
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
      model.program.fix(column, capacity);
    });
  });
  return model;
}

/** Runs a plan's plant in another future: first to miss as little as possible, then as cheaply as that allows. */
export class Dispatcher {
  readonly missable: RequirementRow[];
  private readonly model: EnergyModel;
  private readonly slacks: number[];
  private readonly runningCosts: (future: Future) => Float64Array;
  private readonly sunkUsd: (future: Future) => number;
  private readonly emissions: Term[];
  private readonly leastMiss: Session;
  private readonly leastCost: Session;
  /** The highest level of demand known to miss nothing. No lower one misses anything either. */
  private safeLevel = -Infinity;

  constructor(solver: Solver, scenario: Scenario, plan: Plan) {
    const model = dispatchModel(scenario, plan);
    this.model = model;
    this.sunkUsd = sunkCostsOf(scenario, plan);
    this.emissions = scenario.years.flatMap((_, t) => emissions(model, t));
    this.missable = model.requirements.filter(({ rule }) => RULES[rule].stressWeight);
    this.slacks = this.missable.map((one) => model.addSlack(one));
    this.runningCosts = runningCostsOf(model);
    this.leastMiss = solver.open(model.program);
    this.leastCost = solver.open(model.program);
    const weights = new Float64Array(model.program.columns.length);
    for (const [k, { rule }] of this.missable.entries()) weights[this.slacks[k]] = RULES[rule].stressWeight ?? 0;
    this.leastMiss.setCosts(weights);
  }

  run(future: Future): Dispatched {
    const { model, leastCost, slacks } = this;
    const misses = this.leastMisses(future.demand);
    this.setDemand(leastCost, future.demand);
    leastCost.setManyColumnBounds(slacks.map((slack, k) => [slack, { lower: 0, upper: misses[k] + 1e-8 }]));

    const costs = this.runningCosts(future);
    leastCost.setCosts(costs);
    const values = solved(leastCost);
    const runningUsd = model.scale.usd * sum(costs, (cost, column) => cost * values[column]);
    return {
      costUsd: this.sunkUsd(future) + runningUsd,
      co2Tonnes: model.scale.mwh * evaluate(this.emissions, values),
      shortfalls: misses.map((miss) => miss * model.scale.mwh),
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
    for (const { row, bounds } of demandRows(this.model, () => level)) session.setRowBounds(row, bounds);
  }
}
