import { mean } from 'd3-array';
import type { Grid } from '../../tables/grid';
import { InputError, type InputFile, type Note, Problems, warning } from '../../tables/input';
import { openGrids } from '../../tables/open';
import { listed } from '../../tables/wording';
import type { Hours } from '../scenario';
import { DEMAND, seriesOf } from '../schema/hours';
import { shortName } from './choices';
import { hourlyGrid, joinHourlyFiles, noTimesIn, type ReadHours, readHourlyFile } from './hours';
import { doubtsOfHours } from './hours/doubts';

export interface Weather {
  name: string;
  hours: Hours;
}

/** No weather moves a mean by these factors. Rain varies the most: a dry year may halve hydro. */
const [FAR_DEMAND, FAR_PROFILE] = [1.5, 4];

function doubtsOfUnits(file: string, hours: Hours, own: Hours): Note[] {
  const series = seriesOf(hours);
  return [...seriesOf(own)].flatMap(([name, values]) => {
    const ratio = Number(mean(series.get(name) ?? [])) / Number(mean(values));
    if (Math.max(ratio, 1 / ratio) < (name === DEMAND ? FAR_DEMAND : FAR_PROFILE)) return [];
    const times = ratio.toLocaleString('en-US', { maximumSignificantDigits: 2 });
    return warning(
      `In ${file}, the mean of ${name} is ${times} times that of the scenario's own hours. It is used as written, so check that both are in one unit.`,
    );
  });
}

function weatherIn(grid: Grid, own: Hours): ReadHours {
  const { file } = grid;
  const found = hourlyGrid(grid);
  if (!found) throw new InputError(noTimesIn(file));
  const options = { wanted: [...own.profiles.keys()] };
  const read = readHourlyFile(found, options);
  const needed = [...seriesOf(own).keys()];
  const lacking = needed.filter((name) => !read.names.some(({ value }) => value === name));
  if (lacking.length > 0)
    throw new InputError({
      file,
      cause: `It lacks ${listed(lacking)}.`,
      cure: `Give each weather one table, with ${listed(needed, 50)}.`,
    });
  const { hours, notes } = joinHourlyFiles([read], options);
  const doubts = doubtsOfHours(hours)
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => warning(`${file}: ${text}`));
  return { hours, notes: [...grid.notes, ...notes, ...doubts, ...doubtsOfUnits(file, hours, own)] };
}

/** Reads other weather: a table of hours in each file or sheet, with every series of the scenario's `own`, as written. */
export async function readWeather(files: InputFile[], own: Hours): Promise<{ weathers: Weather[]; notes: Note[] }> {
  const problems = new Problems();
  const weathers: Weather[] = [];
  const notes: Note[] = [];
  for await (const grid of openGrids(files, () => ({}), problems)) {
    const read = problems.attempt(() => weatherIn(grid, own));
    if (!read) continue;
    weathers.push({ name: shortName(grid), hours: read.hours });
    notes.push(...read.notes);
  }
  problems.throwIfAny();
  return { weathers, notes };
}
