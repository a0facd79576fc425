import { groups } from 'd3-array';
import type { Plan, SolveLimits } from '../../energy/plan';
import { budgetMaxima, type Protection, protectionAt, protectionKey } from '../../energy/protection';
import type { Grouping } from '../../energy/report';
import type { CostBasis, Scenario } from '../../energy/scenario';
import { UNCERTAIN, UNCERTAIN_COSTS, type UncertainCost } from '../../energy/schema/costs';
import { list, percent, shortNumber, whole } from '../format';
import type { LoadedScenario } from './source';
import type { Settings } from './work';

/** All that decides a plan. */
export interface Case {
  loaded: LoadedScenario;
  protection: Protection;
  costBasis: CostBasis;
  limits: SolveLimits;
}

export interface SolvedCase {
  input: Case;
  plan: Plan;
}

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

export function caseOf(loaded: LoadedScenario, settings: Settings): Case {
  const { scenario } = loaded.value;
  return {
    loaded,
    protection: protectionOf(scenario, settings),
    costBasis: settings.costBasis ?? scenario.settings.costBasis,
    limits: { gap: settings.gap, timeLimitS: settings.timeLimitS },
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

export const describeProof = ({ status, gap }: Plan): string =>
  status === 'preview'
    ? 'Preview, with fractions of units'
    : `Whole units, proven within ${gapWords(gap)} of the least cost`;

const ORIGINS = {
  california: ' (a reconstruction; 21% of its values are assumed)',
  'california-hourly': ' (a reconstruction; 21% of its values are assumed)',
  island: ' (made-up data)',
};

export function describeScenario({
  loaded: { data, source, value },
  costBasis,
}: Omit<Case, 'protection' | 'limits'>): string {
  const { years } = value.scenario;
  const name = `${data.label}${source === 'edited' ? ', edited' : ''}${data.example ? ORIGINS[data.example] : ''}`;
  return `Scenario: ${name}, ${years[0].year} to ${years.at(-1)?.year}. Cost basis: ${BASIS_NAMES[costBasis].toLowerCase()}.`;
}

/** The settings behind a plan, for exports and reports. */
export const describeCase = ({ input, plan }: SolvedCase, gamma: number): string =>
  `${describeScenario(input)} Protection: ${describeProtection(input, gamma)}. ${describeProof(plan)}.`;
