import { pairs } from 'd3-array';
import { distinct, type Entry } from '../../tables/entry';
import type { Problems } from '../../tables/input';
import type { Year } from '../scenario';
import { carriedForward, interpolated, pointsOf } from './fill';
import type { Context } from './remarks';

/** The rows of `years` in order, which must be consecutive. */
export function horizonRows(entries: Entry[], problems: Problems): Entry[] {
  const yearOf = (entry: Entry): number => entry.number('year') ?? Number.NaN;
  const sound = entries.filter((entry) => !Number.isNaN(yearOf(entry)));
  const rows = distinct(sound, 'year', (entry) => `The year ${yearOf(entry)}`, problems).sort(
    (a, b) => yearOf(a) - yearOf(b),
  );
  for (const [before, after] of sound.length === entries.length ? pairs(rows) : []) {
    if (yearOf(after) === yearOf(before) + 1) continue;
    problems.add(
      after.problem(
        'year',
        `The years jump from ${yearOf(before)} to ${yearOf(after)}.`,
        'Give every year of the horizon, each with its demand.',
      ),
    );
  }
  return rows;
}

export function readYears(rows: Entry[], { horizon, problems, remarks }: Context): Year[] {
  const filled = (column: string, fill: typeof interpolated, remark: string): number[] => {
    const points = pointsOf(rows, column);
    if (points.length > 0 && points.length < rows.length) remarks.add('info', remark, column);
    return horizon.map((year) => fill(points, year));
  };
  const [prices, priceDeviations] = ['import_price_usd_per_mwh', 'import_price_deviation'].map((column) =>
    filled(column, interpolated, 'Values are interpolated between the years given, and held beyond them, for'),
  );
  const [renewable, clean] = ['renewable_target', 'clean_target'].map((column) =>
    filled(column, carriedForward, 'A target holds until the next one, and is 0 before the first, for'),
  );

  const deviations = pointsOf(rows, 'demand_deviation');
  for (const row of deviations.length > 0 ? rows : []) {
    if (row.value('demand_deviation') === undefined)
      remarks.add('info', 'An empty demand_deviation counts as 0, in', row.text('year'));
  }

  const importing = rows.find((row) => (row.number('import_max_share') ?? 0) > 0);
  if (importing && pointsOf(rows, 'import_price_usd_per_mwh').length === 0) {
    const cure = 'Give import_price_usd_per_mwh, or leave import_max_share empty.';
    problems.add(
      importing.problem('import_max_share', 'Imports are allowed and have no price, but they are not free.', cure),
    );
  }
  if (rows.every((row) => row.value('import_max_share') === undefined) && prices.some((price) => price > 0)) {
    remarks.add('warning', 'Imports have a price, but none are allowed without this column', 'import_max_share');
  }
  return rows.map((row, at) => ({
    year: horizon[at],
    demandMwh: row.number('demand_mwh') ?? 0,
    demandDeviation: row.number('demand_deviation') ?? 0,
    importPriceUsdPerMwh: prices[at],
    importPriceDeviation: priceDeviations[at],
    importMaxShare: row.number('import_max_share') ?? 0,
    importMaxChange: row.number('import_max_change') ?? null,
    renewableTarget: renewable[at],
    renewableMaxGrowth: row.number('renewable_max_growth') ?? null,
    cleanTarget: clean[at],
  }));
}
