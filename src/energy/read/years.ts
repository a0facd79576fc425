import { pairs } from 'd3-array';
import { distinct, type Entry } from '../../tables/entry';
import type { Problems } from '../../tables/input';
import type { Year } from '../scenario';
import { rowOf } from '../schema/column';
import { columnsOf } from '../schema/tables';
import { YEAR_COLUMNS } from '../schema/years';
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

const FILLS = {
  line: { valueIn: interpolated, remark: 'Values are interpolated between the years given, and held beyond them, for' },
  hold: { valueIn: carriedForward, remark: 'A target holds until the next one, and is 0 before the first, for' },
};

export function readYears(rows: Entry[], { horizon, problems, remarks }: Context): Year[] {
  const filled = new Map<string, number[]>();
  for (const { name, fill, fillsBlanks } of columnsOf('years')) {
    if (!fill || !fillsBlanks) continue;
    const points = pointsOf(rows, name);
    if (points.length > 0 && points.length < rows.length) remarks.add('info', FILLS[fill].remark, name);
    filled.set(
      name,
      horizon.map((year) => FILLS[fill].valueIn(points, year)),
    );
  }
  const years = rows.map((row, at) => rowOf(YEAR_COLUMNS, ({ name }) => filled.get(name)?.[at] ?? row.value(name)));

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
  if (
    rows.every((row) => row.value('import_max_share') === undefined) &&
    years.some((year) => year.importPriceUsdPerMwh > 0)
  ) {
    remarks.add('warning', 'Imports have a price, but none are allowed without this column', 'import_max_share');
  }
  return years;
}
