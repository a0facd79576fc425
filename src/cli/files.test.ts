import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readInputFiles } from './files';

const root = mkdtempSync(join(tmpdir(), 'ballast-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(folder: string, ...names: string[]): string {
  mkdirSync(join(root, folder));
  for (const name of names) writeFileSync(join(root, folder, name), 'a,1');
  return join(root, folder);
}

test('a folder gives its tables in order, and nothing else', () => {
  const files = readInputFiles([folderWith('.mixed', 'b.CSV', 'a.xlsx', 'SOURCES.md', '.hidden.csv', '~$a.xlsx')]);
  expect(files.map(({ name }) => basename(name))).toEqual(['a.xlsx', 'b.CSV']);
});

test('every path that cannot be used is reported at once', () => {
  const large = join(folderWith('large', 'a.csv'), 'a.csv');
  truncateSync(large, 100_000_001);
  expect(() => readInputFiles([join(root, 'absent.csv'), folderWith('empty'), large])).toThrow(
    /absent.csv: There is no such file.*\n.*empty: The folder holds no.*\n.*a.csv: It is 101 MB/,
  );
});
