import { groups, range } from 'd3-array';
import type { Scenario, Technology } from '../scenario';
import { isStore } from '../scenario';
import { UNCERTAIN } from '../schema/costs';

/** Technologies that no rule or price tells apart once they are built. They share one generation column. */
export interface Fleet {
  name: string;
  /** Indices into the scenario's technologies. */
  members: number[];
  /** Any member: its family, flags and running costs hold for all. */
  typical: Technology;
}

export const co2TonnesPerMwh = ({ co2KgPerMmbtu, heatRateMmbtuPerMwh }: Technology): number =>
  (co2KgPerMmbtu * heatRateMmbtuPerMwh) / 1000;

function runsFree(technology: Technology): boolean {
  if (co2TonnesPerMwh(technology) > 0) return false;
  return Object.values(UNCERTAIN).every(
    (cost) => cost.paidOn !== 'generation' || technology.years.every((year) => cost.price(year, technology) === 0),
  );
}

/** Pools those of a family that cost and emit nothing when they run, such as its solar sites. Any other is a fleet of one, and a store is in none. */
export function fleetsOf({ technologies, hours }: Scenario): Fleet[] {
  const keyOf = (i: number): string | number => {
    const { family, renewable, clean, profile, availability, capacityFactor } = technologies[i];
    const running = hours && (profile || [availability, capacityFactor]);
    return runsFree(technologies[i]) ? JSON.stringify([renewable, clean, family, running]) : i;
  };
  const generators = range(technologies.length).filter((i) => !isStore(technologies[i]));
  return groups(generators, keyOf).map(([, members]) => {
    const typical = technologies[members[0]];
    return { name: members.length > 1 ? `${typical.family} fleet` : typical.name, members, typical };
  });
}
