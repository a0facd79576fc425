import { tableOf } from '../../tables/grid';
import type { HeadedTable } from '../../tables/headed-table';
import { InputError } from '../../tables/input';
import type { DecimalMark } from '../../tables/overrides';
import { counted } from '../../tables/wording';
import { ALL_TABLE_NAMES, type AnyTableName, type ScenarioTable, type ScenarioTables } from '../schema/tables';
import { currencyOfTables } from './currency';
import { MATCHERS, type Matchers } from './matchers';
import type { ParameterSource } from './parameters';

/** A table on its way to being checked. */
export interface Source {
  table: HeadedTable;
  matchers: Matchers;
  decimal?: DecimalMark;
  /** What is known of a table that was read before. */
  stored?: Pick<ScenarioTable, 'written'> & { currency?: string };
}

export type Sources = Partial<Record<AnyTableName, Source>> & { parameters?: ParameterSource[] };

/** Rows are numbered as in the downloaded file, whose first row is the header. */
export function storedSource({ file, header, rows, written }: ScenarioTable, currency?: string): Source {
  const numbered = rows.map((cells, index) => ({
    number: index + 2,
    cells: header.map((_, column) => (cells[column] ?? '').trim()),
  }));
  const table = tableOf(
    { file, rows: [], notes: [] },
    header,
    numbered.filter(({ cells }) => cells.some((cell) => cell !== '')),
  );
  return {
    table: { ...table, header: { number: 1, cells: header }, skipped: [] },
    matchers: MATCHERS,
    decimal: '.',
    stored: { written, currency },
  };
}

export function storedSources(tables: ScenarioTables, currency?: string): Sources {
  return Object.fromEntries(
    ALL_TABLE_NAMES.flatMap((name) => (tables[name] ? [[name, storedSource(tables[name], currency)]] : [])),
  );
}

/** The open scenario's tables, for an upload to join. Their money stays in its currency, whatever the upload's is. */
export function keptSources(tables: ScenarioTables): Sources {
  const settings = tables.settings && {
    ...tables.settings,
    rows: tables.settings.rows.filter(([name]) => name !== 'currency'),
  };
  return storedSources({ ...tables, settings }, currencyOfTables(tables));
}

const MAX_TECHNOLOGY_YEARS = 50_000;

export function checkTechnologyYears(file: string, count: number): void {
  if (count <= MAX_TECHNOLOGY_YEARS) return;
  throw new InputError({
    file,
    cause: `It takes the scenario past the limit of ${counted(MAX_TECHNOLOGY_YEARS, 'technology-year')}.`,
    cure: 'Merge similar technologies, or shorten the horizon.',
  });
}

/** Refuses tables that are too long before any cell is read. */
export function checkSize({ technologies, technology_years, years, family_years, settings }: Sources): void {
  const countOf = (source?: Source): number => source?.table.rows.length ?? 1;
  checkTechnologyYears((technologies ?? years)?.table.file ?? '', countOf(technologies) * countOf(years));
  // A technology or a family may have a row with no year besides its years.
  for (const source of [technology_years, family_years, settings])
    if (source) checkTechnologyYears(source.table.file, countOf(source) - countOf(technologies));
}
