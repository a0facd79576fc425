import { create } from 'zustand';
import { columnsOf, type ScenarioTable, type ScenarioTables, type TableName } from '../../energy/schema/tables';
import { COST_COLUMNS } from '../../energy/schema/technologies';
import type { LoadedScenario } from './source';

/** Edits that have not been checked yet. They outlive a change of tab, but not a change of data. */
export const useDraft = create<{ of?: number; tables: Partial<ScenarioTables> }>(() => ({ tables: {} }));

/** A table as the editor shows it: with the columns and the settings that the file left out. */
export function editable({ data, value }: LoadedScenario, name: TableName): ScenarioTable {
  const table = data.tables[name] ?? { file: `${name}.csv`, header: [], rows: [] };
  const belongs = (column: string): boolean =>
    name !== 'technologies' || !Object.values(COST_COLUMNS).some((cost) => cost.name === column);
  const missing = columnsOf(name)
    .map((column) => column.name)
    .filter((column) => belongs(column) && !table.header.includes(column));
  const rows = table.rows.map((row) => [...row, ...missing.map(() => '')]);
  if (name === 'settings') {
    const { transmissionLoss, reserveMargin, discountRate } = value.scenario.settings;
    const all = { transmission_loss: transmissionLoss, reserve_margin: reserveMargin, discount_rate: discountRate };
    for (const [setting, number] of Object.entries(all))
      if (!rows.some(([given]) => given === setting)) rows.push([setting, String(number)]);
  }
  return { ...table, header: [...table.header, ...missing], rows };
}

/** Drops the offered columns that were left blank, so that they do not read as given. */
export function applied({ data }: LoadedScenario, drafts: Partial<ScenarioTables>): ScenarioTables {
  const edited = Object.entries(drafts).map(([name, { file, header, rows }]) => {
    const given = data.tables[name as TableName]?.header ?? [];
    const kept = header.map((column, index) => given.includes(column) || rows.some((row) => row[index].trim() !== ''));
    const keep = (cells: string[]): string[] => cells.filter((_, index) => kept[index]);
    const optional = name !== 'technologies' && name !== 'years';
    return [
      name,
      optional && rows.every((row) => row.join('').trim() === '')
        ? undefined
        : { file, header: keep(header), rows: rows.map(keep) },
    ];
  });
  return { ...data.tables, ...Object.fromEntries(edited) };
}
