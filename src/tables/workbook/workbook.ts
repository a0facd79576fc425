import { type CellObject, type ParsingOptions, read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { columnLetter, type Grid, type Row } from '../grid';
import { InputError, type InputFile } from '../input';
import { nameKey } from '../names';
import { isXls } from '../signatures';
import { listZip, unzip } from '../unzip';
import { listed, quoted } from '../wording';
import { cellWriter, UNSAVED } from './cell-text';
import { Extent } from './extent';
import { spreadMerges } from './merges';
import { prepareOds } from './ods';
import { markUnsavedXls, measureXls } from './xls';
import { prepareXlsx } from './xlsx';

const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellHTML: false, cellText: false, cellFormula: false };

const unreadable = (file: string): InputError =>
  new InputError({
    file,
    cause: 'The workbook is damaged or locked with a password.',
    cure: 'Open it in a spreadsheet program and save it again, as .xlsx or as CSV, without a password.',
  });

function loadXls({ name, bytes }: InputFile): WorkBook {
  measureXls(bytes, new Extent(name));
  const book = read(bytes, { ...OPTIONS, cellFormula: true });
  markUnsavedXls(book);
  return book;
}

/** SheetJS checks neither sizes nor checksums, so it gets only parts that have passed both. */
function loadZipped(file: InputFile): WorkBook {
  const entries = listZip(file).filter(({ path }) => /\.(xml|rels)$/.test(path));
  const parts = new Map(Object.entries(unzip(file, entries)).map(([path, bytes]) => [path, strFromU8(bytes)]));
  const isOds = parts.has('content.xml');
  const prepare = isOds ? prepareOds : prepareXlsx;
  prepare(parts, new Extent(file.name));
  const checked = zipSync(Object.fromEntries([...parts].map(([path, xml]) => [path, strToU8(xml)])), { level: 0 });
  parts.clear();
  return read(checked, { ...OPTIONS, cellText: isOds });
}

function load(file: InputFile): WorkBook {
  try {
    return isXls(file) ? loadXls(file) : loadZipped(file);
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(file.name);
  }
}

function chosenSheet(file: string, sheets: string[], chosen: string): string {
  const match = sheets.find((sheet) => nameKey(sheet) === nameKey(chosen));
  if (match !== undefined) return match;
  const cure = `Its sheets are ${listed(sheets.map(quoted), 20)}.`;
  throw new InputError({ file, cause: `It has no sheet called ${quoted(chosen)}.`, cure });
}

function refuseUnsaved(file: string, addresses: string[]): void {
  if (addresses.length === 0) return;
  const isOne = addresses.length === 1;
  throw new InputError({
    file,
    place: `${isOne ? 'cell' : 'cells'} ${listed(addresses)}`,
    cause: `${isOne ? 'It' : 'Each'} holds a formula with no saved value.`,
    cure: 'Open the workbook in a spreadsheet program, let it calculate, and save it again.',
  });
}

/** The rows that hold a value, all of one width. */
function rowsOf(file: string, sheet: WorkSheet, write: (cell: CellObject) => string): Row[] {
  const unsaved: string[] = [];
  const sparse: string[][] = [];
  let width = 0;
  // `forEach` and `map` skip the holes that empty rows and cells leave.
  sheet['!data']?.forEach((cells: CellObject[], row: number) => {
    cells.forEach((cell, column) => {
      const text = write(cell);
      if (text === '') return;
      if (text === UNSAVED) unsaved.push(`${columnLetter(column)}${row + 1}`);
      sparse[row] ??= [];
      sparse[row][column] = text;
      width = Math.max(width, column + 1);
    });
  });
  refuseUnsaved(file, unsaved);
  const rows = sparse.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? ''));
  spreadMerges(file, rows, width, sheet['!merges'] ?? []);
  return rows.flatMap((cells, index) => ({ number: index + 1, cells }));
}

/** A grid for each sheet of an .xlsx, .xls or .ods file, or for the chosen one. */
export function parseWorkbook(file: InputFile, chosen?: string): Grid[] {
  const book = load(file);
  const write = cellWriter({ from1904: Boolean(book.Workbook?.WBProps?.date1904), isOds: book.bookType === 'ods' });
  const names = chosen === undefined ? book.SheetNames : [chosenSheet(file.name, book.SheetNames, chosen)];
  return names.map((sheet) => {
    const name = `${file.name}/${sheet}`;
    // SheetJS leaves out a sheet that it cannot parse.
    if (!book.Sheets[sheet]) throw unreadable(name);
    return { file: name, sheet, rows: rowsOf(name, book.Sheets[sheet], write), notes: [] };
  });
}
