import type { Term } from '../../../solver/program';
import { type EnergyModel, times } from '../model';

/** (3.22) Buyₜ ≤ shareₜ (Σᵢ EGᵢₜ + Buyₜ) */
export function addImportShare(model: EnergyModel): void {
  model.scenario.years.forEach(({ importMaxShare }, t) => {
    const bought: Term = [model.imports[t], 1];
    model.require({
      name: 'import share',
      rule: 'import_max_share',
      t,
      amount: [bought],
      sense: 'atMost',
      value: importMaxShare,
      per: [...model.used(t), bought],
    });
  });
}

/**
 * (3.23) Buyₜ ≤ (1 + rateₜ) Buyₜ₋₁
 * (3.24) Buyₜ ≥ (1 − rateₜ) Buyₜ₋₁, both from the second year.
 */
export function addImportChange(model: EnergyModel): void {
  model.scenario.years.forEach(({ importMaxChange: value }, t) => {
    if (t === 0 || value === null) return;
    const before: Term[] = [[model.imports[t - 1], 1]];
    const rise: Term[] = [[model.imports[t], 1], ...times(-1, before)];
    const limit = { rule: 'import_max_change', t, sense: 'atMost', value, per: before } as const;
    model.require({ ...limit, name: 'import rise', amount: rise });
    model.require({ ...limit, name: 'import fall', amount: times(-1, rise) });
  });
}
