import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { filledCells, type Grid } from './grid';
import { InputError, type InputFile } from './input';
import { checkRowCount, checkValueCount } from './limits';
import { unzip, type ZipEntry } from './unzip';

const columnCount = (letters: string): number =>
  [...letters].reduce((count, letter) => count * 26 + letter.charCodeAt(0) - 64, 0);

/** The cells from A1 to the farthest value. The reader builds them all, however few are filled. */
function areaOf(file: string, xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g)) checkRowCount(file, Number(row));
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnCount(letters));
  }
  checkRowCount(file, rows);
  return Math.max(rows - 1, 1) * Math.max(columns - 1, 0);
}

/**
 * Checks the size of each sheet, and marks two types of cell as text: errors, which the reader would turn into
 * blanks, and ISO dates, which it would shift by the machine's time zone.
 */
function prepared(file: InputFile, entries: ZipEntry[]): ArrayBuffer {
  const parts = unzip(
    file,
    entries.filter(({ path }) => /\.(xml|rels)$/.test(path)),
  );
  let area = 0;
  for (const path of Object.keys(parts).filter((name) => name.includes('worksheets/'))) {
    const xml = strFromU8(parts[path]);
    area += areaOf(file.name, xml);
    checkValueCount(file.name, area);
    parts[path] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"[de]"/g, '$1"str"'));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    // Rounding to the second keeps a midnight that was stored a hair early on its own day.
    const time = new Date(value.getTime() + 500).toJSON()?.slice(0, 19);
    return time?.replace('T00:00:00', '').replace('T', ' ') ?? '#VALUE!';
  }
  if (typeof value !== 'number') return String(value ?? '').trim();
  // A fourth decimal tells 1.234 from a thousand and more.
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** A grid for each sheet, with dates as ISO text and numbers with a decimal point. */
export async function parseWorkbook(file: InputFile, entries: ZipEntry[]): Promise<Grid[]> {
  const content = prepared(file, entries);
  const sheets = await readWorkbook(content).catch(() => {
    const cure = 'Open it in a spreadsheet program and save it again, as .xlsx or as CSV.';
    throw new InputError({ file: file.name, cause: 'The workbook cannot be read.', cure });
  });
  return sheets.map(({ sheet, data }) => ({
    file: `${file.name}/${sheet}`,
    sheet,
    rows: data
      .map((cells, index) => ({ number: index + 1, cells: cells.map(cellText) }))
      .filter((row) => filledCells(row).length > 0),
    notes: [],
  }));
}
