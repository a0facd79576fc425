import { range } from 'd3-array';
import type { Plan, Schedule } from '../plan';
import { hasHours, type Scenario, type Technology } from '../scenario';
import { byYear } from './stacks';

export interface YearSummary {
  year: number;
  demandMwh: number;
  protectedDemandMwh: number;
  generationMwh: number;
  importsMwh: number;
  /** Zero without hours. */
  unservedMwh: number;
  /** With hours: what is spilled, or lost in storage. */
  surplusMwh: number;
  certificatesMwh: number;
  co2Tonnes: number;
  co2CapTonnes: number | null;
  /** Of generation or of supply, as the targets are, and without certificates; `null` in a year with none. */
  renewableShare: number | null;
  renewableTarget: number;
  cleanShare: number | null;
  cleanTarget: number;
}

/** The generation in each year of the technologies that pass a test. */
export function generationOf(
  { technologies }: Scenario,
  schedule: Schedule,
  counts: (technology: Technology) => boolean,
): number[] {
  const members = range(technologies.length).filter((i) => counts(technologies[i]));
  return byYear(schedule, 'generationMwh', members);
}

/** With hours, what is spilled or lost in storage does not count as generation in any share. */
export const uncountedMwh = (scenario: Scenario, surplusMwh: number): number => (hasHours(scenario) ? surplusMwh : 0);

/** Supply against demand, and the shares of Table 3.8 against their targets. */
export function yearSummaries(scenario: Scenario, plan: Plan): YearSummary[] {
  const allMwh = generationOf(scenario, plan, () => true);
  const renewableMwh = generationOf(scenario, plan, ({ renewable }) => renewable);
  const cleanMwh = generationOf(scenario, plan, ({ clean }) => clean);
  const onSupply = scenario.settings.targetBasis === 'supply';
  const shareOf = (mwh: number[], t: number): number | null => {
    const lostMwh = uncountedMwh(scenario, plan.surplusMwh[t]);
    const baseMwh = allMwh[t] + (onSupply ? plan.importsMwh[t] : 0) - lostMwh;
    return baseMwh > 0 ? Math.max(0, mwh[t] - lostMwh) / baseMwh : null;
  };
  return scenario.years.map(({ year, demandMwh, renewableTarget, cleanTarget, co2CapTonnes }, t) => ({
    year,
    demandMwh,
    protectedDemandMwh: plan.protectedDemandMwh[t],
    generationMwh: allMwh[t],
    importsMwh: plan.importsMwh[t],
    unservedMwh: plan.unservedMwh[t],
    surplusMwh: plan.surplusMwh[t],
    certificatesMwh: plan.certificatesMwh[t],
    co2Tonnes: plan.co2Tonnes[t],
    co2CapTonnes,
    renewableShare: shareOf(renewableMwh, t),
    renewableTarget,
    cleanShare: shareOf(cleanMwh, t),
    cleanTarget,
  }));
}
