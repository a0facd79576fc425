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
  /** Of the region's own generation; `null` in a year with none. */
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
  const renewableMwh = generationOf(scenario, plan, ({ renewable }) => renewable);
  const cleanMwh = generationOf(scenario, plan, ({ clean }) => clean);
  return scenario.years.map(({ year, demandMwh, renewableTarget, cleanTarget }, t) => ({
    year,
    demandMwh,
    protectedDemandMwh: plan.protectedDemandMwh[t],
    generationMwh: allMwh[t],
    importsMwh: plan.importsMwh[t],
    surplusMwh: plan.surplusMwh[t],
    renewableShare: allMwh[t] > 0 ? renewableMwh[t] / allMwh[t] : null,
    renewableTarget,
    cleanShare: allMwh[t] > 0 ? cleanMwh[t] / allMwh[t] : null,
    cleanTarget,
  }));
}
