/** A column's index and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

export interface Bounds {
  lower?: number;
  upper?: number;
}

export interface Column {
  name: string;
  lower: number;
  upper: number;
  cost: number;
  /** The objective gains `squareCost` × value². */
  squareCost: number;
  integer: boolean;
}

export interface Row {
  name: string;
  lower: number;
  upper: number;
  terms: Term[];
}

/** Adds up the terms of one column and drops zeros, as HiGHS requires. */
export function mergeTerms(rowName: string, terms: Iterable<Term>): Term[] {
  const sums = new Map<number, Term>();
  for (const term of terms) {
    const before = sums.get(term[0]);
    finite(term[1], rowName);
    sums.set(term[0], before ? [term[0], before[1] + term[1]] : term);
  }
  return [...sums.values()].filter((term) => term[1] !== 0);
}

/** HiGHS can call a model with a NaN in it "Optimal", so none may reach it. */
export function finite(value: number, where: string): number {
  if (!Number.isFinite(value)) throw new RangeError(`The model has the coefficient ${value} in ${where}.`);
  return value;
}

function bound(value: number, where: string): number {
  return Math.abs(value) === Infinity ? value : finite(value, where);
}

/** A minimisation with linear rows, and optionally whole-number columns or a sum of squares. Plain data. */
export class Program {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];

  /** A column is continuous, free of cost and at least 0 unless told otherwise. Returns its index. */
  addColumn(name: string, options: Partial<Omit<Column, 'name'>> = {}): number {
    const { lower = 0, upper = Infinity, cost = 0, squareCost = 0, integer = false } = options;
    this.columns.push({
      name,
      lower: bound(lower, name),
      upper: bound(upper, name),
      cost: finite(cost, name),
      squareCost: finite(squareCost, name),
      integer,
    });
    return this.columns.length - 1;
  }

  addCost(column: number, cost: number): void {
    this.columns[column].cost += finite(cost, this.columns[column].name);
  }

  fix(column: number, value: number): void {
    this.columns[column] = { ...this.columns[column], lower: value, upper: value };
  }

  /** A program to which columns and rows can be added, and in which columns can be fixed, without changing this one. */
  copy(): Program {
    return Object.assign(new Program(), { columns: [...this.columns], rows: [...this.rows] });
  }

  /** Adds lower ≤ Σ terms ≤ upper. Returns the row's index. */
  addRow(name: string, terms: Iterable<Term>, { lower = -Infinity, upper = Infinity }: Bounds): number {
    this.rows.push({ name, lower: bound(lower, name), upper: bound(upper, name), terms: mergeTerms(name, terms) });
    return this.rows.length - 1;
  }
}

export const atLeast = (lower: number): Bounds => ({ lower });
export const atMost = (upper: number): Bounds => ({ upper });
export const equalTo = (value: number): Bounds => ({ lower: value, upper: value });
