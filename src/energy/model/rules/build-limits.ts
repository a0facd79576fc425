import { group } from 'd3-array';
import type { FamilyYear } from '../../scenario';
import type { EnergyModel, Start } from '../model';
import { outOfReachMw } from '../scale';

export interface FamilyStarts extends FamilyYear {
  family: string;
  t: number;
  starts: Start[];
}

/** Every family and year in which something can be started. */
export function familyStarts({ scenario, starts }: EnergyModel): FamilyStarts[] {
  const grouped = group(
    starts.flat(),
    ({ technology }) => scenario.technologies[technology].family,
    ({ t }) => t,
  );
  return scenario.families.flatMap(({ name, years }) =>
    [...(grouped.get(name) ?? [])].map(([t, starts]) => ({ ...years[t], family: name, t, starts })),
  );
}

/** (3.27) Σᵢ∈ₖ CEᵢₜ ≤ UB²ₖₜ */
export function addBuildLimits(model: EnergyModel): void {
  const unreachableMw = outOfReachMw(model.scenario);
  for (const { family, t, starts, step2LimitMw } of familyStarts(model)) {
    if (step2LimitMw === null || step2LimitMw > unreachableMw) continue;
    model.require({
      name: 'build limit',
      rule: 'step2_limit_mw',
      t,
      subject: family,
      amount: model.started(starts),
      sense: 'atMost',
      value: step2LimitMw,
      per: 1 / model.scale.mw,
    });
  }
}
