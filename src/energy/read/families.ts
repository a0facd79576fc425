import { group } from 'd3-array';
import type { Entry } from '../../tables/entry';
import { isNearMiss, nameKey } from '../../tables/names';
import type { Family, FamilyYear, Technology } from '../scenario';
import { type Column, rowOf } from '../schema/column';
import { FAMILY_YEAR_COLUMNS } from '../schema/families';
import { betweenMilestones, rowsByName, YearRows } from './fill';
import { describeLapse, lapsesOf } from './lapses';
import type { Context } from './remarks';

const MINIMUMS = ['min_share', 'min_generation_mwh'];

function checkMinimums(name: string, members: Technology[], rows: YearRows, { problems }: Context): void {
  if (members.some(({ renewable }) => renewable)) return;
  for (const column of MINIMUMS) {
    const entry = rows.entries.find((row) => row.number(column));
    const cause = `A minimum counts only renewable technologies, and ${name} has none.`;
    if (entry)
      problems.add(
        entry.problem(column, cause, 'Remove the minimum, or mark a technology of the family as renewable.'),
      );
  }
}

/** With milestone years a family's row holds until its next one. Otherwise it speaks of its own year only. */
function valuesOf(
  column: Column,
  name: string,
  rows: YearRows,
  { horizon, milestones, remarks }: Context,
): (number | undefined)[] {
  const held = milestones ? betweenMilestones(rows.dated, column, horizon) : [];
  const values = horizon.map((year, at) => held[at] ?? rows.number(column.name, year));
  const lapses = lapsesOf(column, horizon, values);
  if (lapses) remarks.add('warning', `${describeLapse(column, lapses)} for`, name);
  return values;
}

function checkSteps(
  name: string,
  rows: YearRows,
  year: number,
  given: (column: string) => number | undefined,
  { problems, remarks }: Context,
): void {
  const [step1, step2, ratio] = ['step1_limit_mw', 'step2_limit_mw', 'step2_cost_ratio'].map(given);
  if (step1 !== undefined && step2 !== undefined && step1 > step2) {
    const cause = `The step 2 limit of ${name} in ${year}, ${step2} MW, is below its step 1 limit, ${step1} MW.`;
    const cure = 'Step 2 is the most that may be started in a year, step 1 included: raise it.';
    const row = rows.rowFor('step2_limit_mw', year) ?? rows.dated.findLast((one) => Number(one.number('year')) < year);
    if (row) problems.add(row.problem('step2_limit_mw', cause, cure));
  }
  if (step1 !== undefined && ratio === undefined)
    remarks.add('warning', 'A step 1 limit has no effect without step2_cost_ratio, for', name);
}

function readFamilyYears(name: string, rows: YearRows, context: Context): FamilyYear[] {
  const values = new Map<string, (number | undefined)[]>(
    Object.values(FAMILY_YEAR_COLUMNS).map((column) => [column.name, valuesOf(column, name, rows, context)]),
  );
  return context.horizon.map((year, at) => {
    const given = (column: string): number | undefined => values.get(column)?.[at];
    const repeatsLastYear = context.milestones && at > 0 && !rows.dated.some((row) => row.number('year') === year);
    if (!repeatsLastYear) checkSteps(name, rows, year, given, context);
    return rowOf(FAMILY_YEAR_COLUMNS, (column) => given(column.name));
  });
}

function remarkOnRows(name: string, rows: YearRows, { horizon, milestones, remarks }: Context): void {
  const years = rows.dated.map((row) => row.number('year') ?? 0);
  if (rows.everyYear) remarks.add('info', 'A row of family_years with no year holds in every year, for', name);
  if (milestones && years.length > 0)
    remarks.add('info', "With milestone years, a row of family_years holds until the family's next one, for", name);
  if (years.some((year) => year > horizon[horizon.length - 1] || (!milestones && year < horizon[0])))
    remarks.add('info', 'Rows of family_years outside the horizon went unused, for', name);
}

/** Comparing every pair is affordable up to here. */
const MOST_FAMILIES_COMPARED = 200;

/** A slip in `technologies` makes a family of one, which no limit applies to. Numbered families are meant. */
function remarkOnNearNames(members: Map<string, Technology[]>, { remarks }: Context): void {
  if (members.size > MOST_FAMILIES_COMPARED) return;
  const letters = (name: string): string => nameKey(name).replace(/\d+| \S$/g, '');
  for (const [name, own] of members) {
    if (own.length > 1 || own[0].name === name) continue;
    const near = [...members.keys()].find(
      (other) => letters(other) !== letters(name) && isNearMiss(letters(other), letters(name), 1),
    );
    if (near)
      remarks.add(
        'warning',
        'These count as separate families, though one may be misspelt',
        [name, near].sort().join(' / '),
      );
  }
}

export function readFamilies(technologies: Technology[], entries: Entry[], context: Context): Family[] {
  const members = group(technologies, ({ family }) => family);
  const rowsOf = rowsByName(entries, 'family', [...members.keys()], context.problems);
  remarkOnNearNames(members, context);
  return [...members].map(([name, own]) => {
    const rows = rowsOf.get(name) ?? new YearRows();
    checkMinimums(name, own, rows, context);
    remarkOnRows(name, rows, context);
    return { name, years: readFamilyYears(name, rows, context) };
  });
}
