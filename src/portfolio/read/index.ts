import { rollup, sum } from 'd3-array';
import type { Grid } from '../../tables/grid';
import { type Findings, InputError, type InputFile, info, Problems, warning } from '../../tables/input';
import { checkValueCount } from '../../tables/limits';
import { openGrids } from '../../tables/open';
import type { OnProgress } from '../../tables/progress';
import { listed } from '../../tables/wording';
import { findSeriesTable, likelyColumns, NoSeriesError } from './1-table';
import type { EstimatesData, FileColumns, PortfolioData, Series, SeriesData } from './data';
import { estimatesIn, holdsEstimates } from './estimates-table';
import { checkAssetCount } from './limits';
import { mergeByName } from './merge';
import { type OverridesByFile, overridesFor } from './overrides';
import { coarsest } from './periods';
import { readSeriesFile, type SeriesFile } from './series-file';

export type * from './data';
export { buildHistory } from './history';
export { type Summary, summarise } from './summary';

function refuseMixedKinds(files: SeriesFile[]): void {
  const [prices, returns] = ['prices', 'returns'].map(
    (kind) => files.find(({ reading }) => reading.kind === kind)?.reading,
  );
  if (!prices || !returns) return;
  throw new InputError({
    file: returns.file,
    cause: `It holds returns, while ${prices.file} holds prices.`,
    cure: returns.sheet
      ? 'Choose one sheet in the reading options.'
      : 'Give a file of factors as the factors. Otherwise give only prices or only returns, or correct the kind in the reading options.',
  });
}

/** Workbooks for one security each often have the same sheet name. Those that do take their spare names. */
function namedApart(files: SeriesFile[]): Series[] {
  const counts = rollup(
    files.flatMap((file) => file.series),
    (named) => named.length,
    ({ name }) => name,
  );
  return files.flatMap(({ series, spareName }) =>
    series.map((one) => (spareName && counts.get(one.name) !== 1 ? { ...one, name: spareName } : one)),
  );
}

function combine(files: SeriesFile[], findings: Findings): SeriesData {
  refuseMixedKinds(files);
  const notes = [...findings.notes, ...files.flatMap((file) => file.notes)];
  const series = mergeByName(namedApart(files), { ...findings, notes });
  findings.problems.throwIfAny();
  const unadjusted = files.filter((file) => file.unadjusted).map(({ reading }) => reading.file);
  if (unadjusted.length > 0) {
    notes.push(
      info(
        `A plain close, not an adjusted one, was read from ${listed(unadjusted, 3)}. Unless the source has adjusted it, returns leave out dividends and splits.`,
      ),
    );
  }
  const frequency = coarsest(series.map((found) => found.frequency));
  return { kind: files[0].reading.kind, series, frequency, files: files.map(({ reading }) => reading), notes };
}

/** A sheet of notes or a zip's README does not stop the tables beside it from being read. */
function passOver(errors: NoSeriesError[], { notes }: Findings): void {
  const files = errors.map(({ problems }) => problems[0].file);
  if (files.length > 0) notes.push(warning(`No dated rows were found in ${listed(files)}, which went unused.`));
}

/** Reads prices or returns from any number of files, zips and workbooks, or one table of estimates. */
export async function readPortfolioFiles(
  files: InputFile[],
  overrides: OverridesByFile = {},
  onProgress?: OnProgress,
): Promise<PortfolioData> {
  const problems = new Problems();
  const findings: Findings = { problems, notes: [] };
  const read: SeriesFile[] = [];
  const estimates = new Map<string, EstimatesData>();
  const undated: NoSeriesError[] = [];
  const given = new Set(files.map(({ name }) => name));
  const names = new Set<string>();
  let valueCount = 0;

  for await (const grid of openGrids(files, (file) => overridesFor(file, overrides), problems, onProgress)) {
    const own = overridesFor(grid.file, overrides);
    try {
      if (holdsEstimates(grid)) {
        estimates.set(grid.file, estimatesIn(grid, own.decimal));
        continue;
      }
      read.push(readSeriesFile(grid, own));
    } catch (error) {
      if (error instanceof NoSeriesError && !given.has(grid.file)) undated.push(error);
      else problems.keep(error);
      continue;
    }
    const { series } = read[read.length - 1];
    for (const { name } of series) names.add(name);
    valueCount += sum(series, ({ values }) => values.length);
    checkAssetCount(grid.file, names.size);
    checkValueCount(grid.file, valueCount);
  }

  if (read.length + estimates.size === 0) for (const error of undated) problems.keep(error);
  problems.throwIfAny();
  passOver(undated, findings);
  if (estimates.size === 0 && read.length > 0) return combine(read, findings);
  return onlyEstimates(estimates, read.length, findings);
}

function onlyEstimates(estimates: Map<string, EstimatesData>, otherTables: number, { notes }: Findings): EstimatesData {
  const [first] = estimates;
  if (!first)
    throw new InputError({ file: 'Data', cause: 'No file was given.', cure: 'Give prices, returns or estimates.' });
  const [file, data] = first;
  if (estimates.size + otherTables === 1) return { ...data, notes: [...notes, ...data.notes] };
  throw new InputError({
    file,
    cause: 'A table of estimates cannot be combined with other tables.',
    cure: 'Give it alone, or leave it out.',
  });
}

function columnsIn(grid: Grid, dateColumn?: string): string[] {
  return [...new Set(new Problems().attempt(() => findSeriesTable(grid, dateColumn).columns) ?? likelyColumns(grid))];
}

/** The columns of each table that can be opened, even when reading it fails. */
export async function columnsOf(files: InputFile[], overrides: OverridesByFile = {}): Promise<FileColumns[]> {
  const found: FileColumns[] = [];
  for await (const grid of openGrids(files, (file) => overridesFor(file, overrides), new Problems())) {
    const { file, sheet } = grid;
    found.push({ file, sheet, columns: columnsIn(grid, overridesFor(file, overrides).dateColumn) });
  }
  return found;
}
