import { cellAt } from '../../tables/grid';
import type { Findings, InputFile } from '../../tables/input';
import { cleanName } from '../../tables/names';
import { openGrids } from '../../tables/open';
import type { OnProgress } from '../../tables/progress';
import { IGNORE } from '../../tables/unit-headings';
import { TECHNOLOGY_COLUMNS } from '../schema/technologies';
import { Choices } from './choices';
import { type HourlyGrid, hourlyGrid, noTimesIn, strayChoices } from './hours';
import { HOURS, isYearly, PARAMETERS, type ReadOverrides } from './matchers';
import { recognise, recogniseAs } from './recognise';
import type { Sources } from './sources';
import { technologiesIn } from './standard';

/** The files of an upload, sorted by what they hold. */
export interface SortedUpload {
  sources: Sources;
  hourly: HourlyGrid[];
  /** The names of those that hold no table. */
  others: string[];
}

export async function sortUpload(
  files: InputFile[],
  overrides: ReadOverrides,
  { problems, notes }: Findings,
  onProgress?: OnProgress,
): Promise<SortedUpload> {
  const { sources, hourly, others }: SortedUpload = { sources: {}, hourly: [], others: [] };
  const choices = new Choices(overrides);
  const { decimal } = overrides;
  for await (const grid of openGrids(files, () => overrides, problems, onProgress)) {
    const [kind, matchers] = [choices.kindOf(grid), choices.matchersOf(grid)];
    if (kind === IGNORE) continue;
    const timed = !kind || kind === HOURS ? hourlyGrid(grid) : undefined;
    if (timed) {
      hourly.push(timed);
      notes.push(...grid.notes);
      continue;
    }
    if (kind === HOURS) {
      problems.add(noTimesIn(grid.file));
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
  for (const problem of [...choices.problems(), ...strayChoices(hourly, overrides.hours ?? {})]) problems.add(problem);
  return { sources, hourly, others };
}

export const hasTechnologies = (sources: Sources): boolean =>
  Boolean(sources.technologies) || technologiesIn(sources).length > 0;

/** Technologies, years and costs make a scenario of their own. */
export function isComplete(sources: Sources): boolean {
  const { technologies, technology_years, years, parameters } = sources;
  const holdsCosts = technologies?.table.headings.some((heading) => {
    const match = technologies.matchers.technologies.match(heading);
    return match && isYearly(match.spec);
  });
  return Boolean(hasTechnologies(sources) && years && (technology_years || parameters || holdsCosts));
}

/** The profiles that the technologies ask for, as they spell them. */
export function wantedProfiles({ technologies }: Sources): string[] {
  if (!technologies) return [];
  const { table, matchers } = technologies;
  const column = table.headings.findIndex(
    (heading) => matchers.technologies.match(heading)?.spec.name === TECHNOLOGY_COLUMNS.profile.name,
  );
  return [...new Set(table.rows.map((row) => cleanName(cellAt(row, column))))].filter(Boolean);
}
