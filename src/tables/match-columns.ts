import type { Fault } from './cells';
import type { ColumnSpec } from './column-spec';
import { cellAt } from './grid';
import type { HeadedTable } from './headed-table';
import { type HeadingMatcher, rankOf } from './headings';
import type { Findings } from './input';
import { type Problem, warning } from './input';
import { listed, quoted } from './wording';

function unitClash(spec: ColumnSpec, unit = ''): Fault | undefined {
  const sizes = unit.toLowerCase().match(/\b[kmgt]wh?\b/g) ?? [];
  if (sizes.every((size) => spec.name.split('_').includes(size))) return undefined;
  return { cause: `Its unit is given as ${quoted(unit)}.`, cure: `Convert the numbers to: ${spec.label}.` };
}

/** The index of each known column. Undefined when the headings are too wrong for the rows to be worth reading. */
export function matchColumns(
  table: HeadedTable,
  matcher: HeadingMatcher,
  { problems, notes }: Findings,
): Map<string, number> | undefined {
  const { file, header, headings } = table;
  const columns = new Map<string, number>();
  const faults: Problem[] = [];
  const refuse = (column: number | undefined, fault?: Fault): void => {
    if (fault) faults.push({ file, place: table.placeOf(header, column), ...fault });
  };
  const matches = headings.map((heading) => matcher.exact(heading));
  for (const [column, spec] of matches.entries()) {
    if (!spec) continue;
    const rival = columns.get(spec.name);
    if (rival === undefined || rankOf(headings[column], spec) < rankOf(headings[rival], spec))
      columns.set(spec.name, column);
    // Of "Symbol" and "Name" the better will do, but two columns of numbers cannot both be meant.
    if (rival !== undefined && (spec.type !== 'text' || headings[rival] === headings[column])) {
      refuse(column, { cause: `There are two columns for ${spec.name}.`, cure: 'Remove one.' });
    }
    refuse(column, unitClash(spec, table.units?.[column]));
  }

  const unused: string[] = [];
  for (const [column, heading] of headings.entries()) {
    if (matches[column] || table.rows.every((row) => cellAt(row, column) === '')) continue;
    const meant = matcher.near(heading).find(({ name }) => !columns.has(name));
    if (!meant) unused.push(heading ? quoted(heading) : 'one with no heading');
    else {
      columns.set(meant.name, column);
      const cure = `Did you mean ${meant.name}? Rename it if it holds: ${meant.label}. If not, remove it.`;
      problems.add({
        file,
        place: table.placeOf(header, column),
        cause: `${quoted(heading)} is not a known column.`,
        cure,
      });
    }
  }
  if (unused.length > 0)
    notes.push(warning(`In ${file}, these columns are not known and were left out: ${listed(unused)}.`));

  for (const { name, label } of matcher.specs.filter((spec) => spec.required && !columns.has(spec.name))) {
    refuse(undefined, { cause: `There is no column ${name}.`, cure: `Add it, with: ${label}.` });
  }
  for (const fault of faults) problems.add(fault);
  return faults.length > 0 ? undefined : columns;
}
