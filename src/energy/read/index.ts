import { tableUnder } from '../../tables/headed-table';
import { type Findings, InputError, type InputFile, info, Problems, warning } from '../../tables/input';
import { openGrids } from '../../tables/open';
import type { OnProgress } from '../../tables/progress';
import { IGNORE } from '../../tables/unit-headings';
import { listed } from '../../tables/wording';
import { ALL_TABLE_NAMES, type ScenarioTables } from '../schema/tables';
import { checkSources, type ReadScenario } from './check';
import { Choices } from './choices';
import { isYearly, PARAMETERS, type ReadOverrides } from './matchers';
import { recognise, recogniseAs, unrecognised } from './recognise';
import { keptSources, type Sources } from './sources';
import { technologiesIn } from './standard';

export { type CheckedScenario, checkScenario, type ReadScenario } from './check';
export { FILE_KINDS, type FileKind, type ReadOverrides } from './matchers';
export { type FileSurvey, surveyFiles } from './survey';
export { readWeather, type Weather } from './weather';
export { scenarioZip } from './zip';

async function uploadedSources(
  files: InputFile[],
  overrides: ReadOverrides,
  { problems, notes }: Findings,
  onProgress?: OnProgress,
): Promise<{ sources: Sources; others: string[] }> {
  const sources: Sources = {};
  const others: string[] = [];
  const choices = new Choices(overrides);
  const { decimal } = overrides;
  for await (const grid of openGrids(files, () => overrides, problems, onProgress)) {
    const [kind, matchers] = [choices.kindOf(grid), choices.matchersOf(grid)];
    if (kind === IGNORE) continue;
    if (grid.rows[0].cells[0] === 'time' && grid.rows[0].cells.includes('demand')) {
      sources.hours = { table: tableUnder(grid, 0), matchers };
      continue;
    }
    const found = problems.attempt(() =>
      kind ? recogniseAs(kind, grid, matchers) : (recognise(grid, matchers) ?? null),
    );
    if (found === null) others.push(grid.file);
    if (!found) continue;
    notes.push(...grid.notes);
    if (found.name === PARAMETERS) {
      sources.parameters = [...(sources.parameters ?? []), { ...found, matchers, decimal }];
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
    sources[name] ??= { table, matchers, decimal };
  }
  for (const problem of choices.problems()) problems.add(problem);
  return { sources, others };
}

const hasTechnologies = (sources: Sources): boolean =>
  Boolean(sources.technologies) || technologiesIn(sources).length > 0;

/** A sheet of notes may stand beside the tables, but not in place of them. */
function reportOthers(others: string[], isTableMissing: boolean, { problems, notes }: Findings): void {
  if (isTableMissing) for (const file of others) problems.keep(unrecognised(file));
  else if (others.length > 0)
    notes.push(warning(`No table of a scenario was found in ${listed(others)}, which went unused.`));
}

/** Technologies, years and costs make a scenario of their own. */
function isComplete(sources: Sources): boolean {
  const { technologies, technology_years, years, parameters } = sources;
  const holdsCosts = technologies?.table.headings.some((heading) => {
    const match = technologies.matchers.technologies.match(heading);
    return match && isYearly(match.spec);
  });
  return Boolean(hasTechnologies(sources) && years && (technology_years || parameters || holdsCosts));
}

function onTopOf(base: ScenarioTables, uploaded: Sources, { notes }: Findings): Sources {
  const others = ALL_TABLE_NAMES.filter((name) => base[name] && !uploaded[name]);
  if (isComplete(uploaded)) {
    if (others.length > 0)
      notes.push(info(`These files make a whole scenario, so nothing was kept of the last one's ${listed(others)}.`));
    return uploaded;
  }
  const replaced = [
    ...ALL_TABLE_NAMES.filter((name) => uploaded[name]),
    ...(uploaded.parameters ?? []).map(({ table }) => `the values that ${table.file} gives`),
  ];
  if (others.length > 0) notes.push(info(`Replaced ${listed(replaced) || 'nothing'}, and kept ${listed(others)}.`));
  return { ...keptSources(base), ...uploaded };
}

/** What was left out or guessed may be the very cause of a refusal, so it is told too. */
function withWarnings({ problems }: InputError, { notes }: Findings): InputError {
  const warnings = notes.filter(({ level }) => level === 'warning').map(({ text }) => text);
  const also = { file: 'Also', cause: warnings.join(' '), cure: 'That may be the cause.' };
  return new InputError(warnings.length > 0 ? [...problems, also] : problems);
}

/**
 * Reads a scenario from files, zips and workbooks. With `base`, an upload of part of one replaces just those tables.
 * The stages: each file is recognised (`recognise.ts`), its cells are put in standard columns and units
 * (`standard.ts`), the years are filled in and the tables checked together (`check.ts`), and what cannot be meant is
 * warned of (`sizes.ts`, `doubts.ts`).
 */
export async function readScenario(
  files: InputFile[],
  base?: ScenarioTables,
  overrides: ReadOverrides = {},
  onProgress?: OnProgress,
): Promise<ReadScenario> {
  const findings: Findings = { problems: new Problems(), notes: [] };
  const { sources: uploaded, others } = await uploadedSources(files, overrides, findings, onProgress);
  const isTableMissing = base ? Object.keys(uploaded).length === 0 : !uploaded.years || !hasTechnologies(uploaded);
  reportOthers(others, isTableMissing, findings);
  // A file that could not be opened may be the very table that would seem to be missing.
  if (!isComplete(uploaded)) findings.problems.throwIfAny();
  try {
    return checkSources(base ? onTopOf(base, uploaded, findings) : uploaded, findings);
  } catch (error) {
    throw error instanceof InputError ? withWarnings(error, findings) : error;
  }
}
