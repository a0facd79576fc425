import { CFB, type WorkBook } from '@e965/xlsx';
import { UNSAVED } from './cell-text';
import type { Extent } from './extent';

// The types of record in Microsoft's [MS-XLS], section 2.3.
const START_OF_SHEET = 0x809;
const PASSWORD = 0x2f;
const ROW_OF_NUMBERS = 0xbd;
const ONE_CELL = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);

/** Walks the records of an .xls file, and builds no cell. */
export function measureXls(bytes: Uint8Array, extent: Extent): void {
  const container = CFB.read(bytes, { type: 'buffer' });
  const stream = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  if (!stream) throw new Error('The file holds no open workbook.');
  const records: ArrayLike<number> = stream.content;
  const wordAt = (at: number): number => records[at] + 256 * records[at + 1];
  for (let at = 0; at + 4 <= records.length; at += 4 + wordAt(at + 2)) {
    const type = wordAt(at);
    if (type === PASSWORD) throw new Error('The workbook is encrypted.');
    if (type === START_OF_SHEET) extent.startSheet();
    if (ONE_CELL.has(type)) extent.reach(wordAt(at + 4) + 1, wordAt(at + 6) + 1);
    if (type === ROW_OF_NUMBERS) extent.reach(wordAt(at + 4) + 1, wordAt(at + 6) + wordAt(at + 2) / 6 - 1);
  }
}

/** An .xls formula always has a value. A program that cannot calculate gives every one an empty text. */
export function markUnsavedXls({ SheetNames, Sheets }: WorkBook): void {
  const rows = SheetNames.flatMap((name) => Sheets[name]?.['!data'] ?? []);
  const formulas = rows.flatMap((cells) => cells.filter((cell) => cell.f !== undefined));
  if (formulas.some(({ v }) => v !== '' && v !== undefined)) return;
  for (const cell of formulas) Object.assign(cell, { t: 's', v: UNSAVED });
}
