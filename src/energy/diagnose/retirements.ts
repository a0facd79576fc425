import type { Conflict } from '../plan';
import type { Scenario } from '../scenario';
import { ownColumn } from './own-words';

const rule = 'planned_retirements_mw';

/** Planned retirements of capacity that cannot be there. No other rule's giving way would mend these. */
export function impossibleRetirements(scenario: Scenario): Conflict[] {
  const { technologies, years } = scenario;
  const { heading, say } = ownColumn(scenario, rule);
  return technologies.flatMap(({ name, existing, leadTimeYears, initialCapacityMw, years: planned }): Conflict[] => {
    let standingMw = initialCapacityMw;
    for (const [t, { plannedAdditionsMw, plannedRetirementsMw: asked }] of planned.entries()) {
      if (!existing && t >= leadTimeYears) break;
      const reachable = standingMw + plannedAdditionsMw;
      standingMw = reachable - asked;
      if (standingMw >= -1e-6) continue;
      const { year } = years[t];
      const message =
        `${name} is to retire ${say(asked)} in ${year}, but has only ${say(reachable)} left. ` +
        `Lower ${heading} to that or less.`;
      return [{ rule, year, subject: name, asked, reachable, shortfall: asked - reachable, remedy: 0, message }];
    }
    return [];
  });
}
