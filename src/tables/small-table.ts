import type { Entry } from './entry';
import { cellAt } from './grid';
import { type HeadedTable, tableUnder } from './headed-table';
import { findHeader, type HeadingMatcher } from './headings';
import { type Findings, InputError, type InputFile, type Problems } from './input';
import { isNumber } from './numbers';
import { openGrids } from './open';
import { readRecords } from './records';
import { quoted } from './wording';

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

/** The rows of the first table in a file that has the needed columns. Faulty cells add to `problems`. */
export async function readSmallTable(
  file: InputFile,
  { matcher, needed, strict }: SmallTable,
  findings: Findings,
): Promise<Entry[]> {
  const { problems, notes } = findings;
  const cure = `Use these headings: ${matcher.specs.map(({ name }) => name).join(', ')}.`;
  for await (const grid of openGrids([file], () => ({}), problems)) {
    const { index, score } = findHeader(grid, matcher);
    if (score < 1.5) continue;
    const table = tableUnder(grid, index);
    notes.push(...grid.notes);
    if (strict) refuseUnknownNumbers(table, matcher, cure, problems);
    const records = readRecords(table, matcher, findings);
    if (records?.entries.length && records.specs.some(({ name }) => needed.includes(name))) return records.entries;
  }
  problems.throwIfAny();
  throw new InputError({ file: file.name, cause: `No rows with ${needed.join(' or ')} were found.`, cure });
}
