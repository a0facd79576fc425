import type { Entry } from '../../tables/entry';
import type { TechnologyYear } from '../scenario';
import { type Column, rowOf } from '../schema/column';
import { COST_COLUMNS, PLANNED_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from '../schema/technologies';
import { interpolated, type Point, pointsOf, type YearRows } from './fill';
import { spans } from './lapses';
import type { Context } from './remarks';

/** Between milestones that have costs of their own, a cost for every year stands in at the milestones only. */
function overMilestones(points: Point[], standing: number, { horizon, milestones = [] }: Context): number[] {
  const others = milestones.filter((year) => !points.some((point) => point.year === year));
  const all = [...points, ...others.map((year) => ({ year, value: standing }))].sort((a, b) => a.year - b.year);
  return horizon.map((year) => interpolated(all, year));
}

/** A year's own value comes first, then one that holds in every year, then the line between the years given. */
function costOver(column: Column, technology: Entry, rows: YearRows, context: Context): number[] {
  const { horizon, milestones, remarks } = context;
  const name = technology.text('technology');
  const points = pointsOf(rows.entries, column.name);
  const byYear = new Map(points.map(({ year, value }) => [year, value]));
  const own = horizon.map((year) => byYear.get(year));
  const [constant, everyYear] = [technology, rows.everyYear].map((entry) => entry?.number(column.name));
  const standing = everyYear ?? constant;

  const isOverruled = everyYear !== undefined || (milestones ?? horizon).every((year) => byYear.has(year));
  if (constant !== undefined && isOverruled && ![everyYear, ...own].includes(constant))
    remarks.add('warning', 'Costs in technologies went unused, because technology_years gives every year, for', name);
  if (points.length === 0) return horizon.map(() => standing ?? 0);
  if (own.includes(undefined) && (standing === undefined || milestones))
    remarks.add('info', 'Costs are interpolated between the years given, and held beyond them, for', name);
  if (standing === undefined) return horizon.map((year) => interpolated(points, year));

  const values = milestones ? overMilestones(points, standing, context) : own.map((value) => value ?? standing);
  const fallsBack = (year: number, at: number): boolean =>
    year > points[0].year &&
    year < points[points.length - 1].year &&
    values[at] === standing &&
    interpolated(points, year) !== standing;
  const lapses = horizon.filter(fallsBack);
  if (lapses.length > 0) {
    const source = everyYear === undefined ? 'technologies' : 'the row with no year';
    const text = `${column.name} falls back to ${standing}, its value in ${source}, in ${spans(lapses)}. To have it interpolated, empty that cell for`;
    remarks.add('warning', text, name);
  }
  return values;
}

function remarkOnPlans(name: string, rows: YearRows, { horizon, remarks }: Context): void {
  for (const entry of rows.entries.filter((row) =>
    Object.values(PLANNED_COLUMNS).some((column) => row.number(column.name)),
  )) {
    const year = entry.number('year');
    if (year === undefined)
      remarks.add('warning', 'Additions or retirements with no year happen again in every year, for', name);
    else if (year < horizon[0] || year > horizon[horizon.length - 1]) {
      remarks.add('warning', 'Additions or retirements outside the horizon went unused, for', name);
    }
  }
}

export function readTechnologyYears(technology: Entry, rows: YearRows, context: Context): TechnologyYear[] {
  remarkOnPlans(technology.text('technology'), rows, context);
  const costs = new Map<string, number[]>(
    Object.values(COST_COLUMNS).map((column) => [column.name, costOver(column, technology, rows, context)]),
  );
  return context.horizon.map((year, at) =>
    rowOf(TECHNOLOGY_YEAR_COLUMNS, ({ name }) => costs.get(name)?.[at] ?? rows.number(name, year)),
  );
}
