import { rollup } from 'd3-array';
import { cellAt, columnLetter } from '../../../tables/grid';
import { Problems } from '../../../tables/input';
import { cleanName, nameKey } from '../../../tables/names';
import { isBlank } from '../../../tables/value-cells';
import { quoted } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import type { Calendar, Days } from '../1-table/days';
import type { ColumnPlan } from '../2-columns/plan';
import { checkAssetCount } from '../limits';

/** The cells of one series. */
export interface Source extends Calendar {
  name: string;
  column: number;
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

/**
 * The name in each row. CRSP's PERMNO stays with a security whose ticker changes, lapses or passes to another,
 * so each PERMNO takes its newest ticker.
 */
function namesByRow(table: SeriesTable, column: number, byDate: number[]): string[] {
  const written = table.rows.map((row) => cellAt(row, column));
  const idColumn = table.headings.findIndex((heading) => /^l?permno$/i.test(heading));
  if (idColumn < 0 || idColumn === column) return written;
  const ids = table.rows.map((row) => cellAt(row, idColumn));
  const newest = new Map<string, string>();
  for (const index of byDate) if (ids[index] && written[index]) newest.set(ids[index], written[index]);
  const holders = rollup(newest.values(), (same) => same.length, nameKey);
  for (const [id, name] of newest) if (holders.get(nameKey(name)) !== 1) newest.set(id, `${name} ${id}`);
  return ids.map((id) => newest.get(id) ?? id);
}

export function sourcesOf(table: SeriesTable, plan: ColumnPlan, dates: Days): Source[] {
  refuseDuplicateColumns(table, plan);
  const { values, nameColumn } = plan;
  if (!nameColumn) return values.map(({ asset = '', column }) => ({ name: asset, column, ...dates.of(column) }));

  const [{ column }] = values;
  const { days, rows: byDate } = dates.of(column);
  const names = namesByRow(table, nameColumn.value, byDate);
  const problems = new Problems();
  const byKey = new Map<string, Source>();
  const byCell = new Map<string, Source>();
  for (const [index, cell] of names.entries()) {
    if (byCell.has(cell)) continue;
    const name = cleanName(cell);
    // NA is a ticker, but #N/A is a failed look-up.
    if (name === '' || (name.startsWith('#') && isBlank(name))) {
      problems.add({
        file: table.file,
        place: table.placeOf(table.rows[index], nameColumn.value),
        cause: 'The asset has no name.',
        cure: 'Name it in every row.',
      });
    }
    const source = byKey.get(nameKey(name)) ?? { name, column, days, rows: [] };
    byKey.set(nameKey(name), source);
    byCell.set(cell, source);
    checkAssetCount(table.file, byKey.size);
  }
  problems.throwIfAny();
  for (const index of byDate) byCell.get(names[index])?.rows.push(index);
  return [...byKey.values()];
}
