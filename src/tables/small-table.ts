import type { Entry } from './entry';
import { cellAt, type Grid } from './grid';
import { type HeadedTable, tableUnder } from './headed-table';
import { findHeader, type HeadingMatcher } from './headings';
import { type Findings, InputError, type InputFile, type Problems } from './input';
import { nameKey } from './names';
import { isNumber } from './numbers';
import { openGrids } from './open';
import type { TableOverrides } from './overrides';
import { readRecords } from './records';
import { listed, quoted } from './wording';

export interface SmallTable {
  matcher: HeadingMatcher;
  /** It must have at least one of these columns. */
  needed: string[];
  /** Refuses numbers under an unknown heading, where passing over them would change the answer unseen. */
  strict?: boolean;
}

function refuseUnknownNumbers(table: HeadedTable, matcher: HeadingMatcher, cure: string, problems: Problems): void {
  for (const [column, heading] of table.headings.entries()) {
    const isKnown = heading === '' || matcher.exact(heading) || matcher.near(heading).length > 0;
    if (isKnown || !table.rows.some((row) => isNumber(cellAt(row, column)))) continue;
    const cause = `${quoted(heading)} holds numbers and is not a known column.`;
    problems.add({ file: table.file, place: table.placeOf(table.header, column), cause, cure });
  }
}

/** Gives each chosen heading its column's own name, and empties any rival. Undefined when no row has them all. */
function withChosenHeadings(grid: Grid, matcher: HeadingMatcher, chosen: [string, string][]): Grid | undefined {
  const nameOf = (cell: string): string | undefined =>
    chosen.find(([, heading]) => nameKey(heading) === nameKey(cell))?.[0];
  if (chosen.length === 0) return grid;
  const header = grid.rows.find(
    ({ cells }) => new Set(cells.flatMap((cell) => nameOf(cell) ?? [])).size === chosen.length,
  );
  if (!header) return undefined;
  const isRival = (cell: string): boolean => chosen.some(([name]) => matcher.exact(cell)?.name === name);
  const cells = header.cells.map((cell) => nameOf(cell) ?? (isRival(cell) ? '' : cell));
  return { ...grid, rows: grid.rows.map((row) => (row === header ? { ...row, cells } : row)) };
}

/** The rows of the first table in a file that has the needed columns. Faulty cells add to `problems`. */
export async function readSmallTable(
  file: InputFile,
  { matcher, needed, strict }: SmallTable,
  findings: Findings,
  overrides: TableOverrides & { columns?: Record<string, string | undefined> } = {},
): Promise<Entry[]> {
  const { problems, notes } = findings;
  const cure = `Use these headings: ${matcher.specs.map(({ name }) => name).join(', ')}; or choose the columns in the reading options.`;
  const chosen = Object.entries(overrides.columns ?? {}).filter((pair): pair is [string, string] => Boolean(pair[1]));
  for await (const opened of openGrids([file], () => overrides, problems)) {
    const grid = withChosenHeadings(opened, matcher, chosen);
    if (!grid) continue;
    const { index, score } = findHeader(grid, matcher);
    if (score < 1.5) continue;
    const table = tableUnder(grid, index);
    notes.push(...grid.notes);
    if (strict) refuseUnknownNumbers(table, matcher, cure, problems);
    const records = readRecords(table, matcher, findings, overrides.decimal);
    if (records?.entries.length && records.specs.some(({ name }) => needed.includes(name))) return records.entries;
  }
  problems.throwIfAny();
  const under = chosen.length > 0 ? ` under ${listed(chosen.map(([, heading]) => quoted(heading)))}` : '';
  throw new InputError({ file: file.name, cause: `No rows with ${needed.join(' or ')} were found${under}.`, cure });
}
