import { group } from 'd3-array';
import type { Entry } from '../../tables/entry';
import { isNearMiss, nameKey } from '../../tables/names';
import type { Family, FamilyYear, Technology } from '../scenario';
import { rowOf } from '../schema/column';
import { FAMILY_YEAR_COLUMNS } from '../schema/families';
import { rowsByName, YearRows } from './fill';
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

function readFamilyYear(name: string, rows: YearRows, year: number, { problems, remarks }: Context): FamilyYear {
  const [step1, step2, ratio] = ['step1_limit_mw', 'step2_limit_mw', 'step2_cost_ratio'].map((column) =>
    rows.number(column, year),
  );
  if (step1 !== undefined && step2 !== undefined && step1 > step2) {
    const cause = `The step 2 limit of ${name} in ${year}, ${step2} MW, is below its step 1 limit, ${step1} MW.`;
    const row = rows.rowFor('step2_limit_mw', year) as Entry;
    problems.add(
      row.problem(
        'step2_limit_mw',
        cause,
        'Step 2 is the most that may be started in a year, step 1 included: raise it.',
      ),
    );
  }
  if (step1 !== undefined && ratio === undefined)
    remarks.add('warning', 'A step 1 limit has no effect without step2_cost_ratio, for', name);
  return rowOf(FAMILY_YEAR_COLUMNS, (column) => rows.number(column.name, year));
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
  const horizon = new Set<number | undefined>(context.horizon);
  remarkOnNearNames(members, context);
  return [...members].map(([name, own]) => {
    const rows = rowsOf.get(name) ?? new YearRows();
    checkMinimums(name, own, rows, context);
    if (rows.everyYear)
      context.remarks.add('info', 'A row of family_years with no year holds in every year, for', name);
    if (rows.entries.some((row) => row !== rows.everyYear && !horizon.has(row.number('year')))) {
      context.remarks.add('info', 'Rows of family_years outside the horizon went unused, for', name);
    }
    return { name, years: context.horizon.map((year) => readFamilyYear(name, rows, year, context)) };
  });
}
