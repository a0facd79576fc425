import { range, sum } from 'd3-array';
import type { Plan } from '../plan';
import { hasEmissions, type Scenario } from '../scenario';
import type { Grouping } from './groups';
import { type GroupTotal, regionTotal, totalsByGroup } from './totals';
import { generationOf } from './years';

/** One point of Figures 3.5 to 3.8. Amounts are over the whole horizon. */
export interface StudyPoint {
  gammaPercent: number;
  status: Plan['status'];
  gap: number;
  costUsd: number;
  nominalCostUsd: number;
  startedMw: number;
  renewableMwh: number;
  conventionalMwh: number;
  importsMwh: number;
  certificatesMwh: number;
  /** `null` for a scenario with no emissions data. */
  co2Tonnes: number | null;
  groups: GroupTotal[];
}

/** The values of Γ in a study: every `stepPercent` from 0, and 100. */
export function studyPercents(stepPercent: number): number[] {
  return [...range(0, 100, stepPercent), 100];
}

export function studyPoint(
  scenario: Scenario,
  plan: Plan,
  gammaPercent: number,
  grouping: Grouping = { by: 'age' },
): StudyPoint {
  const { status, gap, costUsd, nominalCostUsd } = plan;
  return {
    gammaPercent,
    status,
    gap,
    costUsd,
    nominalCostUsd,
    startedMw: regionTotal(plan, 'startedMw'),
    renewableMwh: sum(generationOf(scenario, plan, ({ renewable }) => renewable)),
    conventionalMwh: sum(generationOf(scenario, plan, ({ renewable }) => !renewable)),
    importsMwh: sum(plan.importsMwh),
    certificatesMwh: sum(plan.certificatesMwh),
    co2Tonnes: hasEmissions(scenario) ? sum(plan.co2Tonnes) : null,
    groups: totalsByGroup(scenario, plan, grouping),
  };
}

/** A figure as a ratio to its value at Γ = 0; `null` unless that is above zero. */
export function ratioTo(value: number, atZero: number | undefined): number | null {
  return atZero !== undefined && atZero > 0 ? value / atZero : null;
}

/** How much a cost has risen, over the size of what it was: credits can take a cost below zero. */
export function riseOver(cost: number, before: number): number | null {
  return before === 0 ? null : (cost - before) / Math.abs(before);
}
