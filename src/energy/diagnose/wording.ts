import { min } from 'd3-array';
import { format } from 'd3-format';
import type { Scenario, Technology } from '../scenario';
import { RULES, type RuleName } from '../schema/rules';
import type { Concession } from './elastic';

/** Four significant digits, rounded to the side on which the value still works. */
function safely(value: number, round: (value: number) => number): number {
  if (Math.abs(value) < 1e-9) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3);
  return round(Number((value / step).toFixed(6))) * step;
}

export function inUnitOf(rule: RuleName, value: number): string {
  if (rule.endsWith('_mwh')) return `${format(',.10~r')(value)} MWh`;
  return rule.endsWith('_mw') ? `${format(',.10~r')(value)} MW` : `${format(',.8~r')(100 * value)}%`;
}

/** The plant that could help with a rule, where lack of it may be the reason. */
function helpfulPlant(rule: RuleName, subject?: string): [string, (technology: Technology) => boolean] | undefined {
  if (rule === 'renewable_target') return ['renewable plant', ({ renewable }) => renewable];
  if (rule === 'clean_target') return ['clean plant', ({ clean }) => clean];
  if (rule === 'demand_mwh') return ['plant', () => true];
  if (rule !== 'min_share' && rule !== 'min_generation_mwh') return undefined;
  return [`${subject} plant`, ({ family, renewable }) => renewable && family === subject];
}

function reasonFor({ technologies, years }: Scenario, { requirement, blockers }: Concession): string | undefined {
  const helpful = helpfulPlant(requirement.rule, requirement.subject);
  if (helpful) {
    const [plant, helps] = helpful;
    const buildable = technologies.filter(
      (one) => helps(one) && !one.existing && (one.potentialMw ?? Infinity) >= one.unitSizeMw,
    );
    const soonest = min(buildable, ({ leadTimeYears }) => leadTimeYears);
    if (soonest === undefined) return `because no new ${plant} can be built`;
    if (soonest > requirement.t) return `because no new ${plant} can run before ${years[0].year + soonest}`;
  }
  if (blockers.length === 0) return undefined;
  const names = blockers.map((rule) => (rule === 'demand_mwh' ? 'demand' : `the ${RULES[rule].label.toLowerCase()}`));
  return `given ${new Intl.ListFormat('en-GB').format(names)}`;
}

/** What fails, how nearly it can be met, why, and what to change. */
export function conflictMessage(scenario: Scenario, concession: Concession, wholeUnits: boolean): string {
  const { requirement, reachable, proven } = concession;
  const { rule, subject, value, sense, t } = requirement;
  const { year } = scenario.years[t];
  const name = `${inUnitOf(rule, value)} ${RULES[rule].label.toLowerCase()}${subject ? ` of ${subject}` : ''}`;
  const opening = `The ${name} for ${year} cannot be met${wholeUnits ? ' with whole units' : ''}`;
  const reason = reasonFor(scenario, concession);
  const why = reason ? `, ${reason}` : '';
  if (reachable === Infinity)
    return `${opening}: the amount must rise from zero${why}. Leave ${rule} blank for ${year}.`;

  const tooHigh = sense === 'atLeast';
  const nearest = inUnitOf(rule, safely(reachable, tooHigh ? Math.floor : Math.ceil));
  const limit = tooHigh ? `at most ${nearest} is possible` : `at least ${nearest} is needed`;
  const cure = tooHigh ? `Lower ${rule} to ${nearest} or less.` : `Raise ${rule} to ${nearest} or more.`;
  return `${opening}: ${proven ? limit : `the nearest found is ${nearest}`}${why}. ${cure}`;
}
