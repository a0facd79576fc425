import { greatest, groups } from 'd3-array';
import type { Solver } from '../../solver/solver';
import { buildRules } from '../model/build';
import type { Conflict, Infeasible } from '../plan';
import type { Scenario } from '../scenario';
import { RULES, type RuleName, rulesThatAre } from '../schema/rules';
import type { Clock } from '../solve/clock';
import { type Concession, Elastic } from './elastic';
import { type HasPlan, largestGammaPercent } from './largest-gamma';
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
    return {
      rule,
      year: scenario.years[t].year,
      subject,
      asked: value,
      reachable: worst.reachable,
      shortfall: shortfallOf(worst),
      remedy,
      message: conflictMessage(scenario, worst, wholeUnits),
    };
  });
}

type Findings = Pick<Infeasible, 'conflicts' | 'wholeUnitsOnly'>;

function findConflicts(solver: Solver, scenario: Scenario, demandYears: boolean[], clock: Clock): Findings {
  const withElastic = <Result>(wholeUnits: boolean, use: (elastic: Elastic) => Result): Result => {
    const elastic = new Elastic(solver, buildRules(scenario, demandYears), wholeUnits, clock);
    try {
      return use(elastic);
    } finally {
      elastic.dispose();
    }
  };
  const wholeUnitsOnly = withElastic(false, (elastic) => elastic.holds());
  const conflicts = withElastic(wholeUnitsOnly, remedies).flatMap((concessions, remedy) =>
    conflictsOf(scenario, concessions, remedy, wholeUnitsOnly),
  );
  return { conflicts, wholeUnitsOnly };
}

function summaryOf({ conflicts, wholeUnitsOnly }: Findings, largestPercent?: number): string {
  return [
    wholeUnitsOnly ? 'No plan meets every rule with whole units.' : 'No plan meets every rule.',
    largestPercent !== undefined &&
      `It is the protection against high demand that fails: there is a plan for Γ up to ${largestPercent}%.`,
    !wholeUnitsOnly && conflicts.length > 0 && 'Whole units may need a little more room than the figures given.',
    conflicts.length === 0 && 'The rule at fault was not found in the time allowed. Try a longer time limit.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says why a scenario that is known to have no plan has none. */
export function diagnose(
  solver: Solver,
  scenario: Scenario,
  demandYears: boolean[],
  clock: Clock,
  hasPlan: HasPlan,
): Infeasible {
  const conflicts = impossibleRetirements(scenario);
  const findings =
    conflicts.length > 0
      ? { conflicts, wholeUnitsOnly: false }
      : findConflicts(solver, scenario, demandYears, clock.part(0.6));
  const largest = demandYears.includes(true) ? largestGammaPercent(scenario, hasPlan) : undefined;
  return { status: 'infeasible', summary: summaryOf(findings, largest), ...findings, largestGammaPercent: largest };
}
