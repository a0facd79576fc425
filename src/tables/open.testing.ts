import type { Grid } from './grid';
import { type InputFile, Problems } from './input';
import { openGrids } from './open';
import type { TableOverrides } from './overrides';
import type { OnProgress } from './progress';

export async function open(file: InputFile, overrides: TableOverrides = {}, onProgress?: OnProgress): Promise<Grid[]> {
  const problems = new Problems();
  const grids: Grid[] = [];
  for await (const grid of openGrids([file], () => overrides, problems, onProgress)) grids.push(grid);
  problems.throwIfAny();
  return grids;
}

export const cellsOf = async (file: InputFile, overrides?: TableOverrides): Promise<string[][]> =>
  (await open(file, overrides))[0].rows.map(({ cells }) => cells);
