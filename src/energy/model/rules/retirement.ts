import { atMost, type Term } from '../../../solver/program';
import type { EnergyModel, Retirement } from '../model';

/**
 * A planned retirement is a latest date. Of UCᵢₜ, a part Rᵢₜ ≤ UCᵢₜ retires then, and the rest has retired early:
 *
 *     Σₛ≤ₜ (UCᵢₛ − Rᵢₛ) ≤ Σₛ<ₜ CRᵢₛ        (3.9) Σₜ CRᵢₜ − Σₜ (UCᵢₜ − Rᵢₜ) ≤ CAPᵢ₀
 */
export function addRetirement(model: EnergyModel): void {
  const { scenario, program, scale } = model;
  model.retirement = scenario.technologies.map(({ name, initialCapacityMw, years }): Retirement => {
    const hasPlant = initialCapacityMw > 0 || years.some((year) => year.plannedRetirementsMw > 0);
    if (!hasPlant) return { early: [], planned: [] };
    const early = model.yearlyColumns(`retired early ${name}`);
    const planned: number[] = [];
    const retired: Term[] = [];
    let due = 0;
    years.forEach(({ plannedRetirementsMw }, t) => {
      if (plannedRetirementsMw > 0) {
        const where = `${name} ${scenario.years[t].year}`;
        planned[t] = program.addColumn(`retired as planned ${where}`, { upper: plannedRetirementsMw / scale.mw });
        retired.push([planned[t], 1]);
        due += plannedRetirementsMw / scale.mw;
        program.addRow(`retired by ${where}`, retired, { lower: due });
      }
      retired.push([early[t], 1]);
    });
    program.addRow(`retirement limit ${name}`, retired, atMost(due + initialCapacityMw / scale.mw));
    return { early, planned };
  });
}
