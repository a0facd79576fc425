import { atMost, type Term } from '../../../solver/program';
import type { Scenario, Technology } from '../../scenario';
import { type EnergyModel, times } from '../model';

const HOURS_PER_YEAR = 8760;

/** CFᵢ · OH · (1 − η): what one MW can deliver in a year. */
export function yearlyMwhPerMw({ settings }: Scenario, { capacityFactor }: Technology): number {
  return capacityFactor * HOURS_PER_YEAR * (1 - settings.transmissionLoss);
}

/** Σ CFᵢ · OH · (1 − η) · CAPᵢₜ over some technologies. */
export function available({ scenario, scale, capacity }: EnergyModel, members: number[], t: number): Term[] {
  return members.map((i) => [
    capacity[i][t],
    (yearlyMwhPerMw(scenario, scenario.technologies[i]) * scale.mw) / scale.mwh,
  ]);
}

/** (3.11) EGᵢₜ ≤ CFᵢ · OH · (1 − η) · CAPᵢₜ, added up over each fleet. */
export function addGenerationLimits(model: EnergyModel): void {
  model.fleets.forEach(({ name, members }, f) => {
    model.scenario.years.forEach(({ year }, t) => {
      const terms: Term[] = [[model.generation[f][t], 1], ...times(-1, available(model, members, t))];
      model.program.addRow(`output limit ${name} ${year}`, terms, atMost(0));
    });
  });
}
