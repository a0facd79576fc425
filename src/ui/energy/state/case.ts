import { groups } from 'd3-array';
import type { Plan, SolveLimits } from '../../../energy/plan';
import { budgetMaxima, type Protection, protectionAt, protectionKey } from '../../../energy/protection';
import { type Balance, balanceOf, type Grouping, withoutHours } from '../../../energy/report';
import { type CostBasis, type Hours, hasHours, type Scenario } from '../../../energy/scenario';
import { UNCERTAIN, UNCERTAIN_COSTS, type UncertainCost } from '../../../energy/schema/costs';
import { list, percent, shortNumber, whole } from '../../format';
import { bulky } from '../../state/job';
import { effortOf } from './effort';
import type { LoadedScenario } from './source';
import type { Settings } from './work';

/** A scenario as the solver gets it. Balanced by the year, its hours are set aside. */
export type BalancedScenario = LoadedScenario & { hoursAside?: Hours };

/** All that decides a plan. */
export interface Case {
  loaded: BalancedScenario;
  protection: Protection;
  costBasis: CostBasis;
  limits: SolveLimits;
}

export interface SolvedCase {
  input: Case;
  plan: Plan;
}

/** The input of a job that works on a plan. */
export type PlanInput = Case & { plan: Plan };

export const planInput = ({ input, plan }: SolvedCase): PlanInput => ({ ...input, plan: bulky(plan) });

export const BALANCE_NAMES: Record<Balance, string> = { hour: 'By the hour', year: 'By the year' };

export const BASIS_NAMES: Record<CostBasis, string> = { published: 'As published', 'present-value': 'Present value' };

/** The kinds of cost of which the scenario has a price to protect against. */
export function budgetedCosts(scenario: Scenario): UncertainCost[] {
  const maxima = budgetMaxima(scenario);
  return UNCERTAIN_COSTS.filter((cost) => maxima[cost] > 0);
}

export function protectionOf(scenario: Scenario, settings: Settings): Protection {
  const { budgets, demandYears } = protectionAt(scenario, settings.gamma);
  const maxima = budgetMaxima(scenario);
  for (const cost of UNCERTAIN_COSTS) budgets[cost] = Math.min(settings[cost] ?? budgets[cost], maxima[cost]);
  return {
    budgets,
    demandYears: scenario.years.map(({ year }, t) => settings.demandYears?.includes(year) ?? demandYears[t]),
  };
}

const yearlyForms = new WeakMap<LoadedScenario, BalancedScenario>();

/** To jobs and caches the yearly form is other data, so it has an id of its own. */
function byTheYear(loaded: LoadedScenario): BalancedScenario {
  const { id, value } = loaded;
  if (!hasHours(value.scenario)) return loaded;
  const yearly = yearlyForms.get(loaded) ?? {
    ...loaded,
    id: -id,
    value: { ...value, scenario: withoutHours(value.scenario) },
    hoursAside: value.scenario.hours,
  };
  yearlyForms.set(loaded, yearly);
  return yearly;
}

/** The scenario's table of hours, whether or not the plan is held to it. */
export const hoursOf = ({ value, hoursAside }: BalancedScenario): Hours | undefined =>
  value.scenario.hours ?? hoursAside;

/** Such as "by the hour", for a scenario that offers the choice. */
export const balanceWords = (loaded: BalancedScenario): string | undefined =>
  hoursOf(loaded) && BALANCE_NAMES[balanceOf(loaded.value.scenario)].toLowerCase();

export function caseOf(given: LoadedScenario, settings: Settings): Case {
  const loaded = settings.balance === 'year' ? byTheYear(given) : given;
  const { scenario } = loaded.value;
  const { gap, timeLimitS } = effortOf(scenario, settings);
  return {
    loaded,
    protection: protectionOf(scenario, settings),
    costBasis: settings.costBasis ?? scenario.settings.costBasis,
    limits: { gap, timeLimitS },
  };
}

export const atGamma = (input: Omit<Case, 'protection'>, gamma: number): Case => ({
  loaded: input.loaded,
  protection: protectionAt(input.loaded.value.scenario, gamma),
  costBasis: input.costBasis,
  limits: input.limits,
});

export function groupingOf(
  { families }: Scenario,
  { grouping, family }: Pick<Settings, 'grouping' | 'family'>,
): Grouping {
  if (grouping !== 'technology') return { by: grouping };
  return { by: grouping, family: families.some(({ name }) => name === family) ? family : undefined };
}

/** Such as "2027 to 2030 and 2035". */
export function yearRuns(years: number[]): string {
  const runs = groups(years, (year, index) => year - index).map(([, run]) => run);
  return list(runs.map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : String(run[0])))) || 'no year';
}

/** "Γ = 30%" where `gamma` gives this protection, and the budgets themselves otherwise. */
export function describeProtection({ loaded, protection }: Case, gamma: number): string {
  const { scenario } = loaded.value;
  const same = (percentage: number): boolean =>
    protectionKey(protectionAt(scenario, percentage)) === protectionKey(protection);
  const match = [gamma, ...Array(101).keys()].find(same);
  if (match !== undefined) return `Γ = ${shortNumber(match)}%`;
  const budgets = budgetedCosts(scenario).map((cost) => `${whole(protection.budgets[cost])} ${UNCERTAIN[cost].prices}`);
  const years = scenario.years.filter((_, t) => protection.demandYears[t]).map(({ year }) => year);
  return `budgets of ${list(budgets)}, with high demand in ${yearRuns(years)}`;
}

/** Rounded up, so that it never claims more than was proven. */
export const gapWords = (gap: number): string => percent(Math.max(0, Math.ceil(gap * 1e4 - 1e-6)) / 1e4);

export function describeProof(scenario: Scenario, { status, gap }: Plan): string {
  const proof = `proven within ${gapWords(gap)} of the least cost`;
  if (!hasHours(scenario)) return status === 'preview' ? 'Preview, with fractions of units' : `Whole units, ${proof}`;
  if (status === 'preview') return 'Preview: fractions of units, hours not yet checked, cost some percent low';
  return `Whole units, checked in every hour, ${proof}`;
}

const ORIGINS = {
  california: ' (a reconstruction; 21% of its values are assumed)',
  'california-hourly': ' (a reconstruction, with assumed values and a made-up offshore wind series)',
  island: ' (made-up data)',
  'island-hourly': ' (made-up data)',
};

export function describeScenario({ loaded, costBasis }: Omit<Case, 'protection' | 'limits'>): string {
  const { data, source, value } = loaded;
  const balance = balanceWords(loaded);
  const { years } = value.scenario;
  const name = `${data.label}${source === 'edited' ? ', edited' : ''}${data.example ? ORIGINS[data.example] : ''}`;
  return `Scenario: ${name}, ${years[0].year} to ${years.at(-1)?.year}${balance ? `, balanced ${balance}` : ''}. Cost basis: ${BASIS_NAMES[costBasis].toLowerCase()}.`;
}

/** The settings behind a plan, for exports and reports. */
export const describeCase = ({ input, plan }: SolvedCase, gamma: number): string =>
  `${describeScenario(input)} Protection: ${describeProtection(input, gamma)}. ${describeProof(input.loaded.value.scenario, plan)}.`;
