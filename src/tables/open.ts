import { sum } from 'd3-array';
import { decodeText, startsWith } from './decode';
import { parseDelimited } from './delimited';
import type { Grid } from './grid';
import { InputError, type InputFile, type Problems } from './input';
import { checkFileSize, mayHoldTable } from './limits';
import { nameKey } from './names';
import type { TableOverrides } from './overrides';
import type { OnProgress } from './progress';
import { listZip, unzip, type ZipEntry } from './unzip';
import { listed, quoted } from './wording';

export type OverridesFor = (file: string) => TableOverrides;

const isZip = ({ bytes }: InputFile): boolean => startsWith(bytes, [0x50, 0x4b]) && bytes[2] < 9 && bytes[3] < 9;

const isWorkbook = (entries: ZipEntry[]): boolean => entries.some(({ path }) => path === 'xl/workbook.xml');

/** The tables in a zip, or else the file itself. */
function unpack(file: InputFile): InputFile[] {
  checkFileSize(file.name, file.bytes.length);
  const entries = isZip(file) ? listZip(file) : undefined;
  if (!entries || isWorkbook(entries)) return [file];
  const tables = Object.entries(
    unzip(
      file,
      entries.filter(({ path }) => mayHoldTable(path)),
    ),
  );
  const members = tables.map(([path, bytes]) => ({ name: `${file.name}/${path}`, bytes }));
  if (members.length === 0) {
    const cause = 'It is not an .xlsx workbook, and holds no .csv, .tsv, .txt or .xlsx file.';
    throw new InputError({ file: file.name, cause, cure: 'Save the tables in one of those formats.' });
  }
  // Workbooks in a zip unpack a second time.
  const inner = members.filter(isZip).flatMap(listZip);
  checkFileSize(
    file.name,
    sum(inner, ({ unpackedBytes }) => unpackedBytes),
    'unpacked',
  );
  return members;
}

async function openWorkbook(file: InputFile, chosen?: string): Promise<Grid[]> {
  const { parseWorkbook } = await import('./workbook');
  const sheets = await parseWorkbook(file, listZip(file));
  if (chosen === undefined) return sheets;
  const match = sheets.find(({ sheet = '' }) => nameKey(sheet) === nameKey(chosen));
  if (match) return [match];
  const cure = `Its sheets are ${listed(
    sheets.map(({ sheet = '' }) => quoted(sheet)),
    20,
  )}.`;
  throw new InputError({ file: file.name, cause: `It has no sheet called ${quoted(chosen)}.`, cure });
}

async function openText(file: InputFile, overrides: TableOverrides, onProgress: (done: number) => void): Promise<Grid> {
  if (startsWith(file.bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    const cause = 'It is an old .xls workbook, or one locked with a password.';
    throw new InputError({ file: file.name, cause, cure: 'Save it as .xlsx or as CSV, without a password.' });
  }
  const { text, encoding, notes } = await decodeText(file, overrides.encoding);
  return { ...parseDelimited(file.name, text, overrides.separator, onProgress), encoding, notes };
}

async function open(file: InputFile, overrides: TableOverrides, onProgress: (done: number) => void): Promise<Grid[]> {
  const all = isZip(file) ? await openWorkbook(file, overrides.sheet) : [await openText(file, overrides, onProgress)];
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
  const members = files.flatMap((file) => problems.attempt(() => unpack(file)) ?? []);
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
