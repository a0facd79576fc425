import type { Technology } from '../../scenario';
import type { EnergyModel } from '../model';
import { outOfReachMw } from '../scale';

/** Whether all of a technology's capacity comes from units started within the horizon. */
export function isAllNew({ initialCapacityMw, years }: Technology): boolean {
  return initialCapacityMw === 0 && years.every((year) => year.plannedAdditionsMw + year.plannedRetirementsMw === 0);
}

/** (3.14) CAPᵢₜ ≤ GCᵢ. A year needs no row of its own while capacity can only grow after it. */
export function addPotentials(model: EnergyModel): void {
  const unreachableMw = outOfReachMw(model.scenario);
  model.scenario.technologies.forEach((technology, i) => {
    const { name, potentialMw, leadTimeYears, lifetimeYears, years } = technology;
    if (potentialMw === null || potentialMw > unreachableMw) return;
    const first = isAllNew(technology) ? Math.min(leadTimeYears + lifetimeYears, years.length) - 1 : 0;
    for (let t = first; t < years.length; t++) {
      model.require({
        name: 'potential',
        rule: 'potential_mw',
        t,
        subject: name,
        amount: [[model.capacity[i][t], 1]],
        sense: 'atMost',
        value: potentialMw,
        per: 1 / model.scale.mw,
      });
    }
  });
}
