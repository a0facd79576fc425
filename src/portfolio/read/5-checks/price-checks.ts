import { mean, pairs, variance } from 'd3-array';
import { isoDate } from '../../../tables/calendar';
import { cellAt } from '../../../tables/grid';
import { type Note, Problems, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { Frequency } from '../../history';
import type { SeriesTable } from '../1-table';
import type { RawSeries } from '../3-numbers';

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

/** The ratios of one price to the last beyond which a split is likelier than a real move. */
const SUSPECT_RATIOS: Record<Frequency, [number, number]> = {
  daily: [0.55, 1.9],
  weekly: [0.55, 2.5],
  monthly: [0.55, 4],
  quarterly: [0.3, 8],
  yearly: [0.1, 20],
};

function jumpNotes(file: string, series: RawSeries[], frequency: Frequency): Note[] {
  const [fall, rise] = SUSPECT_RATIOS[frequency];
  const examples: string[] = [];
  let count = 0;
  for (const { name, days, values } of series) {
    for (let at = 1; at < values.length; at++) {
      const ratio = values[at] / values[at - 1];
      if ((ratio > fall && ratio < rise) || count++ >= 3) continue;
      examples.push(`${name} from ${values[at - 1]} to ${values[at]} on ${isoDate(days[at])}`);
    }
  }
  if (count === 0) return [];
  return [
    warning(
      `In ${file}, a price jumps as it would at a split that is not adjusted: ${listed(examples, 3, count)}. Unless the move was real, use adjusted prices.`,
    ),
  ];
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
  return [...jumpNotes(table.file, series, frequency), ...(series.every(looksLikeGrowth) ? [warning(growth)] : [])];
}
