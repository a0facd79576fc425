import { min, sum } from 'd3-array';
import { atMost, type Program, type Term } from '../../../solver/program';
import { type EnergyModel, type Start, type Step, times } from '../model';
import { lowestCostUsd, unitPrice } from '../prices';
import { outOfReachMw } from '../scale';
import { type FamilyStarts, familyStarts } from './build-limits';
import { fillableMw } from './whole-units';

/** A binary that is off by the solver's tolerance lets through a millionth of its coefficient, so none is larger than this many steps. */
const WIDEST = 1e4;

/** What the potentials allow to be started at once. Planned retirements may make room for more. */
function roomMw({ scenario }: EnergyModel, starts: Start[]): number {
  return sum(starts, ({ technology }) => {
    const { potentialMw, years } = scenario.technologies[technology];
    return (potentialMw ?? Infinity) + sum(years, (year) => year.plannedRetirementsMw);
  });
}

/** The largest M that the solver's tolerances can bear. */
export function widestMw({ scenario }: EnergyModel, { starts, limitMw }: Step): number {
  const smallestUnitMw = min(starts, ({ technology }) => scenario.technologies[technology].unitSizeMw) ?? 0;
  return WIDEST * Math.max(limitMw, smallestUnitMw);
}

/** Σᵢ∈ₖ bᵢₜ ≤ M yₖₜ */
export function addStepCap(model: EnergyModel, program: Program, step: Step, mostMw: number): void {
  const most = fillableMw(model, step.starts, mostMw) / model.scale.mw;
  const name = `within step 2 ${step.family} ${model.scenario.years[step.t].year}`;
  program.addRow(name, [...model.started(step.surcharged), [step.column, -most]], atMost(0));
}

/** An M that cuts off only plans dearer than `costUsd`: all that this sum could buy. Infinite where plant is free. */
export function affordableMw(model: EnergyModel, { starts, costRatio }: Step, costUsd: number): number {
  const { scenario, scale } = model;
  const usdPerMw = (start: Start): number =>
    (costRatio * unitPrice(model, start) * scale.usd) / scenario.technologies[start.technology].unitSizeMw;
  const cheapest = min(starts, usdPerMw) ?? 0;
  return cheapest > 0 ? ((costUsd - lowestCostUsd(scenario)) / cheapest) * (1 + 1e-6) : Infinity;
}

function addStep(model: EnergyModel, { family, t, starts, step2CostRatio }: FamilyStarts, limitMw: number): Step {
  const { scenario, program, scale } = model;
  const { year } = scenario.years[t];
  const column = program.addColumn(`step 2 ${family} ${year}`, { upper: 1, integer: true });
  const surcharged = starts.map((start) => {
    const { name, unitSizeMw } = scenario.technologies[start.technology];
    const cost = (step2CostRatio - 1) * unitPrice(model, start);
    const part = program.addColumn(`surcharged units ${name} ${year}`, { cost });
    const excess: Term[] = [
      [part, 1],
      [start.column, -1],
    ];
    // A unit that passes step 1 by itself is always surcharged.
    const lower = unitSizeMw > limitMw ? 0 : -Infinity;
    program.addRow(`surcharged part ${name} ${year}`, excess, { lower, upper: 0 });
    return { ...start, column: part };
  });
  const step1 = fillableMw(model, starts, limitMw) / scale.mw;
  const plain = [...model.started(starts), ...times(-1, model.started(surcharged))];
  program.addRow(`within step 1 ${family} ${year}`, [...plain, [column, step1]], atMost(step1));
  return { family, t, column, starts, surcharged, limitMw, costRatio: step2CostRatio, capped: false };
}

/**
 * (3.2), (3.25), (3.26), (3.28), (3.29): a family that starts more than its step 1 limit in a year pays the step 2
 * ratio on all of it. The printed cost multiplies a binary by CE. Here a part b ≤ CE pays (ratio − 1) × the price:
 *
 *     Σᵢ∈ₖ (CEᵢₜ − bᵢₜ) ≤ UB¹ₖₜ (1 − yₖₜ)        Σᵢ∈ₖ bᵢₜ ≤ M yₖₜ        yₖₜ ∈ {0, 1}
 *
 * M is the step 2 limit or the potential. Where that is absent or huge the second row is left out, and the solve
 * branches on y instead. Leaving a row out only lowers the bound, and the checker prices every plan in full.
 */
export function addSurcharge(model: EnergyModel): void {
  const unreachableMw = outOfReachMw(model.scenario);
  for (const family of familyStarts(model)) {
    const { starts, step1LimitMw, step2LimitMw, step2CostRatio } = family;
    if (step1LimitMw === null || step2CostRatio === 1) continue;
    const mostMw = Math.min(step2LimitMw ?? Infinity, roomMw(model, starts));
    if (step1LimitMw >= Math.min(mostMw, unreachableMw)) continue;
    const step = addStep(model, family, step1LimitMw);
    step.capped = mostMw <= widestMw(model, step);
    if (step.capped) addStepCap(model, model.program, step, mostMw);
    model.steps.push(step);
  }
}
