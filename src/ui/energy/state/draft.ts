import {
  type AnyTableName,
  type ScenarioTable,
  type ScenarioTables,
  TABLES,
  type TableName,
} from '../../../energy/schema/tables';
import type { Draft } from './saved-tables';
import { type Settings, work } from './work';

/** The edits to one source that are not yet applied. They are saved with the work, and last until its data changes. */
export const useDraft = (source: string): Draft | undefined =>
  work.useStore((state) => state.work.settings.drafts?.[source]);

export function editDraft(source: string, name: AnyTableName, table: ScenarioTable): void {
  const { drafts } = work.get().settings;
  work.change({ drafts: { ...drafts, [source]: { ...drafts?.[source], [name]: table } } });
}

/** The change of settings that drops the draft of `source`. */
export function withoutDraft(source: string): Pick<Settings, 'drafts'> {
  const { [source]: _dropped, ...others } = work.get().settings.drafts ?? {};
  return { drafts: Object.keys(others).length > 0 ? others : undefined };
}

/** Drops the offered columns that were left blank, so that they do not read as given. */
export function applied(tables: ScenarioTables, draft: Draft): ScenarioTables {
  const edited = Object.entries(draft).map(([name, table]) => {
    const { header, rows } = table;
    const given = tables[name as AnyTableName]?.header ?? [];
    const kept = header.map((column, index) => given.includes(column) || rows.some((row) => row[index].trim() !== ''));
    const keep = (cells: string[]): string[] => cells.filter((_, index) => kept[index]);
    const isOptional = name === 'hours' || !('required' in TABLES[name as TableName]);
    const isEmpty = rows.every((row) => row.join('').trim() === '');
    return [name, isOptional && isEmpty ? undefined : { ...table, header: keep(header), rows: rows.map(keep) }];
  });
  return { ...tables, ...Object.fromEntries(edited) };
}
