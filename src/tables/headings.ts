import type { ColumnSpec } from './column-spec';
import type { Grid, Row } from './grid';
import { headingKey, isNearMiss } from './names';

const ROWS_SEARCHED = 50;

const keysOf = ({ name, label, aliases = [] }: ColumnSpec): string[] => [name, label, ...aliases].map(headingKey);

/** Of two headings for one column, the one with the lower rank is meant. */
export const rankOf = (heading: string, spec: ColumnSpec): number => keysOf(spec).indexOf(headingKey(heading));

/** A heading, and the column that it stands for. */
export interface Match {
  spec: ColumnSpec;
  heading: string;
  /** The unit that the heading or the user gives. */
  unit?: string;
  /** It is not one of the column's own headings. */
  loose: boolean;
  /** The user said so. */
  chosen?: boolean;
  /** It names the column's `inverse`. */
  inverse?: boolean;
}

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
      stem: headingKey(spec.name.replace(/_(usd|mmbtu|mwh?|years|t)(_.*)?$/, '')),
    }));
  }

  exact(heading: string): ColumnSpec | undefined {
    const key = headingKey(heading);
    const rate = this.byKey.get(key.replace(/(in)?(percent|pct|fraction)$/, ''));
    return this.byKey.get(key) ?? (rate?.type === 'fraction' || rate?.allowsPercent ? rate : undefined);
  }

  match(heading: string): Match | undefined {
    const spec = this.exact(heading);
    return spec && { spec, heading, loose: false };
  }

  /** Whether the user asked for the heading to be left out. */
  ignores(_heading: string): boolean {
    return false;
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

  /** How many of the columns a row names. Another name for one counts less, and a near miss half. */
  score({ cells }: Row): number {
    const headings = cells.slice(0, 100).filter((cell) => /\p{L}/u.test(cell));
    const matches = headings.flatMap((heading) => this.match(heading) ?? []);
    const named = new Set(matches.map(({ spec }) => spec));
    const sure = new Set(matches.filter(({ loose, chosen }) => chosen || !loose).map(({ spec }) => spec));
    const near = new Set(
      headings.flatMap((heading) => this.near(heading).slice(0, 1)).filter((spec) => !named.has(spec)),
    );
    return sure.size + 0.6 * (named.size - sure.size) + near.size / 2;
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
