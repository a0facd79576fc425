import { range, sum } from 'd3-array';
import type { Plan } from '../plan';
import type { Scenario } from '../scenario';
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
    groups: totalsByGroup(scenario, plan, grouping),
  };
}

/** A figure as a ratio to its value at Γ = 0; `null` where that is zero or missing. */
export function ratioTo(value: number, atZero: number | undefined): number | null {
  return atZero ? value / atZero : null;
}
