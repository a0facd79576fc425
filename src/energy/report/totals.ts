import { sum } from 'd3-array';
import type { Schedule } from '../plan';
import type { Scenario } from '../scenario';
import { type Group, type Grouping, groupsOf } from './groups';
import { byYear, type Quantity } from './stacks';

/** Over the whole horizon. Shares are of the whole region, whichever groups are shown. */
export interface GroupTotal extends Group {
  startedMw: number;
  startedShare: number;
  generationMwh: number;
  generationShare: number;
  retiredEarlyMw: number;
  finalCapacityMw: number;
}

export function regionTotal({ technologies }: Schedule, quantity: Quantity): number {
  return sum(technologies, (technology) => sum(technology[quantity]));
}

/** Tables 3.6 and 3.7. Groups that never have any plant are left out. */
export function totalsByGroup(scenario: Scenario, schedule: Schedule, grouping: Grouping): GroupTotal[] {
  const allStartedMw = regionTotal(schedule, 'startedMw');
  const allGenerationMwh = regionTotal(schedule, 'generationMwh');
  return groupsOf(scenario, grouping).flatMap((group) => {
    const yearly = (quantity: Quantity): number[] => byYear(schedule, quantity, group.members);
    const capacityMw = yearly('capacityMw');
    const startedMw = sum(yearly('startedMw'));
    const generationMwh = sum(yearly('generationMwh'));
    const retiredEarlyMw = sum(yearly('retiredEarlyMw'));
    if (sum(capacityMw) + startedMw + retiredEarlyMw === 0) return [];
    return {
      ...group,
      startedMw,
      startedShare: allStartedMw > 0 ? startedMw / allStartedMw : 0,
      generationMwh,
      generationShare: allGenerationMwh > 0 ? generationMwh / allGenerationMwh : 0,
      retiredEarlyMw,
      finalCapacityMw: capacityMw.at(-1) ?? 0,
    };
  });
}
