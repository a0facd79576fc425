import { equalTo, type Term } from '../../../solver/program';
import type { EnergyModel } from '../model';
import { times } from '../model';

/**
 * (3.10) CEᵢₜ = Nᵢₜ · SZᵢ, with N a whole number.
 * (3.21) An existing technology has no N. Nor has a year whose units would be finished after the horizon.
 */
export function addUnits(model: EnergyModel): void {
  const { technologies, years } = model.scenario;
  model.starts = technologies.map(({ name, existing, leadTimeYears }, technology) =>
    years.slice(0, existing ? 0 : Math.max(0, years.length - leadTimeYears)).map(({ year }, t) => ({
      technology,
      t,
      column: model.program.addColumn(`units ${name} ${year}`, { integer: true }),
    })),
  );
}

/** (3.7) CAPᵢₜ = CAPᵢ,ₜ₋₁ + CEᵢ,ₜ₋LT + ACᵢₜ − (CEᵢ,ₜ₋LT₋RT + Rᵢₜ + CRᵢₜ) */
export function addCapacityBalance(model: EnergyModel): void {
  const { scenario, program, scale, capacity, starts } = model;
  scenario.technologies.forEach(({ name, initialCapacityMw, leadTimeYears, years }, i) => {
    years.forEach(({ plannedAdditionsMw }, t) => {
      const terms: Term[] = [[capacity[i][t], 1]];
      if (t > 0) terms.push([capacity[i][t - 1], -1]);
      const finished = starts[i][t - leadTimeYears];
      if (finished) terms.push(...times(-1, model.started([finished])));
      terms.push(...model.leaving(i, t));
      const givenMw = (t === 0 ? initialCapacityMw : 0) + plannedAdditionsMw;
      program.addRow(`balance ${name} ${scenario.years[t].year}`, terms, equalTo(givenMw / scale.mw));
    });
  });
}
