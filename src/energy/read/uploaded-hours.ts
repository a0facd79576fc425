import { type Findings, type InputFile, type Note, type Problem, Problems } from '../../tables/input';
import type { OnProgress } from '../../tables/progress';
import { listed } from '../../tables/wording';
import type { Hours } from '../scenario';
import { hoursTable } from '../schema/hours';
import type { ScenarioTables } from '../schema/tables';
import { type HourlyFile, type HoursOptions, joinHourlyFiles, type ReadHours, readHourlyFile } from './hours';
import { doubtsOfHours } from './hours/doubts';
import { isOfPower } from './hours/names';
import { type HourlyFileSurvey, surveyHourlyFile } from './hours/survey';
import type { ReadOverrides } from './matchers';
import { type Source, storedSource, storedSources } from './sources';
import { isComplete, type SortedUpload, sortUpload, wantedProfiles } from './upload';

interface UploadedHours {
  wanted: string[];
  files: HourlyFile[];
  /** Unless there are problems. */
  joined?: ReadHours;
}

function readUploadedHours(
  { sources, hourly }: SortedUpload,
  base: ScenarioTables | undefined,
  overrides: ReadOverrides,
  problems: Problems,
): UploadedHours {
  const open = base && !isComplete(sources) ? storedSources(base) : {};
  const wanted = wantedProfiles({ ...open, ...sources });
  const options: HoursOptions = { ...overrides.hours, decimal: overrides.decimal, wanted };
  const files = hourly.flatMap((grid) => problems.attempt(() => readHourlyFile(grid, options)) ?? []);
  if (files.length < hourly.length) return { wanted, files };
  return { wanted, files, joined: problems.attempt(() => joinHourlyFiles(files, options, open.hours?.table)) };
}

/** The hourly files of an upload as one table in standard form. */
export function hoursSource(
  upload: SortedUpload,
  base: ScenarioTables | undefined,
  overrides: ReadOverrides,
  { problems, notes }: Findings,
): Source | undefined {
  const { joined } = readUploadedHours(upload, base, overrides, problems);
  if (!joined) return undefined;
  notes.push(...joined.notes);
  return storedSource(hoursTable(listed(upload.hourly.map(({ grid }) => grid.file)), joined.hours));
}

export interface HoursSurvey {
  /** The names of all the hourly files. */
  fileNames: string[];
  /** Those that could be read. */
  files: HourlyFileSurvey[];
  /** Whether anything in them speaks of electricity. */
  isOfPower: boolean;
  /** The profiles that technologies ask for. */
  wanted: string[];
  /** What would be used, unless there are problems. */
  hours?: Hours;
  notes: Note[];
  problems: Problem[];
}

/** What the hourly files of an upload are taken for, before they are used. Undefined if it has none. */
export async function surveyHours(
  inputs: InputFile[],
  base?: ScenarioTables,
  overrides: ReadOverrides = {},
  onProgress?: OnProgress,
): Promise<HoursSurvey | undefined> {
  const upload = await sortUpload(inputs, overrides, { problems: new Problems(), notes: [] }, onProgress);
  if (upload.hourly.length === 0) return undefined;
  const problems = new Problems();
  const { wanted, files, joined } = readUploadedHours(upload, base, overrides, problems);
  return {
    fileNames: upload.hourly.map(({ grid }) => grid.file),
    files: files.map(surveyHourlyFile),
    isOfPower: upload.hourly.some(({ layout }) => isOfPower(layout)),
    wanted,
    hours: joined?.hours,
    notes: joined ? [...doubtsOfHours(joined.hours), ...joined.notes] : files.flatMap(({ timed }) => timed.notes),
    problems: problems.all(),
  };
}
