import { strToU8, zipSync } from 'fflate';
import { columnLetter } from './grid';
import { InputError, type InputFile, type Note } from './input';

export const textFile = (name: string, ...lines: string[]): InputFile => ({
  name,
  bytes: strToU8(`${lines.join('\n')}\n`),
});

export const zipFile = (name: string, ...files: InputFile[]): InputFile => ({
  name,
  bytes: zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes]))),
});

/** A cell's value, or the XML that follows `<c r="A1"`. */
export type SheetCell = string | number | Date | null | { xml: string };

function cellXml(cell: SheetCell): string {
  if (cell === null) return '/>';
  if (cell instanceof Date) return ` s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof cell === 'object') return cell.xml;
  return typeof cell === 'number' ? `><v>${cell}</v></c>` : ` t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function rowsXml(rows: SheetCell[][]): string {
  const cells = (row: SheetCell[], number: number): string[] =>
    row.map((cell, column) => `<c r="${columnLetter(column)}${number}"${cellXml(cell)}`);
  return rows.map((row, index) => `<row r="${index + 1}">${cells(row, index + 1).join('')}</row>`).join('');
}

/** A small .xlsx file. Each sheet is its rows, or their XML. */
export function workbookFile(name: string, sheets: Record<string, SheetCell[][] | string>): InputFile {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const types = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const listed = names.map((sheet, n) => `<sheet name="${sheet}" sheetId="${n + 1}" r:id="r${n}"/>`);
  const links = names.map(
    (_, n) => `<Relationship Id="r${n}" Type="${types}/worksheet" Target="worksheets/sheet${n + 1}.xml"/>`,
  );
  const styles = `<Relationship Id="s" Type="${types}/styles" Target="styles.xml"/>`;
  const part = (file: string, type: string): string =>
    `<Override PartName="/xl/${file}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return zipFile(
    name,
    textFile(
      '[Content_Types].xml',
      `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${part('workbook', 'sheet.main')}${part('styles', 'styles')}</Types>`,
    ),
    textFile('xl/workbook.xml', `<workbook ${main} xmlns:r="${types}"><sheets>${listed.join('')}</sheets></workbook>`),
    textFile(
      'xl/_rels/workbook.xml.rels',
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.join('')}${styles}</Relationships>`,
    ),
    textFile(
      'xl/styles.xml',
      `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ),
    ...Object.values(sheets).map((rows, n) =>
      textFile(
        `xl/worksheets/sheet${n + 1}.xml`,
        `<worksheet ${main}><sheetData>${typeof rows === 'string' ? rows : rowsXml(rows)}</sheetData></worksheet>`,
      ),
    ),
  );
}

/** The message with which the work is refused. Anything but an InputError fails the test. */
export async function refusal(work: () => unknown): Promise<string> {
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}

export const noteText = ({ notes }: { notes: Note[] }): string =>
  notes.map(({ level, text }) => `${level}: ${text}`).join('\n');
