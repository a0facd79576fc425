import type { InputFile } from '../../tables/input';
import { plainRows } from '../../tables/plain';
import type { OnProgress } from '../../tables/progress';
import type { FileColumns, PortfolioData, Series } from './data';
import { readEstimates } from './estimates-table';
import type { OverridesByFile } from './overrides';

export async function readPortfolioFiles(
  files: InputFile[],
  _overrides: OverridesByFile = {},
  _onProgress?: OnProgress,
): Promise<PortfolioData> {
  const [header, ...rows] = plainRows(files[0]);
  if (header.includes('alpha')) return readEstimates(files[0]);
  const days = Int32Array.from(rows, ([date]) => Date.parse(date) / 86_400_000);
  const series = header
    .slice(1)
    .map(
      (name, c): Series => ({
        name,
        file: files[0].name,
        frequency: 'monthly',
        days,
        values: Float64Array.from(rows, (row) => Number(row[c + 1])),
      }),
    );
  return { kind: 'prices', series, frequency: 'monthly', files: [], notes: [] };
}

export async function columnsOf(files: InputFile[], _overrides: OverridesByFile = {}): Promise<FileColumns[]> {
  return files.map((file) => ({ file: file.name, columns: plainRows(file)[0] }));
}

export { buildHistory } from './build-history';
export type * from './data';
export { type Summary, summarise } from './summary';
