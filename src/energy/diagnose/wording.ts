import { min } from 'd3-array';
import { co2TonnesPerMwh } from '../model/fleets';
import type { Scenario, Technology } from '../scenario';
import type { RuleName } from '../schema/rules';
import { SETTINGS } from '../schema/tables';
import type { Concession } from './elastic';
import { ownColumn, ruleWords } from './own-words';

/** The plant that could help with a rule, where lack of it may be the reason. */
function helpfulPlant(rule: RuleName, subject?: string): [string, (technology: Technology) => boolean] | undefined {
  if (rule === 'renewable_target') return ['renewable plant', ({ renewable }) => renewable];
  if (rule === 'clean_target') return ['clean plant', ({ clean }) => clean];
  if (rule === 'co2_cap_t') return ['plant without emissions', (one) => co2TonnesPerMwh(one) === 0];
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
  const names = blockers.map((rule) => (rule === 'demand_mwh' ? 'demand' : `the ${ruleWords(rule)}`));
  return `given ${new Intl.ListFormat('en-GB').format(names)}`;
}

/** What fails, how nearly it can be met, why, and what to change. */
export function conflictMessage(scenario: Scenario, concession: Concession, wholeUnits: boolean): string {
  const { requirement, reachable, proven } = concession;
  const { rule, subject, value, sense, t } = requirement;
  const { year } = scenario.years[t];
  const { heading, say } = ownColumn(scenario, rule);
  const name = `${say(value)} ${ruleWords(rule)}${subject ? ` of ${subject}` : ''}`;
  const opening = `The ${name} for ${year} cannot be met${wholeUnits ? ' with whole units' : ''}`;
  const reason = reasonFor(scenario, concession);
  const why = reason ? `, ${reason}` : '';
  if (reachable === Infinity)
    return `${opening}: the amount must rise from zero${why}. Leave ${heading} blank for ${year}.`;

  const isDefault = SETTINGS.some((setting) => setting.name === rule && setting.blank === value);
  const tooHigh = sense === 'atLeast';
  const nearest = say(reachable, tooHigh ? Math.floor : Math.ceil);
  const limit = tooHigh ? `at most ${nearest} is possible` : `at least ${nearest} is needed`;
  const cure = tooHigh ? `Lower ${heading} to ${nearest} or less.` : `Raise ${heading} to ${nearest} or more.`;
  return `${opening}: ${proven ? limit : `the nearest found is ${nearest}`}${why}. ${cure}${isDefault ? ' It is a setting, and this is its default.' : ''}`;
}
