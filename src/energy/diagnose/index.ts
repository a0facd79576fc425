import { ascending, greatest, groups } from 'd3-array';
import type { Solver } from '../../solver/solver';
import { listed } from '../../tables/wording';
import type { EnergyModel } from '../model/model';
import type { Conflict, Infeasible } from '../plan';
import type { Scenario } from '../scenario';
import { RULES, type RuleName, rulesThatAre } from '../schema/rules';
import type { Clock } from '../solve/clock';
import { type Concession, Elastic } from './elastic';
import { type HasPlan, largestGammaPercent } from './largest-gamma';
import { ownColumn, ruleWords } from './own-words';
import { impossibleRetirements } from './retirements';
import { conflictMessage } from './wording';

const [TARGET_RULES, LIMIT_RULES] = [rulesThatAre('target'), rulesThatAre('limit')];

/** Each tier of rules weighs a hundred times the one before, so that it gives way only where those cannot. */
const weighted = (...tiers: RuleName[][]): Map<RuleName, number> =>
  new Map(tiers.flatMap((rules, tier) => rules.map((rule): [RuleName, number] => [rule, 100 ** tier])));

/** The ways out: the targets, and each limit that would do by itself; failing those, several, and demand last. */
function remedies(elastic: Elastic): Concession[][] {
  const remedy = (...tiers: RuleName[][]): Concession[][] => {
    const concessions = elastic.concessions(weighted(...tiers));
    return concessions?.length ? [concessions] : [];
  };
  const simple = [...remedy(TARGET_RULES), ...LIMIT_RULES.flatMap((rule) => remedy([rule]))];
  if (simple.length > 0) return simple;
  const withoutDemand = remedy(TARGET_RULES, LIMIT_RULES);
  return withoutDemand.length > 0 ? withoutDemand : remedy(TARGET_RULES, LIMIT_RULES, rulesThatAre('demand'));
}

const shortfallOf = ({ requirement, reachable }: Concession): number => Math.abs(requirement.value - reachable);

/** One conflict for each cell of the input: its worst, where it stands behind several rows. */
function conflictsOf(scenario: Scenario, concessions: Concession[], remedy: number, wholeUnits: boolean): Conflict[] {
  const cellOf = ({ requirement: { rule, t, subject } }: Concession): string =>
    [rule, RULES[rule].yearly ? t : '', subject].join('/');
  return groups(concessions, cellOf).map(([, ofCell]) => {
    const worst = greatest(ofCell, shortfallOf) ?? ofCell[0];
    const { rule, t, subject, value } = worst.requirement;
    const own = scenario.written?.[rule];
    const written = own && {
      heading: own.heading,
      unit: own.unit,
      asked: value / own.factor,
      reachable: worst.reachable / own.factor,
    };
    return {
      rule,
      year: scenario.years[t].year,
      subject,
      asked: value,
      reachable: worst.reachable,
      shortfall: shortfallOf(worst),
      remedy,
      ...(written && { written }),
      message: conflictMessage(scenario, worst, wholeUnits),
    };
  });
}

type Findings = Pick<Infeasible, 'conflicts' | 'wholeUnitsOnly'> & { outOfTime?: boolean };

function findConflicts(solver: Solver, scenario: Scenario, rules: () => EnergyModel, clock: Clock): Findings {
  let outOfTime = false;
  const withElastic = <Result>(wholeUnits: boolean, use: (elastic: Elastic) => Result): Result => {
    const elastic = new Elastic(solver, rules(), wholeUnits, clock);
    try {
      return use(elastic);
    } finally {
      if (elastic.wasCutShort) outOfTime = true;
      elastic.dispose();
    }
  };
  const wholeUnitsOnly = withElastic(false, (elastic) => elastic.holds());
  const conflicts = withElastic(wholeUnitsOnly, remedies).flatMap((concessions, remedy) =>
    conflictsOf(scenario, concessions, remedy, wholeUnitsOnly),
  );
  return { conflicts, wholeUnitsOnly, outOfTime };
}

/** Names the rules of the preferred remedy, each with the first year in which it fails. */
function verdictOf(scenario: Scenario, { conflicts, wholeUnitsOnly }: Findings): string {
  const preferred = conflicts.filter(({ remedy }) => remedy === 0);
  const rules = groups(preferred, ({ rule }) => rule).map(([rule, ofRule]) => {
    const years = [...new Set(ofRule.map(({ year }) => year))].sort(ascending);
    const when = years.length === 1 ? `in ${years[0]}` : `in ${years.length} years from ${years[0]}`;
    return `the ${ruleWords(rule)} (${ownColumn(scenario, rule).heading}) ${when}`;
  });
  return `No plan ${wholeUnitsOnly ? 'with whole units ' : ''}meets ${listed(rules) || 'every rule'}.`;
}

function summaryOf(scenario: Scenario, findings: Findings, largestPercent?: number): string {
  const sentences = [verdictOf(scenario, findings)];
  if (largestPercent !== undefined) {
    sentences.push(
      `It is the protection against high demand that fails: there is a plan for Γ up to ${largestPercent}%.`,
    );
  }
  if (findings.conflicts.length > 0) {
    if (!findings.wholeUnitsOnly) sentences.push('Whole units may need a little more room than the figures given.');
  } else if (findings.outOfTime) {
    sentences.push(
      'Time ran out before the rule at fault was found. A longer time limit may name it, but will give no plan.',
    );
  } else {
    sentences.push('No one rule is missed by a measurable amount. Ease the tightest target or limit a little.');
  }
  return sentences.join(' ');
}

/** Says why a scenario that is known to have no plan has none. */
export function diagnose(
  solver: Solver,
  scenario: Scenario,
  demandYears: boolean[],
  clock: Clock,
  { hasPlan, rules }: { hasPlan: HasPlan; rules: (demandYears: boolean[]) => EnergyModel },
): Infeasible {
  const retirements = impossibleRetirements(scenario);
  const findings: Findings =
    retirements.length > 0
      ? { conflicts: retirements, wholeUnitsOnly: false }
      : findConflicts(solver, scenario, () => rules(demandYears), clock.part(0.6));
  const largest = demandYears.includes(true) ? largestGammaPercent(scenario, hasPlan) : undefined;
  const { conflicts, wholeUnitsOnly } = findings;
  return {
    status: 'infeasible',
    summary: summaryOf(scenario, findings, largest),
    conflicts,
    wholeUnitsOnly,
    largestGammaPercent: largest,
  };
}
