import { group, least } from 'd3-array';
import type { Fault } from './cells';
import { type Conversion, conversionNotes, conversionOf } from './conversion';
import { cellAt } from './grid';
import type { HeadedTable } from './headed-table';
import { type HeadingMatcher, type Match, rankOf } from './headings';
import { type Findings, info, type Problem, warning } from './input';
import { isNumber } from './numbers';
import { listed, quoted } from './wording';

/** A known column, where it stands, and how its cells are read. */
export interface MatchedColumn extends Conversion {
  column: number;
}

type Placed = Match & { column: number };
type Refuse = (column: number | undefined, fault: Fault) => void;

/** The user's choice comes before a column's own name, and that before any other name for it. */
function standingOf({ chosen, loose }: Match): number {
  if (chosen) return 0;
  return loose ? 2 : 1;
}

const lacksUnit = ({ spec, unit, inverse, column }: Placed, { units }: HeadedTable): boolean =>
  spec.type !== 'fraction' && Boolean(spec.unit) && !inverse && !unit && !units?.[column];

/** A heading such as "Fuel" or "Cost" may mean other things, so it counts only over numbers with a unit. */
function isCredible(match: Placed, table: HeadedTable): boolean {
  const { spec, loose, chosen, column } = match;
  if (!loose || chosen || spec.required || spec.type === 'text' || spec.type === 'flag') return true;
  return !lacksUnit(match, table) && table.rows.some((row) => isNumber(cellAt(row, column)));
}

/** One heading for each column. */
function withoutRivals(matches: Placed[], refuse: Refuse): Placed[] {
  return [...group(matches, ({ spec }) => spec).values()].map((all) => {
    const best = Math.min(...all.map(standingOf));
    const [first, ...rivals] = all.filter((match) => standingOf(match) === best);
    for (const { spec, heading, column } of rivals) {
      // Of "Symbol" and "Name" the better will do, but two columns of numbers cannot both be meant.
      if (spec.type === 'text' && heading !== first.heading) continue;
      refuse(column, { cause: `There are two columns for ${spec.name}.`, cure: 'Remove one.' });
    }
    return least([first, ...rivals], ({ heading, spec }) => rankOf(heading, spec)) ?? first;
  });
}

/** Names the columns that are left out, and refuses those that look like a slip, which it gives back as meant. */
function reportOthers(table: HeadedTable, matcher: HeadingMatcher, used: Placed[], findings: Findings): Placed[] {
  const { file, header, headings, rows } = table;
  const meant: Placed[] = [];
  const unknown: string[] = [];
  const spare: string[] = [];
  for (const [column, heading] of headings.entries()) {
    if (used.some((match) => match.column === column) || rows.every((row) => cellAt(row, column) === '')) continue;
    if (matcher.ignores(heading) || matcher.match(heading)?.loose === false) {
      spare.push(quoted(heading));
      continue;
    }
    const spec = matcher.near(heading).find((near) => ![...used, ...meant].some((match) => match.spec === near));
    if (!spec) {
      const match = matcher.match(heading);
      const why = match && lacksUnit({ ...match, column }, table) ? ' (it has no unit)' : '';
      unknown.push(heading ? `${quoted(heading)}${why}` : 'one with no heading');
      continue;
    }
    meant.push({ spec, heading, column, loose: false });
    const cause = `${quoted(heading)} is not a known column.`;
    const cure = `Did you mean ${spec.name}? Rename it if it holds: ${spec.label}. If not, remove it.`;
    findings.problems.add({ file, place: table.placeOf(header, column), cause, cure });
  }
  if (unknown.length > 0)
    findings.notes.push(warning(`In ${file}, these columns are not known and were left out: ${listed(unknown, 100)}.`));
  if (spare.length > 0) findings.notes.push(info(`In ${file}, these columns were left out: ${listed(spare, 100)}.`));
  return meant;
}

/** The known columns, in standard order. Undefined when the headings are too wrong for the rows to be worth reading. */
export function matchColumns(
  table: HeadedTable,
  matcher: HeadingMatcher,
  findings: Findings,
): MatchedColumn[] | undefined {
  const { file, header, headings } = table;
  const faults: Problem[] = [];
  const refuse: Refuse = (column, fault) => faults.push({ file, place: table.placeOf(header, column), ...fault });
  const matches = headings.flatMap((heading, column) => {
    const match = matcher.match(heading);
    return match && isCredible({ ...match, column }, table) ? [{ ...match, column }] : [];
  });
  const used = withoutRivals(matches, refuse);
  const found = [...used, ...reportOthers(table, matcher, used, findings)];

  const columns: MatchedColumn[] = [];
  for (const spec of matcher.specs) {
    const match = found.find((one) => one.spec === spec);
    if (!match) {
      if (spec.required)
        refuse(undefined, { cause: `There is no column ${spec.name}.`, cure: `Add it, with: ${spec.label}.` });
      continue;
    }
    const conversion = conversionOf(match, table.units?.[match.column]);
    if ('cause' in conversion) refuse(match.column, conversion);
    else columns.push({ ...conversion, column: match.column });
  }
  findings.notes.push(...conversionNotes(file, columns));
  for (const fault of faults) findings.problems.add(fault);
  return faults.length > 0 ? undefined : columns;
}
