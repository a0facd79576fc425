import { sum } from 'd3-array';
import { dispatchOf } from '../hours/dispatch';
import type { Plan, Schedule } from '../plan';
import type { Protection } from '../protection';
import type { Scenario } from '../scenario';
import { hasHours } from '../scenario';
import { costsOf } from './cost';
import { co2TonnesOf } from './emissions';
import { hourlyViolationsOf } from './hours';
import { type Violation, violationsOf } from './violations';

/** A plan but for what is known of its distance from the optimum. */
export type CheckedSchedule = Omit<Plan, 'status' | 'lowerBoundUsd' | 'gap'>;

export type Verdict = { passed: CheckedSchedule } | { violations: Violation[] };

/** Holds a schedule against every rule, and prices it if it passes. Only a whole-unit plan is held to every hour. */
export function checkSchedule(
  scenario: Scenario,
  protection: Protection,
  schedule: Schedule,
  wholeUnits: boolean,
): Verdict {
  const { technologies, importsMwh, certificatesMwh, unservedMwh, storeLevels } = schedule;
  const protectedDemandMwh = scenario.years.map(({ demandMwh, demandDeviation }, t) =>
    protection.demandYears[t] ? demandMwh + demandMwh * demandDeviation : demandMwh,
  );
  const violations = violationsOf(scenario, schedule, protectedDemandMwh, wholeUnits);
  if (violations.length === 0 && hasHours(scenario) && wholeUnits) {
    for (const [t, demandMwh] of protectedDemandMwh.entries()) {
      const dispatch = dispatchOf(scenario, { ...schedule, protectedDemandMwh }, t);
      violations.push(...hourlyViolationsOf(scenario, schedule, t, demandMwh, dispatch));
    }
  }
  if (violations.length > 0) return { violations };
  const surplusMwh = protectedDemandMwh.map((demandMwh, t) => {
    const overMwh =
      sum(technologies, ({ generationMwh }) => generationMwh[t]) + importsMwh[t] + unservedMwh[t] - demandMwh;
    return overMwh > 1e-8 * demandMwh ? overMwh : 0;
  });
  const worked = {
    technologies,
    importsMwh,
    certificatesMwh,
    unservedMwh,
    storeLevels,
    surplusMwh,
    co2Tonnes: co2TonnesOf(scenario, schedule),
  };
  const { nominal, worstCase } = costsOf(scenario, worked, protection.budgets);
  return {
    passed: {
      ...worked,
      protection,
      costBasis: scenario.settings.costBasis,
      protectedDemandMwh,
      nominal,
      worstCase,
      nominalCostUsd: sum(Object.values(nominal)),
      costUsd: sum(Object.values(worstCase)),
    },
  };
}
