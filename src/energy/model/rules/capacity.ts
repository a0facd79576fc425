import { atMost, equalTo, type Term } from '../../../solver/program';
import type { EnergyModel } from '../model';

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

/** (3.9) Σₜ CRᵢₜ ≤ CAPᵢ₀ */
export function addEarlyRetirement(model: EnergyModel): void {
  model.earlyRetirement = model.scenario.technologies.map(({ name, initialCapacityMw }) => {
    if (initialCapacityMw === 0) return [];
    const columns = model.yearlyColumns(`retired early ${name}`);
    const terms = columns.map((column): Term => [column, 1]);
    model.program.addRow(`retirement limit ${name}`, terms, atMost(initialCapacityMw / model.scale.mw));
    return columns;
  });
}

/** (3.7) CAPᵢₜ = CAPᵢ,ₜ₋₁ + CEᵢ,ₜ₋LT − CEᵢ,ₜ₋LT₋RT + ACᵢₜ − UCᵢₜ − CRᵢₜ */
export function addCapacityBalance(model: EnergyModel): void {
  const { scenario, program, scale, capacity, starts, earlyRetirement } = model;
  scenario.technologies.forEach(({ name, initialCapacityMw, unitSizeMw, leadTimeYears, lifetimeYears, years }, i) => {
    years.forEach(({ plannedAdditionsMw, plannedRetirementsMw }, t) => {
      const candidates: [column: number | undefined, coefficient: number][] = [
        [capacity[i][t], 1],
        [capacity[i][t - 1], -1],
        [starts[i][t - leadTimeYears]?.column, -unitSizeMw / scale.mw],
        [starts[i][t - leadTimeYears - lifetimeYears]?.column, unitSizeMw / scale.mw],
        [earlyRetirement[i][t], 1],
      ];
      const terms = candidates.filter((term): term is [number, number] => term[0] !== undefined);
      const givenMw = (t === 0 ? initialCapacityMw : 0) + plannedAdditionsMw - plannedRetirementsMw;
      program.addRow(`balance ${name} ${scenario.years[t].year}`, terms, equalTo(givenMw / scale.mw));
    });
  });
}
