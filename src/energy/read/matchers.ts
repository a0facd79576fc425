import type { ColumnSpec } from '../../tables/column-spec';
import type { HeadingMatcher } from '../../tables/headings';
import type { TableOverrides } from '../../tables/overrides';
import { type ColumnChoice, IGNORE, UnitHeadingMatcher } from '../../tables/unit-headings';
import { columnsOf, SETTINGS, TABLE_NAMES, type TableName } from '../schema/tables';
import type { HoursChoices } from './hours/choices';

/** Values of technologies in a long table, or with years across the top. They join the two tables of technologies. */
export const PARAMETERS = 'parameters';

export const HOURS = 'hours';

export const FILE_KINDS = [...TABLE_NAMES, HOURS, PARAMETERS, IGNORE] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** What the user says of an upload, where the reader's guess is wrong or it has none. */
export interface ReadOverrides extends TableOverrides {
  /** A file is given by its name, or a sheet's, with or without its folder and ending. */
  tables?: { file: string; kind: FileKind }[];
  columns?: ColumnChoice[];
  hours?: HoursChoices;
}

const [TECHNOLOGY, YEAR, ...YEARLY] = columnsOf('technology_years');

const UNIT: ColumnSpec = { name: 'unit', label: 'Unit', type: 'text', aliases: ['units'] };

/** The columns of a table of parameters. */
export const LAYOUT_COLUMNS: ColumnSpec[] = [
  { ...TECHNOLOGY, aliases: ['tech', 'technology name'] },
  YEAR,
  {
    name: 'parameter',
    label: 'Parameter',
    type: 'text',
    aliases: ['param', 'variable', 'attribute', 'metric', 'item'],
  },
  { name: 'value', label: 'Value', type: 'number', synonyms: ['val', 'cost', 'amount'] },
  UNIT,
];

/** What such a table may give. */
export const PARAMETER_COLUMNS: ColumnSpec[] = [
  ...columnsOf('technologies').filter(({ name }) => name !== TECHNOLOGY.name),
  ...YEARLY.filter(({ name }) => !columnsOf('technologies').some((column) => column.name === name)),
];

export const isYearly = (column: ColumnSpec): boolean => YEARLY.some(({ name }) => name === column.name);

/** A table of parameters may bring what `technologies` needs, so that is asked for once they are joined. */
const TECHNOLOGIES_ALONE = columnsOf('technologies').map((column) => ({
  ...column,
  required: column.name === TECHNOLOGY.name,
}));

export type Matchers = Record<TableName | 'technologiesAlone' | 'setting' | 'layout' | 'parameter', HeadingMatcher>;

export function matchersFor(choices: ColumnChoice[] = []): Matchers {
  const matcher = (specs: ColumnSpec[]): HeadingMatcher => new UnitHeadingMatcher(specs, choices);
  const tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, matcher(columnsOf(name))]));
  return {
    ...(tables as Record<TableName, HeadingMatcher>),
    settings: matcher([...columnsOf('settings'), UNIT]),
    technologiesAlone: matcher(TECHNOLOGIES_ALONE),
    setting: matcher(SETTINGS),
    layout: matcher(LAYOUT_COLUMNS),
    parameter: matcher(PARAMETER_COLUMNS),
  };
}

export const MATCHERS = matchersFor();
