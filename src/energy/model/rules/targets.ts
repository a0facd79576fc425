import type { Term } from '../../../solver/program';
import type { Technology } from '../../scenario';
import { type EnergyModel, type Requirement, times } from '../model';
import { discountFactor } from '../prices';

/** What a share is of: Σᵢ EGᵢₜ as printed, and Σᵢ EGᵢₜ + Buyₜ for targets on supply. */
function shareBase(model: EnergyModel, t: number): Term[] {
  const onSupply = model.scenario.settings.targetBasis === 'supply';
  return onSupply ? [...model.used(t), [model.imports[t], 1]] : model.used(t);
}

function requireShare(model: EnergyModel, target: Omit<Requirement, 'name' | 'sense' | 'per'>): void {
  if (target.value === 0) return;
  model.require({ ...target, name: target.rule, sense: 'atLeast', per: shareBase(model, target.t) });
}

/**
 * (3.16) Σᵢ bᵢᴿᴱ EGᵢₜ + Cₜ ≥ RPSₜ Σᵢ EGᵢₜ
 * Certificates Cₜ can be bought in a year that has a price for them: Cₜ ≤ shareₜ · RPSₜ Σᵢ EGᵢₜ.
 */
export function addRenewableTarget(model: EnergyModel): void {
  model.scenario.years.forEach((year, t) => {
    const { renewableTarget: value, certificatePriceUsdPerMwh, certificateMaxShare: share } = year;
    const renewables = model.used(t, ({ renewable }) => renewable);
    if (value === 0 || certificatePriceUsdPerMwh === null) {
      requireShare(model, { rule: 'renewable_target', t, value, amount: renewables });
      return;
    }
    model.certificates[t] = model.program.addColumn(`certificates ${year.year}`);
    const bought: Term = [model.certificates[t], 1];
    requireShare(model, {
      rule: 'renewable_target',
      t,
      value,
      amount: [...renewables, bought],
      // A lower target allows fewer certificates too.
      restate: (reached) => (share < 1 ? (reached - share * value) / (1 - share) : reached),
    });
    model.require({
      name: 'certificate share',
      rule: 'certificate_max_share',
      t,
      amount: [bought],
      sense: 'atMost',
      value: share,
      per: times(value, shareBase(model, t)),
    });
  });
}

/** Σₜ priceₜ · Cₜ */
export function addCertificateCosts({ scenario, program, certificates }: EnergyModel): void {
  certificates.forEach((column, t) => {
    program.addCost(column, (scenario.years[t].certificatePriceUsdPerMwh ?? 0) * discountFactor(scenario.settings, t));
  });
}

/** (3.20) Σᵢ bᵢᶜᴸ EGᵢₜ ≥ CLₜ Σᵢ EGᵢₜ */
export function addCleanTarget(model: EnergyModel): void {
  model.scenario.years.forEach(({ cleanTarget: value }, t) => {
    requireShare(model, { rule: 'clean_target', t, value, amount: model.used(t, ({ clean }) => clean) });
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
      if (minShare === 0 && minGenerationMwh === 0) return;
      const amount = model.generated(t, counts);
      requireShare(model, { rule: 'min_share', t, subject, value: minShare, amount });
      if (minGenerationMwh === 0) return;
      model.require({
        name: 'min generation',
        rule: 'min_generation_mwh',
        t,
        subject,
        amount,
        sense: 'atLeast',
        value: minGenerationMwh,
        per: 1 / model.scale.mwh,
      });
    });
  }
}
