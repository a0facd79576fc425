import type { Value } from './cells';
import type { ColumnSpec } from './column-spec';
import type { Row } from './grid';
import type { HeadedTable } from './headed-table';
import type { Problem, Problems } from './input';
import { type NameIndex, nameKey } from './names';
import { quoted } from './wording';

/** One row, by the standard names of its columns. A number that was refused is NaN, which fails no later check. */
export class Entry {
  /** The columns whose value is still a fraction of their `shareOf`. */
  readonly shares: ColumnSpec[] = [];
  private readonly values = new Map<string, Value>();
  /** Where the values that came from other rows were written. */
  private origins?: Map<string, Entry>;

  constructor(
    private readonly table: HeadedTable,
    private readonly columns: Map<string, number>,
    private readonly row: Row,
  ) {}

  value(name: string): Value {
    return this.values.get(name);
  }

  set(name: string, value: Value): void {
    this.values.set(name, value);
  }

  /** Takes one value from a row of another table, to which any problem with it will point. */
  adopt(name: string, other: Entry): void {
    this.set(name, other.value(name));
    this.shares.push(...other.shares);
    this.origins ??= new Map();
    this.origins.set(name, other);
  }

  text(name: string): string {
    return String(this.value(name) ?? '');
  }

  number(name: string): number | undefined {
    return this.value(name) as number | undefined;
  }

  place(name?: string): string {
    return this.table.placeOf(this.row, this.columns.get(name ?? ''));
  }

  problem(name: string | undefined, cause: string, cure: string): Problem {
    const origin = this.origins?.get(name ?? '');
    if (origin) return origin.problem(name, cause, cure);
    return { file: this.table.file, place: this.place(name), cause, cure };
  }
}

/** Keeps the first entry for each key, and refuses the others. `describe` gives the key in words. */
export function distinct(
  entries: Entry[],
  column: string,
  describe: (entry: Entry) => string,
  problems: Problems,
): Entry[] {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const words = describe(entry);
    const first = seen.get(nameKey(words));
    if (!first) seen.set(nameKey(words), entry);
    else if (words !== '')
      problems.add(
        entry.problem(column, `${words} is given twice, here and in ${first.place()}.`, 'Keep one of them.'),
      );
  }
  return [...seen.values()];
}

/** The known name that a cell holds. Any other is refused, with the nearest as the cure. */
export function knownName(
  entry: Entry,
  column: string,
  names: NameIndex,
  among: string,
  problems: Problems,
): string | undefined {
  const written = entry.text(column);
  const name = names.find(written);
  if (name === undefined && written !== '' && !problems.full) {
    problems.add(entry.problem(column, `${quoted(written)} is not among ${among}.`, names.suggest(written)));
  }
  return name;
}
