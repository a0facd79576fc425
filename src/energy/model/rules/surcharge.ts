import { sum } from 'd3-array';
import { atMost, type Term } from '../../../solver/program';
import { type EnergyModel, times } from '../model';
import { unitPrice } from '../prices';
import { familyStarts } from './build-limits';
import { usefulStartsMw } from './useful-capacity';
import { fillableMw } from './whole-units';

/**
 * (3.2), (3.25), (3.26), (3.28), (3.29): a family that starts more than its step 1 limit in a year pays the step 2
 * ratio on all of it. The printed cost multiplies a binary by CE. Here a part b ≤ CE pays (ratio − 1) × the price:
 *
 *     Σᵢ∈ₖ (CEᵢₜ − bᵢₜ) ≤ UB¹ₖₜ (1 − yₖₜ)        Σᵢ∈ₖ bᵢₜ ≤ UB²ₖₜ yₖₜ        yₖₜ ∈ {0, 1}
 */
export function addSurcharge(model: EnergyModel): void {
  const { scenario, program, scale } = model;
  const usefulMw = usefulStartsMw(scenario);
  for (const { family, t, starts, step1LimitMw, step2LimitMw, step2CostRatio } of familyStarts(model)) {
    const mostMw = step2LimitMw ?? sum(starts, ({ technology }) => usefulMw[technology]);
    if (step1LimitMw === null || step2CostRatio === 1 || (step2LimitMw ?? Infinity) <= step1LimitMw) continue;
    const { year } = scenario.years[t];
    const column = program.addColumn(`step 2 ${family} ${year}`, { upper: 1, integer: true });
    const parts = starts.map((start) => {
      const { name, unitSizeMw } = scenario.technologies[start.technology];
      const cost = (step2CostRatio - 1) * unitPrice(model, start);
      const part = program.addColumn(`surcharged units ${name} ${year}`, { cost });
      const excess: Term[] = [
        [part, 1],
        [start.column, -1],
      ];
      // A unit that passes step 1 by itself is always surcharged.
      const lower = unitSizeMw > step1LimitMw ? 0 : -Infinity;
      program.addRow(`surcharged part ${name} ${year}`, excess, { lower, upper: 0 });
      return { ...start, column: part };
    });
    const step1 = fillableMw(model, starts, step1LimitMw) / scale.mw;
    const step2 = fillableMw(model, starts, mostMw) / scale.mw;
    const plain = [...model.started(starts), ...times(-1, model.started(parts))];
    program.addRow(`within step 1 ${family} ${year}`, [...plain, [column, step1]], atMost(step1));
    program.addRow(`within step 2 ${family} ${year}`, [...model.started(parts), [column, -step2]], atMost(0));
    model.steps.push({ family, t, column, starts, limitMw: step1LimitMw });
  }
}
