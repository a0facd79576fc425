import type { EnergyModel } from '../model';

/** (3.15) with Theorem 3.1: Σᵢ EGᵢₜ + Buyₜ ≥ EDₜ · (1 + Γₜ · deviationₜ) */
export function addDemand(model: EnergyModel, demandYears: boolean[]): void {
  model.scenario.years.forEach(({ demandMwh, demandDeviation }, t) => {
    model.require({
      name: 'demand',
      rule: 'demand_mwh',
      t,
      amount: [...model.generated(t), [model.imports[t], 1]],
      sense: 'atLeast',
      value: demandMwh,
      per: (demandYears[t] ? 1 + demandDeviation : 1) / model.scale.mwh,
    });
  });
}

/** Each demand row with its right side when year t is `level(t)` deviations above its nominal demand. */
export function demandRows({ scenario, scale, requirements }: EnergyModel, level: (t: number) => number): DemandRow[] {
  return requirements
    .filter(({ rule }) => rule === 'demand_mwh')
    .map(({ row, t, value }) => ({
      row,
      lower: (value * (1 + level(t) * scenario.years[t].demandDeviation)) / scale.mwh,
    }));
}

interface DemandRow {
  row: number;
  lower: number;
}
