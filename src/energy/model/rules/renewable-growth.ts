import type { Term } from '../../../solver/program';
import { type EnergyModel, times } from '../model';

/** (3.17) Σᵢ bᵢᴿᴱ EGᵢₜ ≤ (1 + rateₜ) Σᵢ bᵢᴿᴱ EGᵢ,ₜ₋₁, from the second year. */
export function addRenewableGrowth(model: EnergyModel): void {
  const renewables = (t: number): Term[] => model.used(t, ({ renewable }) => renewable);
  model.scenario.years.forEach(({ renewableMaxGrowth }, t) => {
    if (t === 0 || renewableMaxGrowth === null) return;
    model.require({
      name: 'renewable growth',
      rule: 'renewable_max_growth',
      t,
      amount: [...renewables(t), ...times(-1, renewables(t - 1))],
      sense: 'atMost',
      value: renewableMaxGrowth,
      per: renewables(t - 1),
    });
  });
}
