import { type RowOf, rowOf } from './schema/column';
import type { FAMILY_YEAR_COLUMNS } from './schema/families';
import { SETTING_COLUMNS } from './schema/settings';
import type { Written } from './schema/tables';
import type { TECHNOLOGY_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from './schema/technologies';
import type { YEAR_COLUMNS } from './schema/years';

/**
 * A checked scenario, whose fields are declared in `schema/`. Shares, rates and deviations are fractions; a deviation
 * is half the range over the nominal value. Every `years` array runs over the whole horizon, in order.
 */
export interface Scenario {
  technologies: Technology[];
  families: Family[];
  years: Year[];
  settings: Settings;
  /** With these, a plan must serve every hour. Without them, it balances energy by the year. */
  hours?: Hours;
  /** By standard name, for messages in the user's own words and units. */
  written?: Record<string, Written>;
}

/** Even steps that repeat in a loop and stand for every year. Series are as written: the model divides each by its mean. */
export interface Hours {
  stepHours: number;
  /** The start of each step on demand's clock, such as `2023-01-01 00:00`. */
  times: string[];
  demand: Float64Array;
  /** Under the names that technologies give as their `profile`. */
  profiles: Map<string, Float64Array>;
}

export type HourlyScenario = Scenario & { hours: Hours };

export const hasHours = (scenario: Scenario): scenario is HourlyScenario => scenario.hours !== undefined;

export const isStore = ({ storageHours }: Technology): boolean => storageHours !== null;

export interface Technology extends RowOf<typeof TECHNOLOGY_COLUMNS> {
  years: TechnologyYear[];
}

/** Every family that a technology names has an entry, in order of first mention. */
export interface Family {
  name: string;
  years: FamilyYear[];
}

export type TechnologyYear = RowOf<typeof TECHNOLOGY_YEAR_COLUMNS>;
export type FamilyYear = RowOf<typeof FAMILY_YEAR_COLUMNS>;
export type Year = RowOf<typeof YEAR_COLUMNS>;
export type Settings = RowOf<typeof SETTING_COLUMNS>;
export type CostBasis = Settings['costBasis'];

export const COST_BASES = SETTING_COLUMNS.costBasis.choices;
export const DEFAULT_SETTINGS: Settings = rowOf(SETTING_COLUMNS);

/** Whether the scenario says what anything emits. If not, its emissions are unknown rather than zero. */
export function hasEmissions({ technologies, years }: Scenario): boolean {
  return technologies.some((one) => one.co2KgPerMmbtu > 0) || years.some((year) => year.importCo2TonnesPerMwh > 0);
}
