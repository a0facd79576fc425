import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, type InputFile, Problems } from '../tables/input';
import { checkFileSize, mayHoldTable, TABLE_FILES } from '../tables/limits';

function onDisk<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === 'ENOENT'
        ? { file: path, cause: 'There is no such file or folder.', cure: 'Check the spelling of the path.' }
        : { file: path, cause: `It cannot be read (${code}).`, cure: 'Name a file or folder that you may read.' },
    );
  }
}

function tablesIn(folder: string): string[] {
  const names = onDisk(folder, () => readdirSync(folder)).filter(mayHoldTable);
  if (names.length > 0) return names.sort().map((name) => join(folder, name));
  throw new InputError({
    file: folder,
    cause: `The folder holds no ${TABLE_FILES} file.`,
    cure: 'Name the folder that holds the tables, or the files themselves.',
  });
}

function readOne(path: string): InputFile {
  checkFileSize(path, onDisk(path, () => statSync(path)).size);
  return { name: path, bytes: onDisk(path, () => readFileSync(path)) };
}

/** Reads the named files, and the tables that lie directly in the named folders. */
export function readInputFiles(paths: string[]): InputFile[] {
  const problems = new Problems();
  const expand = (path: string): string[] =>
    onDisk(path, () => statSync(path)).isDirectory() ? tablesIn(path) : [path];
  const files = paths
    .flatMap((path) => problems.attempt(() => expand(path)) ?? [])
    .flatMap((path) => problems.attempt(() => readOne(path)) ?? []);
  problems.throwIfAny();
  return files;
}
