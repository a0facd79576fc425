import { type Findings, type InputFile, info, Problems, warning } from '../../tables/input';
import { openGrids } from '../../tables/open';
import type { TableOverrides } from '../../tables/overrides';
import type { OnProgress } from '../../tables/progress';
import { listed } from '../../tables/wording';
import { type ScenarioTables, TABLE_NAMES } from '../schema/tables';
import { COST_COLUMNS } from '../schema/technologies';
import { checkSources, type ReadScenario, type Sources, storedSources } from './check';
import { MATCHERS, recognise, unrecognised } from './recognise';

export { type CheckedScenario, checkScenario, type ReadScenario } from './check';
export { scenarioZip } from './zip';

async function uploadedSources(
  files: InputFile[],
  overrides: TableOverrides,
  { problems, notes }: Findings,
  onProgress?: OnProgress,
): Promise<Sources> {
  const sources: Sources = {};
  const others: string[] = [];
  for await (const grid of openGrids(files, () => overrides, problems, onProgress)) {
    const found = problems.attempt(() => recognise(grid));
    if (!found) {
      others.push(grid.file);
      continue;
    }
    const { name, table } = found;
    const rival = sources[name]?.table.file;
    if (rival)
      problems.add({
        file: grid.file,
        cause: `It is a second ${name} table, beside ${rival}.`,
        cure: 'Join them, or leave one out.',
      });
    sources[name] ??= { table, decimal: overrides.decimal };
    notes.push(...grid.notes);
  }
  // A sheet of notes may stand beside the tables, but not in place of them.
  if (Object.keys(sources).length === 0) problems.throwIfAny();
  if (Object.keys(sources).length === 0) for (const file of others) problems.keep(unrecognised(file));
  else if (others.length > 0)
    notes.push(warning(`No table of a scenario was found in ${listed(others)}, which went unused.`));
  return sources;
}

/** Technologies, years and costs make a scenario of their own. */
function isComplete({ technologies, technology_years, years }: Sources): boolean {
  const isCost = (heading: string): boolean =>
    Object.values(COST_COLUMNS).some(({ name }) => name === MATCHERS.technologies.exact(heading)?.name);
  return Boolean(technologies && years && (technology_years || technologies.table.headings.some(isCost)));
}

function onTopOf(base: ScenarioTables, uploaded: Sources, { notes }: Findings): Sources {
  const others = TABLE_NAMES.filter((name) => base[name] && !uploaded[name]);
  if (isComplete(uploaded)) {
    if (others.length > 0)
      notes.push(info(`These files make a whole scenario, so nothing was kept of the last one's ${listed(others)}.`));
    return uploaded;
  }
  const replaced = TABLE_NAMES.filter((name) => uploaded[name]);
  if (others.length > 0) notes.push(info(`Replaced ${listed(replaced)}, and kept ${listed(others)}.`));
  return { ...storedSources(base), ...uploaded };
}

/** Reads a scenario from files, zips and workbooks. With `base`, an upload of part of one replaces just those tables. */
export async function readScenario(
  files: InputFile[],
  base?: ScenarioTables,
  overrides: TableOverrides = {},
  onProgress?: OnProgress,
): Promise<ReadScenario> {
  const findings: Findings = { problems: new Problems(), notes: [] };
  const uploaded = await uploadedSources(files, overrides, findings, onProgress);
  // A file that could not be opened may be the very table that would seem to be missing.
  if (!isComplete(uploaded)) findings.problems.throwIfAny();
  return checkSources(base ? onTopOf(base, uploaded, findings) : uploaded, findings);
}
