import type { Scenario, TechnologyYear } from './scenario';

export const UNCERTAIN_COSTS = ['fuel', 'variableOm', 'fixedOm', 'imports'] as const;
export type UncertainCost = (typeof UNCERTAIN_COSTS)[number];

/** For each kind of cost, how many of its prices may be at their worst at once: the Γ of (3.30). */
export type Budgets = Record<UncertainCost, number>;

/** What a plan must withstand. */
export interface Protection {
  budgets: Budgets;
  /** For each year of the horizon, whether the plan must cover the top of its demand range: the Γₜ of (3.31). */
  demandYears: boolean[];
}

/** The largest value of each budget (section 3.4.3). */
export function budgetMaxima({ technologies, years }: Scenario): Budgets {
  const paying = (price: (year: TechnologyYear) => number): number =>
    technologies.filter((technology) => technology.years.some((year) => price(year) !== 0)).length;
  return {
    fuel: years.length * paying((year) => year.fuelPriceUsdPerMmbtu),
    variableOm: years.length * paying((year) => year.variableOmUsdPerMwh),
    fixedOm: years.length * technologies.length,
    imports: years.length,
  };
}

/** Γ as a percentage (section 3.4.3): that part of each budget, rounded half up, and of the years, from the last. */
export function protectionAt(scenario: Scenario, percent: number): Protection {
  // The nudge keeps an exact half from rounding down when the percentage has no exact binary form.
  const part = (whole: number): number => Math.round((percent * whole) / 100 + 1e-9);
  const { fuel, variableOm, fixedOm, imports } = budgetMaxima(scenario);
  const firstProtected = scenario.years.length - part(scenario.years.length);
  return {
    budgets: { fuel: part(fuel), variableOm: part(variableOm), fixedOm: part(fixedOm), imports: part(imports) },
    demandYears: scenario.years.map((_, t) => t >= firstProtected),
  };
}

/** Equal for equal protections. */
export function protectionKey({ budgets, demandYears }: Protection): string {
  return [...UNCERTAIN_COSTS.map((cost) => budgets[cost]), demandYears.map(Number).join('')].join('/');
}
