import type { Technology } from '../../scenario';
import type { RuleName } from '../../schema/rules';
import type { EnergyModel } from '../model';

function requireShare(
  model: EnergyModel,
  target: { rule: RuleName; t: number; value: number; subject?: string },
  counts: (technology: Technology) => boolean,
): void {
  if (target.value === 0) return;
  const { rule, t } = target;
  model.require({
    ...target,
    name: rule,
    amount: model.generated(t, counts),
    sense: 'atLeast',
    per: model.generated(t),
  });
}

/** (3.16) Σᵢ bᵢᴿᴱ EGᵢₜ ≥ RPSₜ Σᵢ EGᵢₜ */
export function addRenewableTarget(model: EnergyModel): void {
  model.scenario.years.forEach(({ renewableTarget }, t) => {
    requireShare(model, { rule: 'renewable_target', t, value: renewableTarget }, ({ renewable }) => renewable);
  });
}

/** (3.20) Σᵢ bᵢᶜᴸ EGᵢₜ ≥ CLₜ Σᵢ EGᵢₜ */
export function addCleanTarget(model: EnergyModel): void {
  model.scenario.years.forEach(({ cleanTarget }, t) => {
    requireShare(model, { rule: 'clean_target', t, value: cleanTarget }, ({ clean }) => clean);
  });
}

/**
 * (3.18) Σᵢ∈ₖ bᵢᴿᴱ EGᵢₜ ≥ rpsₖₜ Σᵢ EGᵢₜ
 * (3.19) Σᵢ∈ₖ bᵢᴿᴱ EGᵢₜ ≥ rgsₖₜ
 */
export function addFamilyTargets(model: EnergyModel): void {
  for (const { name: subject, years } of model.scenario.families) {
    const counts = ({ family, renewable }: Technology): boolean => renewable && family === subject;
    years.forEach(({ minShare, minGenerationMwh }, t) => {
      requireShare(model, { rule: 'min_share', t, subject, value: minShare }, counts);
      if (minGenerationMwh === 0) return;
      model.require({
        name: 'min generation',
        rule: 'min_generation_mwh',
        t,
        subject,
        amount: model.generated(t, counts),
        sense: 'atLeast',
        value: minGenerationMwh,
        per: 1 / model.scale.mwh,
      });
    });
  }
}
