import { DEFAULT_LIMITS, HOURLY_LIMITS, type SolveLimits } from '../plan';
import { hasHours, type Scenario } from '../scenario';

/** Whether a plan must serve every hour, or only each year's total. */
export const BALANCES = ['hour', 'year'] as const;

export type Balance = (typeof BALANCES)[number];

export const balanceOf = (scenario: Scenario): Balance => (hasHours(scenario) ? 'hour' : 'year');

export const withoutHours = ({ hours: _, ...scenario }: Scenario): Scenario => scenario;

/** The usual distance between the values of Γ in a study, in percent. */
export const STUDY_STEPS: Record<Balance, number> = { hour: 25, year: 10 };

export const defaultLimits = (scenario: Scenario): SolveLimits => (hasHours(scenario) ? HOURLY_LIMITS : DEFAULT_LIMITS);
