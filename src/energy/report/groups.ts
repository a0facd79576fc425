import { groups, range } from 'd3-array';
import type { Technology } from '../scenario';

/** As much of a scenario as grouping needs. */
export interface Catalogue {
  technologies: Pick<Technology, 'name' | 'family' | 'existing'>[];
  families: { name: string }[];
}

/** `age` splits each family into old and new. `technology` lists those of one family, or all of them. */
export type Grouping = { by: 'family' } | { by: 'age' } | { by: 'technology'; family?: string };

export interface Group {
  /** Unique within a grouping. */
  label: string;
  family: string;
  /** Whether all its technologies are existing ones. */
  existing: boolean;
  /** Indices into the scenario's technologies. */
  members: number[];
}

function labelOf({ name, family, existing }: Catalogue['technologies'][number], { by }: Grouping): string {
  if (by === 'technology') return name;
  return by === 'family' ? family : `${family}, ${existing ? 'old' : 'new'}`;
}

/** The groups of a scenario: families in its order, and old before new within each. */
export function groupsOf({ technologies, families }: Catalogue, grouping: Grouping): Group[] {
  const only = grouping.by === 'technology' ? grouping.family : undefined;
  const shown = range(technologies.length).filter((i) => only === undefined || technologies[i].family === only);
  const order = new Map(families.map(({ name }, index) => [name, index]));
  const rank = ({ family, existing }: Group): number => 2 * (order.get(family) ?? 0) + (existing ? 0 : 1);
  return groups(shown, (i) => labelOf(technologies[i], grouping))
    .map(([label, members]) => ({
      label,
      family: technologies[members[0]].family,
      existing: members.every((i) => technologies[i].existing),
      members,
    }))
    .sort((a, b) => rank(a) - rank(b));
}
