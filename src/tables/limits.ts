import { InputError } from './input';

/** For one file, and for all that a zip or a workbook unpacks to. */
export const MAX_FILE_BYTES = 100_000_000;

const MAX_VALUES = 10_000_000;

const MAX_ROWS = 5_000_000;

const TRIM = 'Leave out the rows and columns that you do not need.';

/** Call this before loading a file, so that one past the limit is refused at once. */
export function checkFileSize(file: string, bytes: number, state: 'stored' | 'unpacked' = 'stored'): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const size = `${Math.ceil(bytes / 1e6)} MB`;
  throw new InputError({
    file,
    cause: `It ${state === 'stored' ? `is ${size}` : `unpacks to ${size} or more`}, and the limit is ${MAX_FILE_BYTES / 1e6} MB.`,
    cure: TRIM,
  });
}

function checkCount(file: string, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  throw new InputError({ file, cause: `It goes past the limit of ${limit / 1e6} million ${things}.`, cure: TRIM });
}

export const checkValueCount = (file: string, count: number): void => checkCount(file, count, MAX_VALUES, 'values');

export const checkRowCount = (file: string, count: number): void => checkCount(file, count, MAX_ROWS, 'rows');

export const TABLE_FILES = '.csv, .tsv, .txt, .xlsx, .xls or .ods';

/** Whether a file found in a folder or a zip may hold a table. Hidden files and Office's lock files do not. */
export function mayHoldTable(path: string): boolean {
  return /\.((csv|tsv|tab|txt)(\.gz)?|xls[xm]?|ods)$/i.test(path) && !/(^|\/)(\.[^./]|~\$|__MACOSX\/)/.test(path);
}
