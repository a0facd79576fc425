import { z } from 'zod';
import { recordOf } from '../../../energy/record';
import { ALL_TABLE_NAMES, columnsOf, SETTINGS, TABLE_NAMES, type TableName } from '../../../energy/schema/tables';
import { HeadingMatcher } from '../../../tables/headings';
import { UNKNOWN_NAME } from '../../saved/unknown';

const SETTING_NAMES = new HeadingMatcher(SETTINGS);

/** The setting that a row names. An edited row may name it in any way that the reader takes. */
export const settingIn = ([name = '']: string[]): string | undefined => SETTING_NAMES.exact(name)?.name;

const anyTable = z.object({
  file: z.string(),
  header: z.array(z.string()),
  rows: z.array(z.array(z.string())),
  /** For each column that was renamed or converted, how the user wrote it. */
  written: z
    .record(z.string(), z.object({ heading: z.string(), unit: z.string().optional(), factor: z.number() }))
    .optional(),
});

function tableSchema(name: TableName): typeof anyTable {
  const isColumn = (heading: string): boolean => columnsOf(name).some((column) => column.name === heading);
  const table = anyTable.refine(({ header }) => header.every(isColumn), { path: ['header'], params: UNKNOWN_NAME });
  if (name !== 'settings') return table;
  const isKnown = (row: string[]): boolean => !row[0]?.trim() || settingIn(row) !== undefined;
  return table.refine(({ rows }) => rows.every(isKnown), { path: ['rows'], params: UNKNOWN_NAME });
}

/** A scenario's tables in saved work. */
export const tablesSchema = z.object({
  ...recordOf(TABLE_NAMES, (name) => tableSchema(name).optional()),
  technologies: tableSchema('technologies'),
  years: tableSchema('years'),
  hours: anyTable.optional(),
});

/** Tables as they stand in the editor. Their cells are checked only when they are applied. */
export const draftSchema = z.object(recordOf(ALL_TABLE_NAMES, () => anyTable.optional()));

export type Draft = z.infer<typeof draftSchema>;
