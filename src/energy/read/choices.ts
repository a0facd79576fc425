import type { Grid } from '../../tables/grid';
import { type Problem, withoutFolder } from '../../tables/input';
import { NameIndex, nameKey } from '../../tables/names';
import { IGNORE } from '../../tables/unit-headings';
import { quoted } from '../../tables/wording';
import { type FileKind, MATCHERS, type Matchers, matchersFor, type ReadOverrides } from './matchers';

/** The sheet's name, or the file's without its folder and ending. */
export const shortName = (grid: Grid): string => grid.sheet ?? withoutFolder(grid.file).replace(/\.\w+$/, '');

export const isCalled = (grid: Grid, name: string): boolean =>
  [grid.file, withoutFolder(grid.file), shortName(grid)].some((own) => nameKey(own) === nameKey(name));

const COLUMN_NAMES = Object.values(MATCHERS).flatMap(({ specs }) =>
  specs.flatMap(({ name, inverse }) => [name, ...(inverse?.names ?? [])]),
);

/** Applies the user's choices to each file of an upload, and keeps track of those that apply to none. */
export class Choices {
  private readonly used = new Set<object>();

  constructor(private readonly overrides: ReadOverrides) {}

  kindOf(grid: Grid): FileKind | undefined {
    const choice = this.overrides.tables?.findLast(({ file }) => isCalled(grid, file));
    if (choice) this.used.add(choice);
    return choice?.kind;
  }

  matchersOf(grid: Grid): Matchers {
    const own = this.overrides.columns?.filter(({ file }) => file === undefined || isCalled(grid, file)) ?? [];
    if (own.length === 0) return MATCHERS;
    const words = new Set(grid.rows.flatMap(({ cells }) => cells.filter((cell) => /\p{L}/u.test(cell)).map(nameKey)));
    words.add(nameKey(shortName(grid)));
    for (const choice of own) if (choice.file || words.has(nameKey(choice.heading))) this.used.add(choice);
    return matchersFor(own);
  }

  /** Once every file has been seen. */
  problems(): Problem[] {
    const { tables = [], columns = [] } = this.overrides;
    const file = 'Reading options';
    const isUnused = (choice: object): boolean => !this.used.has(choice);
    const cure = 'Check its spelling.';
    return [
      ...tables
        .filter(isUnused)
        .map((choice) => ({ file, cause: `There is no file or sheet ${quoted(choice.file)}.`, cure })),
      ...columns
        .filter(isUnused)
        .map(({ heading }) => ({ file, cause: `No file has the heading ${quoted(heading)}.`, cure })),
      ...columns
        .filter(({ column }) => column !== IGNORE && !COLUMN_NAMES.includes(column))
        .map(({ column }) => ({
          file,
          cause: `${quoted(column)} is not a column of a scenario.`,
          cure: new NameIndex(COLUMN_NAMES).suggest(column),
        })),
    ];
  }
}
