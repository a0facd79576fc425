import { writeCell } from '../../tables/cells';
import type { Entry } from '../../tables/entry';
import { tableOf } from '../../tables/grid';
import type { HeadedTable } from '../../tables/headed-table';
import { type Findings, InputError, type Note, Problems } from '../../tables/input';
import type { DecimalMark } from '../../tables/overrides';
import { type Records, readRecords } from '../../tables/records';
import { counted } from '../../tables/wording';
import type { Scenario } from '../scenario';
import { type ScenarioTable, type ScenarioTables, TABLE_NAMES, type TableName } from '../schema/tables';
import { readFamilies } from './families';
import { MATCHERS } from './recognise';
import { Remarks } from './remarks';
import { readSettings } from './settings';
import { readTechnologies } from './technologies';
import { horizonRows, readYears } from './years';

const MAX_TECHNOLOGY_YEARS = 50_000;

export interface CheckedScenario {
  scenario: Scenario;
  notes: Note[];
}

export interface ReadScenario extends CheckedScenario {
  tables: ScenarioTables;
}

/** A table on its way to being checked. */
export interface Source {
  table: HeadedTable;
  decimal?: DecimalMark;
}

export type Sources = Partial<Record<TableName, Source>>;

/** Rows are numbered as in the downloaded file, whose first row is the header. */
function storedSource({ file, header, rows }: ScenarioTable): Source {
  const numbered = rows.map((cells, index) => ({
    number: index + 2,
    cells: header.map((_, column) => (cells[column] ?? '').trim()),
  }));
  const table = tableOf(
    { file, rows: [], notes: [] },
    header,
    numbered.filter(({ cells }) => cells.some((cell) => cell !== '')),
  );
  return { table: { ...table, header: { number: 1, cells: header }, skipped: [] }, decimal: '.' };
}

export function storedSources(tables: ScenarioTables): Sources {
  return Object.fromEntries(TABLE_NAMES.flatMap((name) => (tables[name] ? [[name, storedSource(tables[name])]] : [])));
}

function checkSize({ technologies, technology_years, years, family_years, settings }: Sources): void {
  const countOf = (source?: Source): number => source?.table.rows.length ?? 1;
  const sizes: [Source | undefined, number][] = [
    [technologies ?? years, countOf(technologies) * countOf(years)],
    // A technology or a family may have a row with no year besides its years.
    ...[technology_years, family_years, settings].map((source): [Source | undefined, number] => [
      source,
      countOf(source) - countOf(technologies),
    ]),
  ];
  const [source, size] = sizes.find(([, count]) => count > MAX_TECHNOLOGY_YEARS) ?? [];
  if (!source || !size) return;
  throw new InputError({
    file: source.table.file,
    cause: `It takes the scenario past the limit of ${counted(MAX_TECHNOLOGY_YEARS, 'technology-year')}.`,
    cure: 'Merge similar technologies, or shorten the horizon.',
  });
}

function requireRows(name: 'technologies' | 'years', source: Source | undefined, problems: Problems): void {
  const cure =
    name === 'years'
      ? 'Give a table with year and demand_mwh, and a row for each year.'
      : 'Give a table with technology and capacity_factor, and a row for each technology.';
  if (!source) problems.add({ file: 'Scenario', cause: `The ${name} table is missing.`, cure });
  else if (source.table.rows.length === 0)
    problems.add({ file: source.table.file, cause: `It lists no ${name}.`, cure });
}

const standardTable = ({ file, specs, entries }: Records): ScenarioTable => ({
  file,
  header: specs.map(({ name }) => name),
  rows: entries.map((entry) => specs.map((spec) => writeCell(entry.value(spec.name), spec))),
});

/** Checks every cell and every rule between the tables, and reports all that is wrong at once. */
export function checkSources(sources: Sources, findings: Findings): ReadScenario {
  const { problems, notes } = findings;
  checkSize(sources);
  const records = new Map<TableName, Records | undefined>();
  for (const name of TABLE_NAMES) {
    const source = sources[name];
    if (name === 'technologies' || name === 'years') requireRows(name, source, problems);
    if (source) records.set(name, readRecords(source.table, MATCHERS[name], findings, source.decimal));
  }
  const entriesOf = (name: TableName): Entry[] => records.get(name)?.entries ?? [];
  const { settings, rows: settingRows } = readSettings(entriesOf('settings'), findings, sources.settings?.decimal);
  const yearRows = horizonRows(entriesOf('years'), problems);
  const context = { horizon: yearRows.map((row) => row.number('year') ?? 0), problems, remarks: new Remarks() };
  const years = readYears(yearRows, context);

  // Without these two, every check between the tables would only echo their faults.
  if (entriesOf('technologies').length === 0 || (sources.technology_years && !records.get('technology_years')))
    problems.throwIfAny();
  const technologies = readTechnologies(entriesOf('technologies'), entriesOf('technology_years'), context);
  const families = readFamilies(technologies, entriesOf('family_years'), context);
  problems.throwIfAny();

  const tables = Object.fromEntries([...records].map(([name, read]) => [name, standardTable(read as Records)]));
  if (tables.settings) tables.settings = { ...tables.settings, header: ['setting', 'value'], rows: settingRows };
  return {
    scenario: { technologies, families, years, settings },
    tables: { ...tables, technologies: tables.technologies, years: tables.years },
    notes: [...notes, ...context.remarks.notes()],
  };
}

/** Checks stored or edited tables exactly as an upload is checked. */
export function checkScenario(tables: ScenarioTables): CheckedScenario {
  const { scenario, notes } = checkSources(storedSources(tables), { problems: new Problems(), notes: [] });
  return { scenario, notes };
}
