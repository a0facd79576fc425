import type { Entry } from '../../tables/entry';
import { type Findings, type Note, Problems } from '../../tables/input';
import type { Hours, Scenario } from '../scenario';
import { hoursTable } from '../schema/hours';
import { type ScenarioTables, TABLE_NAMES, type TableName } from '../schema/tables';
import { agreedCurrency, type Claim, claimsOf, DOLLARS, remarkOnSigns } from './currency';
import { remarkOnDoubts } from './doubts';
import { readFamilies } from './families';
import { readStandardHours } from './hours';
import { doubtsOfHours } from './hours/doubts';
import { checkStoreKinds } from './operation';
import type { Parameter } from './parameters';
import { type Context, Remarks } from './remarks';
import { type ReadSettings, readSettings, withCurrency } from './settings';
import { remarkOnSizes } from './sizes';
import { checkSize, checkTechnologyYears, type Sources, storedSources } from './sources';
import { ifWritten, type StandardRecords, standardRecords, standardTable, writtenIn } from './standard';
import { readTechnologies } from './technologies';
import { horizonOf, readYears, yearRows } from './years';

export interface CheckedScenario {
  scenario: Scenario;
  notes: Note[];
}

export interface ReadScenario extends CheckedScenario {
  tables: ScenarioTables;
}

function currencyIn(
  sources: Sources,
  records: StandardRecords,
  parameters: Parameter[],
  settings: ReadSettings,
  findings: Findings,
): string {
  const file = sources.settings?.table.file ?? '';
  const bySetting: Claim[] = settings.currency ? [{ file, subject: 'the setting', currency: settings.currency }] : [];
  const standard = settings.currency ? undefined : DOLLARS;
  const ofParameters = new Map(parameters.map(({ conversion, file }) => [conversion, file]));
  const byTables = TABLE_NAMES.flatMap((name) => {
    const own = name === 'settings' ? { file, conversions: settings.conversions } : records[name];
    const conversions = own?.conversions.filter((conversion) => !ofParameters.has(conversion)) ?? [];
    return own ? claimsOf({ ...own, conversions }, sources[name]?.stored?.currency ?? standard) : [];
  });
  const byParameters = [...ofParameters].flatMap(([one, file]) => claimsOf({ file, conversions: [one] }, standard));
  const currency = agreedCurrency([...bySetting, ...byTables, ...byParameters], findings);
  const uploaded = [...TABLE_NAMES.flatMap((name) => sources[name] ?? []), ...(sources.parameters ?? [])];
  for (const { table } of uploaded) remarkOnSigns(table, currency, findings);
  return currency;
}

function tablesOf(sources: Sources, records: StandardRecords, settings: ReadSettings, hours?: Hours): ScenarioTables {
  const tables: Partial<ScenarioTables> = {};
  for (const name of TABLE_NAMES) if (records[name]) tables[name] = standardTable(records[name], sources[name]);
  if (tables.settings || settings.rows.length > 0) {
    tables.settings = {
      file: tables.settings?.file ?? 'settings.csv',
      header: ['setting', 'value'],
      rows: settings.rows,
      ...ifWritten({ ...sources.settings?.stored?.written, ...writtenIn(settings.conversions) }),
    };
  }
  if (sources.hours && hours) tables.hours = hoursTable(sources.hours.table.file, hours);
  return tables as ScenarioTables;
}

function hoursIn(sources: Sources, { problems, notes }: Findings): Hours | undefined {
  const table = sources.hours?.table;
  if (!table) return undefined;
  const read = problems.attempt(() => readStandardHours(table));
  if (read) notes.push(...read.notes, ...doubtsOfHours(read.hours));
  else problems.throwIfAny();
  return read?.hours;
}

/** Checks every cell and every rule between the tables, and reports all that is wrong at once. */
export function checkSources(sources: Sources, findings: Findings): ReadScenario {
  const { problems, notes } = findings;
  checkSize(sources);
  const { records, parameters } = standardRecords(sources, findings);
  const entriesOf = (name: TableName): Entry[] => records[name]?.entries ?? [];
  const given = readSettings(entriesOf('settings'), findings, sources);
  const settings = withCurrency(given, currencyIn(sources, records, parameters, given, findings));

  const rows = yearRows(entriesOf('years'), problems);
  const hours = hoursIn(sources, findings);
  const context: Context = { ...horizonOf(rows), hours, problems, remarks: new Remarks() };
  checkTechnologyYears(records.years?.file ?? '', entriesOf('technologies').length * context.horizon.length);
  const years = readYears(rows, context);

  // Where technologies or their costs could not be read, every check between the tables would only echo that.
  const mayLackCosts = sources.parameters || (sources.technology_years && !records.technology_years);
  if (entriesOf('technologies').length === 0 || mayLackCosts) problems.throwIfAny();
  const technologies = readTechnologies(entriesOf('technologies'), entriesOf('technology_years'), context);
  checkStoreKinds(records.technologies?.file ?? '', technologies, context);
  const families = readFamilies(technologies, entriesOf('family_years'), context);
  problems.throwIfAny();

  const tables = tablesOf(sources, records, settings, hours);
  const written = Object.fromEntries(Object.values(tables).flatMap((table) => Object.entries(table.written ?? {})));
  const scenario = {
    technologies,
    families,
    years,
    settings: settings.settings,
    ...(hours && { hours }),
    ...ifWritten(written),
  };
  remarkOnSizes(scenario, context.remarks);
  remarkOnDoubts(scenario, context.remarks);
  return { scenario, tables, notes: [...notes, ...context.remarks.notes()] };
}

/** Checks stored or edited tables exactly as an upload is checked. */
export function checkScenario(tables: ScenarioTables): CheckedScenario {
  const { scenario, notes } = checkSources(storedSources(tables), { problems: new Problems(), notes: [] });
  return { scenario, notes };
}
