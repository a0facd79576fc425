import { atLeast, type Term } from '../../../solver/program';
import type { Budgets } from '../../protection';
import { UNCERTAIN_COSTS } from '../../schema/costs';
import type { EnergyModel } from '../model';
import { uncertainPrices } from '../prices';

/** (3.1) min C_INV + C_FOM + C_VOM + C_RES + C_BUY, at the nominal prices of (3.2) to (3.6). */
export function addNominalCosts(model: EnergyModel): void {
  for (const kind of UNCERTAIN_COSTS) {
    for (const { column, price } of uncertainPrices(model, kind)) model.program.addCost(column, price);
  }
}

/** Theorem 3.1: each kind of cost adds Γ λ + Σ vᵢₜ, with λ + vᵢₜ ≥ deviationᵢₜ · priceᵢₜ · quantityᵢₜ. */
export function addWorstCaseCosts(model: EnergyModel, budgets: Budgets): void {
  const { program } = model;
  for (const kind of UNCERTAIN_COSTS) {
    const threshold = program.addColumn(`lambda ${kind}`, { cost: budgets[kind] });
    model.budgetColumns.set(kind, threshold);
    for (const { column, price, deviation } of uncertainPrices(model, kind)) {
      if (price * deviation === 0) continue;
      const name = `${kind} ${program.columns[column].name}`;
      const terms: Term[] = [
        [threshold, 1],
        [program.addColumn(`v ${name}`, { cost: 1 }), 1],
        [column, -Math.abs(price * deviation)],
      ];
      model.riseRows.set(column, program.addRow(`worst ${name}`, terms, atLeast(0)));
    }
  }
}
