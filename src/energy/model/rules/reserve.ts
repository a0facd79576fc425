import { range } from 'd3-array';
import type { Term } from '../../../solver/program';
import { type EnergyModel, times } from '../model';
import { available } from './generation';

// Both reserves stand in for the hours, so a scenario with hours has neither.

/** (3.12) (1 + RM) Σᵢ EGᵢₜ ≤ Σᵢ CFᵢ · OH · (1 − η) · CAPᵢₜ */
export function addEnergyReserve(model: EnergyModel): void {
  const { technologies, years, settings, hours } = model.scenario;
  if (hours) return;
  for (const t of years.keys()) {
    model.require({
      name: 'reserve energy',
      rule: 'reserve_margin',
      t,
      amount: [...available(model, range(technologies.length), t), ...times(-1, model.generated(t))],
      sense: 'atLeast',
      value: settings.reserveMargin,
      per: model.generated(t),
    });
  }
}

/** (3.13) Σᵢ (1 − bᵢᴿᴱ) CAPᵢₜ ≥ RM Σᵢ CAPᵢₜ */
export function addConventionalReserve(model: EnergyModel): void {
  const { technologies, years, settings, hours } = model.scenario;
  if (hours) return;
  for (const t of years.keys()) {
    const installed = model.capacity.map((columns): Term => [columns[t], 1]);
    model.require({
      name: 'reserve conventional',
      rule: 'reserve_margin',
      t,
      amount: installed.filter((_, i) => !technologies[i].renewable),
      sense: 'atLeast',
      value: settings.reserveMargin,
      per: installed,
    });
  }
}
