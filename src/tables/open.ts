import { sum } from 'd3-array';
import { decodeText } from './decode';
import { parseDelimited } from './delimited';
import type { Grid } from './grid';
import { InputError, type InputFile, type Problems } from './input';
import { checkFileSize } from './limits';
import type { TableOverrides } from './overrides';
import type { OnProgress } from './progress';
import { isGzip, isXls, isZip } from './signatures';

export type OverridesFor = (file: string) => TableOverrides;

/** The tables in a zip or a gzip file, or else the file itself. */
async function tablesIn(file: InputFile): Promise<InputFile[]> {
  checkFileSize(file.name, file.bytes.length);
  if (!isZip(file) && !isGzip(file)) return [file];
  const { unpack } = await import('./unpack');
  return unpack(file);
}

async function openWorkbook(file: InputFile, chosen?: string): Promise<Grid[]> {
  const { parseWorkbook } = await import('./workbook/workbook');
  return parseWorkbook(file, chosen);
}

async function openText(file: InputFile, overrides: TableOverrides, onProgress: (done: number) => void): Promise<Grid> {
  const { text, encoding, notes } = await decodeText(file, overrides.encoding);
  return { ...parseDelimited(file.name, text, overrides.separator, onProgress), encoding, notes };
}

async function open(file: InputFile, overrides: TableOverrides, onProgress: (done: number) => void): Promise<Grid[]> {
  const isWorkbook = isZip(file) || isXls(file);
  const all = isWorkbook ? await openWorkbook(file, overrides.sheet) : [await openText(file, overrides, onProgress)];
  const grids = all.filter(({ rows }) => rows.length > 0);
  if (grids.length > 0) return grids;
  throw new InputError({ file: file.name, cause: 'It is empty.', cure: 'Save or download it again.' });
}

/**
 * Yields the cells of each text file, sheet and member of a zip, one file at a time so that each can be freed.
 * A file that cannot be opened adds to `problems`.
 */
export async function* openGrids(
  files: InputFile[],
  overridesFor: OverridesFor,
  problems: Problems,
  onProgress?: OnProgress,
): AsyncGenerator<Grid> {
  const unpacked: InputFile[][] = [];
  for (const file of files) unpacked.push((await tablesIn(file).catch((error) => problems.keep(error))) ?? []);
  const members = unpacked.flat();
  const totalBytes = sum(members, ({ bytes }) => bytes.length) || 1;
  let bytesDone = 0;
  let reported = -1;
  for (const file of members) {
    const report = (share: number): void => {
      const done = (bytesDone + share * file.bytes.length) / totalBytes;
      if (done - reported < 0.01 && done < 1) return;
      reported = done;
      onProgress?.({ file: file.name, done });
    };
    report(0);
    // Splitting a file into cells is about half the work of reading it.
    const grids = open(file, overridesFor(file.name), (share) => report(share / 2));
    yield* (await grids.catch((error) => problems.keep(error))) ?? [];
    report(1);
    bytesDone += file.bytes.length;
  }
}
