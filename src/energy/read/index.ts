import { type Findings, InputError, type InputFile, info, Problems, warning } from '../../tables/input';
import type { OnProgress } from '../../tables/progress';
import { listed } from '../../tables/wording';
import { ALL_TABLE_NAMES, type ScenarioTables } from '../schema/tables';
import { checkSources, type ReadScenario } from './check';
import type { ReadOverrides } from './matchers';
import { unrecognised } from './recognise';
import { keptSources, type Sources } from './sources';
import { hasTechnologies, isComplete, sortUpload } from './upload';
import { hoursSource } from './uploaded-hours';

export { type CheckedScenario, checkScenario, type ReadScenario } from './check';
export type { HoursChoices } from './hours/choices';
export { FILE_KINDS, type FileKind, type ReadOverrides } from './matchers';
export { type FileSurvey, surveyFiles } from './survey';
export { type HoursSurvey, surveyHours } from './uploaded-hours';
export { readWeather, type Weather } from './weather';
export { scenarioZip } from './zip';

/** A sheet of notes may stand beside the tables, but not in place of them. */
function reportOthers(others: string[], isTableMissing: boolean, { problems, notes }: Findings): void {
  if (isTableMissing) for (const file of others) problems.keep(unrecognised(file));
  else if (others.length > 0)
    notes.push(warning(`No table of a scenario was found in ${listed(others)}, which went unused.`));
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
 * warned of (`sizes.ts`, `doubts.ts`). Hourly files are first joined into one table (`hours/`).
 */
export async function readScenario(
  files: InputFile[],
  base?: ScenarioTables,
  overrides: ReadOverrides = {},
  onProgress?: OnProgress,
): Promise<ReadScenario> {
  const findings: Findings = { problems: new Problems(), notes: [] };
  const upload = await sortUpload(files, overrides, findings, onProgress);
  const { sources: uploaded, hourly, others } = upload;
  if (hourly.length > 0) {
    uploaded.hours = hoursSource(upload, base, overrides, findings);
    // Without the hours, every profile and blank capacity factor would be refused too.
    if (!uploaded.hours) findings.problems.throwIfAny();
  }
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
