import { InputError, type InputFile } from './input';
import { checkFileSize, mayHoldTable, TABLE_FILES } from './limits';
import { isGzip, isZip } from './signatures';
import { gunzip, listZip, unpackedSize, unzip, type ZipEntry } from './unzip';

const isWorkbook = (entries: ZipEntry[]): boolean =>
  entries.some(({ path }) => path === 'xl/workbook.xml' || path === 'content.xml');

function membersOf(zip: InputFile): InputFile[] {
  const entries = listZip(zip);
  if (isWorkbook(entries)) return [zip];
  const tables = entries.filter(({ path }) => mayHoldTable(path));
  if (tables.length === 0) {
    const cause = `It is not a workbook that can be read, and holds no ${TABLE_FILES} file.`;
    throw new InputError({ file: zip.name, cause, cure: 'Save the tables in one of those formats.' });
  }
  return Object.entries(unzip(zip, tables)).map(([path, bytes]) => ({ name: `${zip.name}/${path}`, bytes }));
}

/** Named like the one member of a zip: `a.csv.gz/a.csv`. */
const nameInGzip = (name: string): string => `${name}/${name.replace(/^.*[/\\]|\.gz$/gi, '')}`;

/** The text files and workbooks in a zip or a gzip file. A workbook gives itself. */
export async function unpack(file: InputFile): Promise<InputFile[]> {
  const members: InputFile[] = [];
  let unpackedBytes = 0;
  for (const packed of isZip(file) ? membersOf(file) : [file]) {
    const member = isGzip(packed)
      ? { name: nameInGzip(packed.name), bytes: await gunzip(packed, unpackedBytes) }
      : packed;
    // A workbook that was packed unpacks a second time.
    const isPackedWorkbook = member !== file && isZip(member);
    unpackedBytes += isPackedWorkbook ? unpackedSize(listZip(member)) : member.bytes.length;
    checkFileSize(file.name, unpackedBytes, 'unpacked');
    members.push(member);
  }
  return members;
}
