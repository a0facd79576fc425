import { atMost, equalTo, type Term } from '../../../solver/program';
import { HOURS_PER_YEAR } from '../../hours/shapes';
import type { Scenario, Technology } from '../../scenario';
import { type EnergyModel, times } from '../model';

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

/** (3.11) EGᵢₜ ≤ CFᵢ · OH · (1 − η) · CAPᵢₜ, added up over each fleet. With hours, weather plant makes all that it can. */
export function addGenerationLimits(model: EnergyModel): void {
  model.fleets.forEach(({ name, members, typical }, f) => {
    const bounds = model.scenario.hours && typical.profile !== '' ? equalTo(0) : atMost(0);
    model.scenario.years.forEach(({ year }, t) => {
      const terms: Term[] = [[model.generation[f][t], 1], ...times(-1, available(model, members, t))];
      model.program.addRow(`output limit ${name} ${year}`, terms, bounds);
    });
  });
}
