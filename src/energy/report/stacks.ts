import { sum } from 'd3-array';
import type { Schedule } from '../plan';
import type { Scenario } from '../scenario';
import { type Group, type Grouping, groupsOf } from './groups';

export type Quantity = 'startedMw' | 'capacityMw' | 'generationMwh' | 'retiredEarlyMw';

export interface Layer extends Group {
  /** One for each year. */
  values: number[];
}

/** A quantity in each year, added up over some technologies. */
export function byYear<Name extends Quantity>(
  schedule: { technologies: Record<Name, number[]>[]; importsMwh: number[] },
  quantity: Name,
  members: number[],
): number[] {
  return schedule.importsMwh.map((_, t) => sum(members, (i) => schedule.technologies[i][quantity][t]));
}

/** The layers of Figures 3.2 to 3.4. Groups that are zero in every year are left out. */
export function stackByYear(scenario: Scenario, schedule: Schedule, quantity: Quantity, grouping: Grouping): Layer[] {
  return groupsOf(scenario, grouping)
    .map((group) => ({ ...group, values: byYear(schedule, quantity, group.members) }))
    .filter(({ values }) => values.some((value) => value > 0));
}

/** Each value as a fraction of its year's total. Add a layer for imports first if they should count. */
export function asShares<Series extends { values: number[] }>(layers: Series[]): Series[] {
  const totals = layers[0]?.values.map((_, t) => sum(layers, ({ values }) => values[t])) ?? [];
  return layers.map((layer) => ({
    ...layer,
    values: layer.values.map((value, t) => (totals[t] > 0 ? value / totals[t] : 0)),
  }));
}
