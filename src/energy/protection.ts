import { recordOf } from './record';
import type { Scenario } from './scenario';
import { UNCERTAIN, UNCERTAIN_COSTS, type UncertainCost } from './schema/costs';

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
  return recordOf(UNCERTAIN_COSTS, (kind) => {
    const cost = UNCERTAIN[kind];
    if (cost.paidOn === 'imports') return years.length;
    return years.length * technologies.filter((technology) => technology.years.some(cost.counts)).length;
  });
}

/** Γ as a percentage (section 3.4.3): that part of each budget, rounded half up, and of the years, from the last. */
export function protectionAt(scenario: Scenario, percent: number): Protection {
  // The nudge keeps an exact half from rounding down when the percentage has no exact binary form.
  const part = (whole: number): number => Math.round((percent * whole) / 100 + 1e-9);
  const maxima = budgetMaxima(scenario);
  const firstProtected = scenario.years.length - part(scenario.years.length);
  return {
    budgets: recordOf(UNCERTAIN_COSTS, (kind) => part(maxima[kind])),
    demandYears: scenario.years.map((_, t) => t >= firstProtected),
  };
}

/** The demand that a plan must cover in each year. */
export function protectedDemandMwh({ years }: Scenario, { demandYears }: Protection): number[] {
  return years.map(({ demandMwh, demandDeviation }, t) =>
    demandYears[t] ? demandMwh + demandMwh * demandDeviation : demandMwh,
  );
}

/** Equal for equal protections. */
export function protectionKey({ budgets, demandYears }: Protection): string {
  return [...UNCERTAIN_COSTS.map((cost) => budgets[cost]), demandYears.map(Number).join('')].join('/');
}
