import CRC32 from 'crc-32';
import { sum } from 'd3-array';
import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { InputError, type InputFile } from './input';
import { checkFileSize } from './limits';
import { quoted } from './wording';
import { storedChecksums } from './zip-directory';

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
  checksum: number;
}

/** Reads the directory of a zip, and unpacks nothing. */
export function listZip(file: InputFile): ZipEntry[] {
  const checksums = storedChecksums(file.bytes);
  if (!checksums) throw damaged(file.name);
  const entries: ZipEntry[] = [];
  extract(file, ({ name, size, originalSize }) => {
    // Packing never adds much, so a directory that says otherwise is false.
    if (size > 1.01 * originalSize + 100 || entries.length === checksums.length) throw damaged(file.name);
    entries.push({ path: name, unpackedBytes: originalSize, checksum: checksums[entries.length] });
    return false;
  });
  if (entries.length < checksums.length) throw damaged(file.name);
  return entries;
}

export const unpackedSize = (entries: ZipEntry[]): number => sum(entries, ({ unpackedBytes }) => unpackedBytes);

/** Unpacks some entries, once their size is known to be within the limit. None can outgrow its stated size. */
export function unzip(file: InputFile, entries: ZipEntry[]): Unzipped {
  checkFileSize(file.name, unpackedSize(entries), 'unpacked');
  const paths = new Set(entries.map(({ path }) => path));
  const contents = extract(file, ({ name }) => paths.has(name));
  const changed = entries.find(({ path, checksum }) => CRC32.buf(contents[path]) !== checksum);
  if (!changed) return contents;
  throw new InputError({
    file: file.name,
    cause: `It is damaged or locked with a password: the checksum of ${quoted(changed.path)} does not match.`,
    cure: 'Save or download it again, without a password.',
  });
}

/** The stream checks the gzip checksum. `spentBytes` have been unpacked from the same upload already. */
export async function gunzip({ name, bytes }: InputFile, spentBytes: number): Promise<Uint8Array> {
  // A piece can grow a thousandfold before its size is seen, so pieces are small.
  const pieceBytes = 8192;
  let fed = 0;
  const packed = new ReadableStream({
    pull(controller): void {
      if (fed < bytes.length) controller.enqueue(bytes.slice(fed, fed + pieceBytes));
      else controller.close();
      fed += pieceBytes;
    },
  });
  const reader = packed.pipeThrough<Uint8Array<ArrayBuffer>>(new DecompressionStream('gzip')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = spentBytes;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      size += piece.value.length;
      checkFileSize(name, size, 'unpacked');
      pieces.push(piece.value);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw damaged(name);
    await reader.cancel().catch(() => undefined);
    throw error;
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
