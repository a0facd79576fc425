import { pairs, range } from 'd3-array';
import { distinct, type Entry } from '../../tables/entry';
import type { Problems } from '../../tables/input';
import { listed } from '../../tables/wording';
import type { Year } from '../scenario';
import { type Column, rowOf } from '../schema/column';
import { columnsOf } from '../schema/tables';
import { YEAR_COLUMNS } from '../schema/years';
import { betweenMilestones, carriedForward, interpolated, pointsOf } from './fill';
import { describeLapse, lapsesOf } from './lapses';
import type { Context } from './remarks';

const yearOf = (entry: Entry): number => entry.number('year') ?? Number.NaN;

/** The rows of `years`, in order. */
export function yearRows(entries: Entry[], problems: Problems): Entry[] {
  const sound = entries.filter((entry) => !Number.isNaN(yearOf(entry)));
  return distinct(sound, 'year', (entry) => `The year ${yearOf(entry)}`, problems).sort(
    (a, b) => yearOf(a) - yearOf(b),
  );
}

/** Every year from the first row's to the last. Rows that leave years out are milestones. */
export function horizonOf(rows: Entry[]): Pick<Context, 'horizon' | 'milestones'> {
  const years = rows.map(yearOf);
  const horizon = years.length > 0 ? range(years[0], years[years.length - 1] + 1) : [];
  return { horizon, milestones: horizon.length > years.length ? years : undefined };
}

/** Milestones further apart than this are more likely a slip of the hand. */
const LONGEST_LIKELY_STEP = 30;

function remarkOnMilestones(rows: Entry[], { horizon, milestones, remarks }: Context): void {
  if (!milestones) return;
  const columns = (fill: Column['fill']): string[] =>
    columnsOf('years').flatMap((column) =>
      column.fill === fill && pointsOf(rows, column.name).length > 0 ? [column.name] : [],
    );
  const [lines, held] = [columns('line'), columns('hold')];
  const holding = held.length > 0 ? ` These hold until the next milestone: ${listed(held, 20)}.` : '';
  remarks.say(
    'info',
    `The milestone years ${listed(milestones, 8)} were filled in to all ${horizon.length} years. These are interpolated: ${listed(lines, 20)}.${holding}`,
  );
  for (const [before, after] of pairs(milestones).filter(([from, to]) => to - from > LONGEST_LIKELY_STEP))
    remarks.say('warning', `The years jump from ${before} to ${after}. Check that neither is mistyped.`);
}

const FILLS = {
  line: { valueIn: interpolated, remark: 'Values are interpolated between the years given, and held beyond them, for' },
  hold: { valueIn: carriedForward, remark: 'A target holds until the next one, and is 0 before the first, for' },
};

/** A column's value in each year of the horizon. */
function valuesOf(column: Column, rows: Entry[], { horizon, remarks }: Context): (number | undefined)[] {
  const { name, fill, fillsBlanks } = column;
  if (fill && fillsBlanks) {
    const points = pointsOf(rows, name);
    if (points.length === 0) return [];
    if (points.length < rows.length) remarks.add('info', FILLS[fill].remark, name);
    return horizon.map((year) => FILLS[fill].valueIn(points, year));
  }
  const values = betweenMilestones(rows, column, horizon);
  const lapses = lapsesOf(column, horizon, values);
  if (lapses) remarks.say('warning', `${describeLapse(column, lapses)}.`);
  return values;
}

function checkImports(rows: Entry[], years: Year[], { problems, remarks }: Context): void {
  const importing = rows.find((row) => (row.number('import_max_share') ?? 0) > 0);
  if (importing && pointsOf(rows, 'import_price_usd_per_mwh').length === 0) {
    const cure = 'Give import_price_usd_per_mwh, or leave import_max_share empty.';
    problems.add(
      importing.problem('import_max_share', 'Imports are allowed and have no price, but they are not free.', cure),
    );
  }
  if (pointsOf(rows, 'import_max_share').length === 0 && years.some((year) => year.importPriceUsdPerMwh > 0))
    remarks.add('warning', 'Imports have a price, but none are allowed without this column', 'import_max_share');
}

export function readYears(rows: Entry[], context: Context): Year[] {
  const { horizon, remarks } = context;
  remarkOnMilestones(rows, context);
  const values = new Map(
    columnsOf('years').map((column) => [
      column.name,
      column.name === 'year' ? horizon : valuesOf(column, rows, context),
    ]),
  );
  const years = horizon.map((_, at) => rowOf(YEAR_COLUMNS, ({ name }) => values.get(name)?.[at]));

  const deviations = pointsOf(rows, 'demand_deviation');
  for (const row of deviations.length > 0 ? rows : []) {
    if (row.value('demand_deviation') === undefined)
      remarks.add('info', 'An empty demand_deviation counts as 0, in', row.text('year'));
  }
  checkImports(rows, years, context);
  return years;
}
