import { mean } from 'd3-array';
import { tableUnder } from '../../tables/headed-table';
import { type InputFile, type Note, Problems, warning } from '../../tables/input';
import { openGrids } from '../../tables/open';
import type { Hours } from '../scenario';
import { shortName } from './choices';
import { readHours } from './hours';

export interface Weather {
  name: string;
  hours: Hours;
}

export async function readWeather(files: InputFile[], own: Hours): Promise<{ weathers: Weather[]; notes: Note[] }> {
  const problems = new Problems();
  const weathers: Weather[] = [];
  const notes: Note[] = [];
  for await (const grid of openGrids(files, () => ({}), problems)) {
    const hours = readHours(tableUnder(grid, 0));
    for (const name of own.profiles.keys())
      if (!hours.profiles.has(name)) problems.add({ file: grid.file, cause: `It has no ${name}.`, cure: 'Add it.' });
    if (Math.abs(Math.log(Number(mean(hours.demand)) / Number(mean(own.demand)))) > 1)
      notes.push(warning(`The demand in ${grid.file} seems to be in another unit.`));
    weathers.push({ name: shortName(grid), hours });
  }
  problems.throwIfAny();
  return { weathers, notes };
}
