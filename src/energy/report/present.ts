import type { CostsUsd } from '../plan';
import type { Scenario } from '../scenario';
import { COMPONENTS, COST_COMPONENTS, type CostComponent } from '../schema/costs';
import { uncountedMwh, type YearSummary } from './years';

export const offersCertificates = ({ years }: Scenario): boolean =>
  years.some((year) => year.certificatePriceUsdPerMwh !== null);

/** The renewable share as its target counts it; `null` in a year that buys no certificates. */
export function shareWithCertificates(scenario: Scenario, year: YearSummary): number | null {
  if (year.renewableShare === null || year.certificatesMwh < 1e-6) return null;
  const importsMwh = scenario.settings.targetBasis === 'supply' ? year.importsMwh : 0;
  const basisMwh = year.generationMwh + importsMwh - uncountedMwh(scenario, year.surplusMwh);
  return year.renewableShare + year.certificatesMwh / basisMwh;
}

/** The components worth a row: an optional one only where some of these costs have it. */
export function componentsIn(...costs: CostsUsd[]): CostComponent[] {
  const isPaid = (component: CostComponent): boolean => costs.some((one) => Math.abs(one[component]) >= 0.005);
  return COST_COMPONENTS.filter((component) => !COMPONENTS[component].optional || isPaid(component));
}
