import type { Term } from '../../../solver/program';
import { co2TonnesPerMwh } from '../fleets';
import type { EnergyModel } from '../model';
import { discountFactor } from '../prices';

/** Σᵢ CO2ᵢ · HRᵢ / 1000 · EGᵢₜ + CO2ₜ · Buyₜ. Tonnes are scaled like MWh. */
export function emissions({ scenario, fleets, generation, imports }: EnergyModel, t: number): Term[] {
  const own = fleets.map(({ typical }, f): Term => [generation[f][t], co2TonnesPerMwh(typical)]);
  return [...own, [imports[t], scenario.years[t].importCo2TonnesPerMwh]];
}

/** emissionsₜ ≤ capₜ */
export function addCo2Cap(model: EnergyModel): void {
  model.scenario.years.forEach(({ co2CapTonnes }, t) => {
    if (co2CapTonnes === null) return;
    model.require({
      name: 'co2 cap',
      rule: 'co2_cap_t',
      t,
      amount: emissions(model, t),
      sense: 'atMost',
      value: co2CapTonnes,
      per: 1 / model.scale.mwh,
    });
  });
}

/** Σₜ priceₜ · emissionsₜ */
export function addCo2Price(model: EnergyModel): void {
  const { years, settings } = model.scenario;
  years.forEach(({ co2PriceUsdPerTonne }, t) => {
    const price = co2PriceUsdPerTonne * discountFactor(settings, t);
    for (const [column, tonnes] of emissions(model, t)) model.program.addCost(column, price * tonnes);
  });
}
