import { cellAt, columnLetter, indexes } from '../../../tables/grid';
import { Problems } from '../../../tables/input';
import { cleanName, nameKey } from '../../../tables/names';
import { quoted } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import type { ColumnPlan } from '../2-columns';
import { checkAssetCount } from '../limits';

/** The cells of one series. */
export interface Source {
  name: string;
  column: number;
  /** In order of date. */
  rows: number[];
}

function refuseDuplicateColumns(table: SeriesTable, { values }: ColumnPlan): void {
  const problems = new Problems();
  const seen = new Map<string | undefined, number>();
  for (const { asset, column } of values) {
    const first = seen.get(asset);
    if (first === undefined) seen.set(asset, column);
    else {
      const place = table.grid.transposedFrom
        ? `rows ${table.grid.transposedFrom[first]} and ${table.grid.transposedFrom[column]}`
        : `columns ${columnLetter(first)} and ${columnLetter(column)}`;
      problems.add({
        file: table.file,
        place,
        cause: `${quoted(table.headings[column])} is there twice.`,
        cure: 'Rename one, or remove it.',
      });
    }
  }
  problems.throwIfAny();
}

export function sourcesOf(table: SeriesTable, plan: ColumnPlan, dayOfRow: Int32Array): Source[] {
  refuseDuplicateColumns(table, plan);
  const { values, nameColumn } = plan;
  const problems = new Problems();
  const byDate = indexes(table.rows.length).sort((a, b) => dayOfRow[a] - dayOfRow[b]);
  if (nameColumn === undefined) return values.map(({ asset = '', column }) => ({ name: asset, column, rows: byDate }));
  const byKey = new Map<string, Source>();
  const byCell = new Map<string, Source>();
  for (const row of table.rows) {
    const cell = cellAt(row, nameColumn);
    if (byCell.has(cell)) continue;
    const name = cleanName(cell);
    if (name === '') {
      problems.add({
        file: table.file,
        place: table.placeOf(row, nameColumn),
        cause: 'The asset has no name.',
        cure: 'Name it in every row.',
      });
    }
    const source = byKey.get(nameKey(name)) ?? { name, column: values[0].column, rows: [] };
    byKey.set(nameKey(name), source);
    byCell.set(cell, source);
    checkAssetCount(table.file, byKey.size);
  }
  problems.throwIfAny();
  for (const index of byDate) byCell.get(cellAt(table.rows[index], nameColumn))?.rows.push(index);
  return [...byKey.values()];
}
