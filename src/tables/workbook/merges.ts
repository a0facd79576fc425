import type { Range } from '@e965/xlsx';
import { sort, sum } from 'd3-array';
import { checkValueCount } from '../limits';

const widthOf = ({ s: start, e: end }: Range): number => end.c - start.c + 1;

/**
 * Copies each merged value into the cells that it covers, within the rows and columns that hold values.
 * One that spans columns and has its row to itself is a title or a note, and stays a single cell.
 */
export function spreadMerges(file: string, rows: string[][], width: number, merges: Range[]): void {
  const filled = merges
    .filter(({ s }) => rows[s.r]?.[s.c])
    .map(({ s, e }) => ({ s, e: { r: Math.min(e.r, rows.length - 1), c: Math.min(e.c, width - 1) } }));
  checkValueCount(
    file,
    sum(filled, (merge) => Math.max(0, widthOf(merge) * (merge.e.r - merge.s.r + 1))),
  );
  // From the top, so that a row holds the values merged into it from above by the time it is judged.
  for (const merge of sort(filled, ({ s }) => s.r)) {
    const { s: start, e: end } = merge;
    const value = rows[start.r][start.c];
    const isTitle = widthOf(merge) > 1 && rows[start.r].every((cell, column) => cell === '' || column === start.c);
    if (isTitle) continue;
    for (let row = start.r; row <= end.r; row++) rows[row]?.fill(value, start.c, end.c + 1);
  }
}
