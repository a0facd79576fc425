import { create } from 'zustand';
import { type AnyTableName, type ScenarioTables, TABLES, type TableName } from '../../../energy/schema/tables';
import type { LoadedScenario } from './source';

/** Edits that have not been checked yet. They outlive a change of tab, but not a change of data. */
export const useDraft = create<{ of?: number; tables: Partial<ScenarioTables> }>(() => ({ tables: {} }));

/** Drops the offered columns that were left blank, so that they do not read as given. */
export function applied({ data }: LoadedScenario, drafts: Partial<ScenarioTables>): ScenarioTables {
  const edited = Object.entries(drafts).map(([name, draft]) => {
    const { header, rows } = draft;
    const given = data.tables[name as AnyTableName]?.header ?? [];
    const kept = header.map((column, index) => given.includes(column) || rows.some((row) => row[index].trim() !== ''));
    const keep = (cells: string[]): string[] => cells.filter((_, index) => kept[index]);
    const isOptional = name === 'hours' || !('required' in TABLES[name as TableName]);
    const isEmpty = rows.every((row) => row.join('').trim() === '');
    return [name, isOptional && isEmpty ? undefined : { ...draft, header: keep(header), rows: rows.map(keep) }];
  });
  return { ...data.tables, ...Object.fromEntries(edited) };
}
