import type { Column, RuleSpec } from './column';
import { FAMILY_YEAR_COLUMNS } from './families';
import { SETTING_COLUMNS } from './settings';
import { TECHNOLOGY_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from './technologies';
import { YEAR_COLUMNS } from './years';

const CONSTANT = { ...SETTING_COLUMNS, ...TECHNOLOGY_COLUMNS };
const YEARLY = { ...TECHNOLOGY_YEAR_COLUMNS, ...FAMILY_YEAR_COLUMNS, ...YEAR_COLUMNS };

type Declared = (typeof CONSTANT)[keyof typeof CONSTANT] | (typeof YEARLY)[keyof typeof YEARLY];

/** The input column or setting that states a rule. */
export type RuleName = Extract<Declared, { rule: object }>['name'];

export interface Rule extends RuleSpec {
  /** Of the column's values. A fraction has none. */
  unit?: string;
  /** Whether each year has a value of its own. */
  yearly: boolean;
}

function rulesIn(columns: Record<string, Column>, yearly: boolean): [string, Rule][] {
  return Object.values(columns).flatMap(({ name, unit, rule }) => (rule ? [[name, { ...rule, unit, yearly }]] : []));
}

export const RULES = Object.fromEntries([...rulesIn(CONSTANT, false), ...rulesIn(YEARLY, true)]) as Record<
  RuleName,
  Rule
>;

/** The rules with a role: those of the region's years first, and the settings last. */
export function rulesThatAre(role: Rule['role']): RuleName[] {
  return (Object.keys(RULES) as RuleName[]).filter((name) => RULES[name].role === role).reverse();
}
