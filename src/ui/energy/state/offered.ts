import { recordOf } from '../../../energy/record';
import { DEFAULT_SETTINGS, type Settings } from '../../../energy/scenario';
import { DEMAND, TIME } from '../../../energy/schema/hours';
import { SETTING_COLUMNS } from '../../../energy/schema/settings';
import {
  type AnyTableName,
  columnsOf,
  type ScenarioTable,
  type ScenarioTables,
  TABLE_NAMES,
} from '../../../energy/schema/tables';
import { COST_COLUMNS } from '../../../energy/schema/technologies';
import { settingIn } from './saved-tables';

const isCost = (column: string): boolean => Object.values(COST_COLUMNS).some(({ name }) => name === column);

function missingSettings(rows: string[][], settings: Settings): string[][] {
  const given = rows.map(settingIn);
  return Object.entries(SETTING_COLUMNS)
    .filter(([, { name }]) => !given.includes(name))
    .map(([field, { name }]) => [name, String(settings[field as keyof Settings] ?? '')]);
}

/** A table with every column that it may have, the absent ones blank, and every setting at the value in force. */
export function offered(tables: ScenarioTables, name: AnyTableName, settings: Settings): ScenarioTable {
  if (name === 'hours') return tables.hours ?? { file: 'hours.csv', header: [TIME, DEMAND], rows: [] };
  const table = tables[name] ?? { file: `${name}.csv`, header: [], rows: [] };
  // Costs may stand in either of two tables. They are offered among the technologies only where some stand there.
  const withoutCosts = name === 'technologies' && !table.header.some(isCost);
  const missing = columnsOf(name)
    .map((column) => column.name)
    .filter((column) => !table.header.includes(column) && !(withoutCosts && isCost(column)));
  const rows = table.rows.map((row) => [...row, ...missing.map(() => '')]);
  if (name === 'settings') rows.push(...missingSettings(rows, settings));
  return { ...table, header: [...table.header, ...missing], rows };
}

/** The same scenario, as a template that shows all that can be filled in. */
export const withAllOffered = (tables: ScenarioTables): ScenarioTables => ({
  ...tables,
  ...recordOf(TABLE_NAMES, (name) => offered(tables, name, DEFAULT_SETTINGS)),
});
