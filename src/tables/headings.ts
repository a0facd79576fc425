import type { ColumnSpec } from './column-spec';
import { cellAt, filledCells, type Grid, type Row, type Table, tableOf } from './grid';
import { cleanName, headingKey, isNearMiss } from './names';
import { isNumber } from './numbers';
import { areUnits } from './units';

const ROWS_SEARCHED = 50;

const keysOf = ({ name, label, aliases = [] }: ColumnSpec): string[] => [name, label, ...aliases].map(headingKey);

/** Matches headings to the columns that a table may have. */
export class HeadingMatcher {
  private readonly byKey: Map<string, ColumnSpec>;

  constructor(readonly specs: ColumnSpec[]) {
    this.byKey = new Map(specs.flatMap((spec) => keysOf(spec).map((key) => [key, spec])));
  }

  exact(heading: string): ColumnSpec | undefined {
    const key = headingKey(heading);
    const withoutUnit = this.byKey.get(key.replace(/(in)?(percent|pct|fraction)$/, ''));
    return this.byKey.get(key) ?? (withoutUnit?.type === 'fraction' ? withoutUnit : undefined);
  }

  /** The columns that a heading may be meant for: misspelt, or with its unit left off or changed. */
  near(heading: string): ColumnSpec[] {
    const key = headingKey(heading);
    const misspelt = this.specs.filter((spec) => isNearMiss(key, headingKey(spec.name)));
    const sameStem = this.specs.filter(({ name, type }) => {
      const stem = headingKey(name.replace(/_(usd|mmbtu|mwh?|years)(_.*)?$/, ''));
      const isCutShort = key.length >= 5 && headingKey(name).startsWith(key);
      return type !== 'text' && stem.length >= 5 && (isCutShort || key.startsWith(stem));
    });
    return [...misspelt, ...sameStem];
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

export interface HeadedTable extends Table {
  /** The row of headings, for messages. */
  header: Row;
  /** The cells of a row of units under the headings. */
  units?: string[];
  /** Comments, totals and notes, which are not data. */
  skipped: Row[];
}

const REMARK = /^(#|\/\/|\*|©|(sources?|notes?|copyright)\s*(:|$))/i;
const SUMMARY = /^(grand )?(totals?|sum|average|mean):?$/i;

/** The rows under a header, less the units, the comments, and the totals and notes at the foot. */
export function tableUnder(grid: Grid, index: number): HeadedTable {
  const [header, ...below] = grid.rows.slice(index);
  const headings = header.cells.map(cleanName);
  const hasUnits = below.length > 1 && !below[0].cells.some(isNumber) && areUnits(below[0].cells.slice(1));
  const body = below.slice(hasUnits ? 1 : 0);

  const isLone = (row: Row): boolean => filledCells(row).length === 1 && !isNumber(filledCells(row)[0]);
  const isFooter = (row: Row): boolean => {
    const filled = filledCells(row);
    return isLone(row) || SUMMARY.test(filled[0]) || (REMARK.test(filled[0]) && filled.length <= headings.length / 2);
  };
  const end = body.findLastIndex((row) => !isFooter(row));
  const isData = (row: Row, at: number): boolean =>
    at <= end &&
    !(REMARK.test(cellAt(row, 0)) && isLone(row)) &&
    row.cells.some((cell, c) => cell !== cellAt(header, c));
  return {
    ...tableOf(grid, headings, body.filter(isData)),
    header,
    units: hasUnits ? below[0].cells : undefined,
    skipped: body.filter((row, at) => !isData(row, at)),
  };
}
