import { groups, range } from 'd3-array';
import type { Scenario, Technology, TechnologyYear } from '../scenario';

/** Technologies that no rule or price tells apart once they are built. They share one generation column. */
export interface Fleet {
  name: string;
  /** Indices into the scenario's technologies. */
  members: number[];
  /** Any member: its family, flags and running costs hold for all. */
  typical: Technology;
}

export const fuelUsdPerMwh = (technology: Technology, year: TechnologyYear): number =>
  technology.heatRateMmbtuPerMwh * year.fuelPriceUsdPerMmbtu;

const runsFree = (technology: Technology): boolean =>
  technology.years.every((year) => year.variableOmUsdPerMwh === 0 && fuelUsdPerMwh(technology, year) === 0);

/** Pools those of a family that cost nothing to run, such as its solar sites. Any other is a fleet of one. */
export function fleetsOf({ technologies }: Scenario): Fleet[] {
  const keyOf = (i: number): string | number => {
    const { family, renewable, clean } = technologies[i];
    return runsFree(technologies[i]) ? `${renewable} ${clean} ${family}` : i;
  };
  return groups(range(technologies.length), keyOf).map(([, members]) => {
    const typical = technologies[members[0]];
    return { name: members.length > 1 ? `${typical.family} fleet` : typical.name, members, typical };
  });
}
