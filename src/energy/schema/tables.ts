import { type Column, specsOf } from './column';
import { FAMILY_YEAR_COLUMNS } from './families';
import { SETTING_COLUMNS } from './settings';
import { COST_COLUMNS, TECHNOLOGY_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from './technologies';
import { YEAR_COLUMNS } from './years';

interface TableSpec {
  /** As the editor names it. */
  title: string;
  /** A scenario cannot do without it. */
  required?: boolean;
  columns: Column[];
}

/** A row with no year holds in every year. */
const ANY_YEAR = { ...YEAR_COLUMNS.year, required: false };

/** Every table of a scenario, with every column that it may have. */
export const TABLES = {
  technologies: { title: 'Technologies', required: true, columns: specsOf({ ...TECHNOLOGY_COLUMNS, ...COST_COLUMNS }) },
  technology_years: {
    title: 'Costs by year',
    columns: specsOf({ name: TECHNOLOGY_COLUMNS.name, year: ANY_YEAR, ...TECHNOLOGY_YEAR_COLUMNS }),
  },
  years: { title: 'Demand and targets', required: true, columns: specsOf(YEAR_COLUMNS) },
  family_years: {
    title: 'Family limits',
    columns: specsOf({
      family: { ...TECHNOLOGY_COLUMNS.family, required: true },
      year: ANY_YEAR,
      ...FAMILY_YEAR_COLUMNS,
    }),
  },
  settings: {
    title: 'Settings',
    columns: [
      { name: 'setting', label: 'Setting', type: 'text', required: true, aliases: ['parameter', 'key', 'name'] },
      { name: 'value', label: 'Value', type: 'text' },
    ],
  },
} satisfies Record<string, TableSpec>;

export type TableName = keyof typeof TABLES;

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** The hours stand apart from the other tables, because the user names their columns. */
export type AnyTableName = TableName | 'hours';

export const ALL_TABLE_NAMES: AnyTableName[] = [...TABLE_NAMES, 'hours'];

export const columnsOf = (table: TableName): Column[] => TABLES[table].columns;

/** The rows that `settings` may have. */
export const SETTINGS = specsOf(SETTING_COLUMNS);

/** How the user wrote a column, where that is not its standard name. */
export interface Written {
  heading: string;
  unit?: string;
  /** The standard value is the written one times this. */
  factor: number;
}

/** A table with its columns under their standard names and its numbers as plain text, such as `0.6`. */
export interface ScenarioTable {
  /** Where it came from. */
  file: string;
  header: string[];
  rows: string[][];
  /** By standard name. */
  written?: Record<string, Written>;
}

type RequiredName = { [Name in TableName]: (typeof TABLES)[Name] extends { required: true } ? Name : never }[TableName];

/** A scenario as the user wrote it, before blanks are filled. It can be saved as JSON and edited. */
export type ScenarioTables = Partial<Record<AnyTableName, ScenarioTable>> & Record<RequiredName, ScenarioTable>;
