import { range } from 'd3-array';
import type { Plan, Schedule } from '../plan';
import type { Scenario, Technology } from '../scenario';
import { byYear } from './stacks';

export interface YearSummary {
  year: number;
  demandMwh: number;
  protectedDemandMwh: number;
  generationMwh: number;
  importsMwh: number;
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

/** Supply against demand, and the shares of Table 3.8 against their targets. */
export function yearSummaries(scenario: Scenario, plan: Plan): YearSummary[] {
  const allMwh = generationOf(scenario, plan, () => true);
  // With hours, what is spilled or lost in storage counts toward no share.
  const used = (mwh: number, t: number): number => (scenario.hours ? Math.max(0, mwh - plan.surplusMwh[t]) : mwh);
  const renewableMwh = generationOf(scenario, plan, ({ renewable }) => renewable).map(used);
  const cleanMwh = generationOf(scenario, plan, ({ clean }) => clean).map(used);
  const onSupply = scenario.settings.targetBasis === 'supply';
  const baseMwh = allMwh.map(used).map((mwh, t) => (onSupply ? mwh + plan.importsMwh[t] : mwh));
  return scenario.years.map(({ year, demandMwh, renewableTarget, cleanTarget, co2CapTonnes }, t) => ({
    year,
    demandMwh,
    protectedDemandMwh: plan.protectedDemandMwh[t],
    generationMwh: allMwh[t],
    importsMwh: plan.importsMwh[t],
    surplusMwh: plan.surplusMwh[t],
    certificatesMwh: plan.certificatesMwh[t],
    co2Tonnes: plan.co2Tonnes[t],
    co2CapTonnes,
    renewableShare: baseMwh[t] > 0 ? renewableMwh[t] / baseMwh[t] : null,
    renewableTarget,
    cleanShare: baseMwh[t] > 0 ? cleanMwh[t] / baseMwh[t] : null,
    cleanTarget,
  }));
}
