import { cellAt } from '../../../tables/grid';
import { info, type Note } from '../../../tables/input';
import { headingKey } from '../../../tables/names';
import { parseNumber } from '../../../tables/numbers';
import type { DecimalMark } from '../../../tables/overrides';
import type { SeriesTable } from '../1-table';
import { refuseValues } from '../5-checks/price-checks';
import type { Convention } from './conventions';
import type { RawSeries } from './raw-series';

export interface Adjusted {
  series: RawSeries[];
  notes: Note[];
}

/** Applies the factors for splits and dividends that a research database gives beside its plain prices. */
export function withFactors(
  table: SeriesTable,
  plain: RawSeries[],
  { splits, dividends }: Convention,
  mark: DecimalMark,
): Adjusted {
  let series = plain;
  const notes: Note[] = [];
  for (const [heading, power, purpose] of [
    [splits, -1, 'splits'],
    [dividends, 1, 'dividends'],
  ] as const) {
    const column = heading ? table.headings.findIndex((text) => heading.test(headingKey(text))) : -1;
    if (column < 0) continue;
    series = series.map((found) => {
      const factors = Float64Array.from(found.rows, (index) => parseNumber(cellAt(table.rows[index], column), mark));
      // A stock that never paid a dividend has no factor at all.
      if (factors.every(Number.isNaN)) return found;
      const cause = `is no factor to adjust ${found.name} for ${purpose}.`;
      const cure = 'Give a factor above 0 beside every price, or remove the row.';
      refuseValues(table, [{ ...found, column, values: factors }], (factor) => factor > 0, cause, cure);
      return { ...found, values: found.values.map((price, at) => price * factors[at] ** power) };
    });
    notes.push(info(`In ${table.file}, the prices were adjusted for ${purpose} by ${table.headings[column]}.`));
  }
  return { series, notes };
}
