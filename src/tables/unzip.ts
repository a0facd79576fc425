import { sum } from 'd3-array';
import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { InputError, type InputFile } from './input';
import { checkFileSize } from './limits';

const damaged = (file: string): InputError =>
  new InputError({
    file,
    cause: 'It is damaged, cut short or locked with a password.',
    cure: 'Save or download it again, without a password.',
  });

function extract({ name, bytes }: InputFile, filter: (entry: UnzipFileInfo) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name);
  }
}

export interface ZipEntry {
  path: string;
  unpackedBytes: number;
}

/** Reads the directory of a zip, and unpacks nothing. */
export function listZip(file: InputFile): ZipEntry[] {
  const entries: ZipEntry[] = [];
  extract(file, ({ name, size, originalSize }) => {
    // Packing never adds much, and each entry takes room, so a directory that says otherwise is false.
    if (size > 1.01 * originalSize + 100 || entries.length > file.bytes.length / 46) throw damaged(file.name);
    entries.push({ path: name, unpackedBytes: originalSize });
    return false;
  });
  return entries;
}

/** Unpacks some entries, once their size is known to be within the limit. None can outgrow its stated size. */
export function unzip(file: InputFile, entries: ZipEntry[]): Unzipped {
  checkFileSize(
    file.name,
    sum(entries, ({ unpackedBytes }) => unpackedBytes),
    'unpacked',
  );
  const paths = new Set(entries.map(({ path }) => path));
  return extract(file, ({ name }) => paths.has(name));
}
