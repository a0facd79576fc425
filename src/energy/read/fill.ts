import { bisector, groups } from 'd3-array';
import { distinct, type Entry, knownName } from '../../tables/entry';
import type { Problems } from '../../tables/input';
import { NameIndex, nameKey } from '../../tables/names';
import type { Column } from '../schema/column';

export interface Point {
  year: number;
  value: number;
}

/** The values that a column gives for particular years, in order of year. */
export function pointsOf(entries: Entry[], column: string): Point[] {
  const points: Point[] = [];
  for (const entry of entries) {
    const [year, value] = [entry.number('year'), entry.number(column)];
    if (year !== undefined && value !== undefined) points.push({ year, value });
  }
  return points.sort((a, b) => a.year - b.year);
}

const byYear = bisector((point: Point) => point.year);

/** On the line between the points on either side, or level with the nearest beyond them. 0 when there are none. */
export function interpolated(points: Point[], year: number): number {
  const next = byYear.right(points, year);
  const [before, after] = [points[next - 1], points[next]];
  if (!before || !after) return (before ?? after)?.value ?? 0;
  return before.value + ((after.value - before.value) * (year - before.year)) / (after.year - before.year);
}

/** The latest value up to the year, and 0 before the first. */
export const carriedForward = (points: Point[], year: number): number =>
  points[byYear.right(points, year) - 1]?.value ?? 0;

const byRowYear = bisector((entry: Entry) => entry.number('year') ?? 0);

/** The latest of the rows, which are in order of year, that is not after the year. */
const milestoneOf = (rows: Entry[], year: number): number => byRowYear.right(rows, year) - 1;

/** A column's value in each year, from rows in order of year. An empty cell stays empty until the next row. */
export function betweenMilestones(rows: Entry[], { name, fill }: Column, horizon: number[]): (number | undefined)[] {
  return horizon.map((year) => {
    const at = milestoneOf(rows, year);
    const value = rows[at]?.number(name);
    if (value === undefined || rows[at].number('year') === year || fill === 'hold') return value;
    return fill === 'line' ? interpolated(pointsOf(rows.slice(at, at + 2), name), year) : undefined;
  });
}

/** One technology's or one family's rows. */
export class YearRows {
  private readonly byYear: Map<number | undefined, Entry>;

  constructor(readonly entries: Entry[] = []) {
    this.byYear = new Map(entries.map((entry) => [entry.number('year'), entry]));
  }

  /** The row with no year, which holds in every year. */
  get everyYear(): Entry | undefined {
    return this.byYear.get(undefined);
  }

  /** The rows that have a year, in order. */
  get dated(): Entry[] {
    const yearOf = (entry: Entry): number => entry.number('year') ?? 0;
    return this.entries.filter(yearOf).sort((a, b) => yearOf(a) - yearOf(b));
  }

  /** The row that gives the column a value in the year. */
  rowFor(column: string, year: number): Entry | undefined {
    return [this.byYear.get(year), this.everyYear].find((entry) => entry?.value(column) !== undefined);
  }

  number(column: string, year: number): number | undefined {
    return this.rowFor(column, year)?.number(column);
  }
}

/** Sorts the rows of `technology_years` or `family_years` under the known names in their `column`. */
export function rowsByName(
  entries: Entry[],
  column: string,
  known: string[],
  problems: Problems,
): Map<string, YearRows> {
  const names = new NameIndex(known);
  const among = column === 'family' ? 'the families of the technologies' : 'the technologies';
  const describe = (entry: Entry): string => `${entry.text(column)} in ${entry.number('year') ?? 'every year'}`;
  const sound = entries.filter((entry) => entry.value(column) && !Number.isNaN(entry.number('year')));
  const asWritten = groups(distinct(sound, 'year', describe, problems), (entry) => nameKey(entry.text(column)));
  return new Map(
    asWritten.flatMap(([, own]) => {
      const name = knownName(own[0], column, names, among, problems);
      return name === undefined ? [] : [[name, new YearRows(own)]];
    }),
  );
}
