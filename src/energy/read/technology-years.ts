import type { Entry } from '../../tables/entry';
import type { TechnologyYear } from '../scenario';
import { rowOf } from '../schema/column';
import { COST_COLUMNS, PLANNED_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from '../schema/technologies';
import { interpolated, pointsOf, type YearRows } from './fill';
import type { Context } from './remarks';

/** A year's own value comes first, then one that holds in every year, then the line between the years given. */
function costOver(column: string, technology: Entry, rows: YearRows, { horizon, remarks }: Context): number[] {
  const name = technology.text('technology');
  const given = horizon.map((year) => rows.number(column, year));
  const constant = technology.number(column);
  if (given.every((value) => value !== undefined)) {
    if (constant !== undefined && !given.includes(constant)) {
      remarks.add('warning', 'Costs in technologies went unused, because technology_years gives every year, for', name);
    }
    return given;
  }
  const points = pointsOf(rows.entries, column);
  if (constant === undefined && points.length > 0) {
    remarks.add('info', 'Costs are interpolated between the years given, and held beyond them, for', name);
  }
  return horizon.map((year, at) => given[at] ?? constant ?? interpolated(points, year));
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
    Object.values(COST_COLUMNS).map(({ name }) => [name, costOver(name, technology, rows, context)]),
  );
  return context.horizon.map((year, at) =>
    rowOf(TECHNOLOGY_YEAR_COLUMNS, ({ name }) => costs.get(name)?.[at] ?? rows.number(name, year)),
  );
}
