import type { ColumnSpec } from './column-spec';
import type { Grid, Row } from './grid';
import { headingKey, isNearMiss } from './names';

const ROWS_SEARCHED = 50;

const keysOf = ({ name, label, aliases = [] }: ColumnSpec): string[] => [name, label, ...aliases].map(headingKey);

/** Of two headings for one column, the one with the lower rank is meant. */
export const rankOf = (heading: string, spec: ColumnSpec): number => keysOf(spec).indexOf(headingKey(heading));

/** Matches headings to the columns that a table may have. */
export class HeadingMatcher {
  private readonly byKey: Map<string, ColumnSpec>;
  /** A stem is a name less its unit. */
  private readonly names: { spec: ColumnSpec; whole: string; stem: string }[];

  constructor(readonly specs: ColumnSpec[]) {
    this.byKey = new Map(specs.flatMap((spec) => keysOf(spec).map((key) => [key, spec])));
    this.names = specs.map((spec) => ({
      spec,
      whole: headingKey(spec.name),
      stem: headingKey(spec.name.replace(/_(usd|mmbtu|mwh?|years)(_.*)?$/, '')),
    }));
  }

  exact(heading: string): ColumnSpec | undefined {
    const key = headingKey(heading);
    const rate = this.byKey.get(key.replace(/(in)?(percent|pct|fraction)$/, ''));
    return this.byKey.get(key) ?? (rate?.type === 'fraction' || rate?.allowsPercent ? rate : undefined);
  }

  /** The columns that a heading may be meant for: misspelt, or with its unit left off or changed. */
  near(heading: string): ColumnSpec[] {
    const key = headingKey(heading);
    const misspelt = this.names.filter(({ whole }) => isNearMiss(key, whole));
    const sameStem = this.names.filter(({ spec, whole, stem }) => {
      const hasUnit = stem !== whole;
      return spec.type !== 'text' && key.length >= 5 && (whole.startsWith(key) || (hasUnit && key.startsWith(stem)));
    });
    return [...misspelt, ...sameStem].map(({ spec }) => spec);
  }

  /** How many of the columns a row names. A near miss counts half. */
  score({ cells }: Row): number {
    const headings = cells.slice(0, 100).filter((cell) => /\p{L}/u.test(cell));
    const exact = new Set(headings.flatMap((heading) => this.exact(heading) ?? []));
    const near = new Set(
      headings.flatMap((heading) => this.near(heading).slice(0, 1)).filter((spec) => !exact.has(spec)),
    );
    return exact.size + near.size / 2;
  }
}

export interface Header {
  /** The index of the row in the grid. */
  index: number;
  score: number;
}

/** The row near the top that names the most columns. */
export function findHeader({ rows }: Grid, matcher: HeadingMatcher): Header {
  const scores = rows.slice(0, ROWS_SEARCHED).map((row) => matcher.score(row));
  const score = Math.max(0, ...scores);
  return { index: Math.max(0, scores.indexOf(score)), score };
}
