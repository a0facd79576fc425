import type { EnergyModel } from '../model';
import { discountFactor } from '../prices';

/** Σᵢₜ DCᵢ · (CRᵢₜ + Rᵢₜ + CEᵢ,ₜ₋LT₋RT): capacity pays in the year that it leaves service. */
export function addDecommissioning(model: EnergyModel): void {
  const { scenario, program } = model;
  scenario.technologies.forEach(({ decommissioningCostUsdPerKw, years }, i) => {
    if (decommissioningCostUsdPerKw === 0) return;
    for (const t of years.keys()) {
      const price = decommissioningCostUsdPerKw * discountFactor(scenario.settings, t);
      for (const [column, size] of model.leaving(i, t)) program.addCost(column, price * size);
    }
  });
}
