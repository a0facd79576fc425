import { mean, pairs, variance } from 'd3-array';
import { cellAt } from '../../../tables/grid';
import { type Note, Problems, warning } from '../../../tables/input';
import type { Frequency } from '../../history';
import type { SeriesTable } from '../1-table';
import type { RawSeries } from '../3-numbers/raw-series';
import { splitNotes } from './splits';

/** Refuses each value that fails `isSound`, by its cell. `cause` follows the cell's text. */
export function refuseValues(
  table: SeriesTable,
  series: RawSeries[],
  isSound: (value: number) => boolean,
  cause: string,
  cure: string,
): void {
  const problems = new Problems();
  for (const { column, rows, values } of series) {
    for (let at = 0; at < values.length && !problems.full; at++) {
      if (isSound(values[at])) continue;
      const row = table.rows[rows[at]];
      problems.add({
        file: table.file,
        place: table.placeOf(row, column),
        cause: `${cellAt(row, column)} ${cause}`,
        cure,
      });
    }
  }
  problems.throwIfAny();
}

/** Growth factors such as 1.02 hover around 1 and, unlike prices, do not follow their last value. */
function looksLikeGrowth({ values }: RawSeries): boolean {
  if (values.length < 12 || values.some((value) => value < 0.4 || value > 2)) return false;
  const meanSquaredStep = mean(pairs(values, (a, b) => (b - a) ** 2)) ?? 0;
  return Math.abs((mean(values) ?? 0) - 1) < 0.2 && meanSquaredStep > 1.2 * (variance(values) ?? 0);
}

export function checkPrices(table: SeriesTable, series: RawSeries[], frequency: Frequency): Note[] {
  const cure =
    'Correct it, or empty the cell if the price is not known. If these are returns, say so in the reading options.';
  refuseValues(table, series, (price) => price > 1e-15 && price < 1e15, 'cannot be a price.', cure);
  const growth = `The numbers in ${table.file} were read as prices, but look like growth factors such as 1.02. If they are, subtract 1 from each.`;
  return [...splitNotes(table.file, series, frequency), ...(series.every(looksLikeGrowth) ? [warning(growth)] : [])];
}
