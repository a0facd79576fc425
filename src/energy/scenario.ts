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
  /** By standard name, for messages in the user's own words and units. */
  written?: Record<string, Written>;
}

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
