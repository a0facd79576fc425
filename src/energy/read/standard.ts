import { writeCell } from '../../tables/cells';
import type { Conversion } from '../../tables/conversion';
import type { Findings, Problems } from '../../tables/input';
import { nameKey } from '../../tables/names';
import { type Records, readRecords } from '../../tables/records';
import { columnsOf, type ScenarioTable, TABLE_NAMES, type TableName } from '../schema/tables';
import { clearReplaced, earliestOf, joined, settleShares } from './join';
import { isYearly } from './matchers';
import { type Parameter, readParameters, technologiesWith } from './parameters';
import type { Source, Sources } from './sources';

/** The tables in standard columns and units. One whose headings are at fault is undefined. */
export type StandardRecords = Partial<Record<TableName, Records>>;

/** What every technology must have, besides its name. */
export const NEEDED = columnsOf('technologies').filter(({ required, type }) => required && type !== 'text');

/** The technologies that tables of parameters make by themselves: those that have all that is needed. */
export function technologiesIn({ parameters = [] }: Sources): string[] {
  const [first = [], ...rest] = NEEDED.map((column) =>
    parameters.flatMap((source) => technologiesWith(column, source)),
  );
  return [...new Set(first)].filter((name) => name !== '' && rest.every((names) => names.includes(name)));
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

/** Whether capacity factors may come from elsewhere, or the table expects hours that would give them. */
function mayLackFactors({ table, matchers }: Source, { parameters, hours }: Sources): boolean {
  const names = table.headings.map((heading) => matchers.technologies.match(heading)?.spec.name);
  return Boolean(parameters || hours) || names.includes('profile') || names.includes('storage_hours');
}

function joinParameters(records: StandardRecords, sources: Sources, findings: Findings): Parameter[] {
  const { problems } = findings;
  const known = records.technologies?.entries.map((entry) => entry.text('technology')) ?? technologiesIn(sources);
  if (!sources.parameters || known.length === 0) return [];
  const all = sources.parameters.flatMap((source) => readParameters(source, known, findings));
  const yearly = all.filter(({ conversion }) => isYearly(conversion.spec));
  const constant = earliestOf(
    all.filter(({ conversion }) => !isYearly(conversion.spec)),
    findings,
  );
  for (const name of ['technologies', 'technology_years'] as const) {
    const own = records[name];
    if (sources[name] && !own) continue;
    if (own && sources[name]?.stored) clearReplaced(own, all);
    records[name] = joined(name, own, name === 'technologies' ? constant : yearly, problems);
  }
  return all;
}

/** Reads every cell into its standard column and unit, and joins the tables of parameters to those of technologies. */
export function standardRecords(
  sources: Sources,
  findings: Findings,
): { records: StandardRecords; parameters: Parameter[] } {
  const records: StandardRecords = {};
  for (const name of TABLE_NAMES) {
    const source = sources[name];
    const isNeeded = name === 'years' || (name === 'technologies' && (source || technologiesIn(sources).length === 0));
    if (isNeeded) requireRows(name, source, findings.problems);
    if (!source) continue;
    const matcher =
      source.matchers[name === 'technologies' && mayLackFactors(source, sources) ? 'technologiesAlone' : name];
    records[name] = readRecords(source.table, matcher, findings, source.decimal);
  }
  const parameters = joinParameters(records, sources, findings);
  const entries = [records.technologies, records.technology_years].flatMap((own) => own?.entries ?? []);
  settleShares(entries, findings.problems);
  return { records, parameters };
}

type Written = NonNullable<ScenarioTable['written']>;

/** The user's own headings and units, where they differ from the standard and a factor leads from one to the other. */
export function writtenIn(conversions: Conversion[]): Written {
  const differing = conversions.filter(
    ({ spec, heading, factor, way }) => way === 'scaled' && (nameKey(heading) !== nameKey(spec.name) || factor !== 1),
  );
  return Object.fromEntries(
    differing.map(({ spec, heading, unit: stated, factor, percent }) => {
      const unit = percent ? '%' : stated?.replaceAll('_per_', '/');
      return [spec.name, { heading, ...(unit && { unit }), factor }];
    }),
  );
}

/** An object with `written`, or an empty one when there is nothing to say. */
export const ifWritten = (written: Written): { written?: Written } =>
  Object.keys(written).length > 0 ? { written } : {};

export const standardTable = ({ file, specs, entries, conversions }: Records, source?: Source): ScenarioTable => ({
  file,
  header: specs.map(({ name }) => name),
  rows: entries.map((entry) => specs.map((spec) => writeCell(entry.value(spec.name), spec))),
  ...ifWritten({ ...source?.stored?.written, ...writtenIn(conversions) }),
});
