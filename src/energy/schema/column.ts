import type { ColumnSpec } from '../../tables/column-spec';

/** Marks a column whose value a plan must obey. The diagnosis, the marginal costs and the stress test follow this. */
export interface RuleSpec {
  label: string;
  /** When there is no plan, a target is blamed first, then a limit, then demand. A `fact` never gives way. */
  role: 'target' | 'limit' | 'demand' | 'fact';
  /** Its place in the stress test, if a future may miss it: the higher, the later it is given up. */
  stressWeight?: number;
}

/** All that is known of one input column or setting. */
export interface Column extends ColumnSpec {
  /** Plain words, without the unit. */
  label: string;
  /** What an empty cell means, where that is not 0, false or empty text. `null` is no limit, or none. */
  blank?: number | string | null;
  /** The only words allowed. */
  choices?: readonly string[];
  /** Between the years given, values lie on a line, or the earlier one holds. Without this they are never filled in. */
  fill?: 'line' | 'hold';
  /** The empty cell of a year that is listed is filled in too, and does not mean `blank`. */
  fillsBlanks?: boolean;
  /** Sizes outside this range get a warning, which says what a value `below` or `above` it may be instead. */
  likely?: { from: number; to?: number; below?: string; above?: string };
  rule?: RuleSpec;
}

/** Columns, each under the name of its field in a checked scenario. */
export type Columns = Readonly<Record<string, Column>>;

type Given<One extends Column> = One extends { choices: readonly (infer Choice)[] }
  ? Choice
  : { text: string; flag: boolean; whole: number; number: number; fraction: number }[One['type']];

/** The checked values of one row. */
export type RowOf<Declared extends Columns> = {
  -readonly [Field in keyof Declared]:
    | Given<Declared[Field]>
    | (Declared[Field] extends { blank: null } ? null : never);
};

export type FieldValue = number | string | boolean | null;

/** What an empty cell of the column means. */
export function blankOf({ blank, type }: Column): FieldValue {
  if (blank !== undefined) return blank;
  if (type === 'text') return '';
  return type === 'flag' ? false : 0;
}

/** A row from what `given` has for each column. A flag may come as 1 or 0, and what is missing counts as empty. */
export function rowOf<Declared extends Columns>(
  columns: Declared,
  given: (column: Column) => FieldValue | undefined = () => undefined,
): RowOf<Declared> {
  const row: Record<string, FieldValue> = {};
  for (const field in columns) {
    const column = columns[field];
    const value = given(column) ?? blankOf(column);
    row[field] = column.type === 'flag' ? Boolean(value) : value;
  }
  return row as RowOf<Declared>;
}

/** Columns as the reader and the editor take them, each with its unit in its label. */
export function specsOf(columns: Columns): Column[] {
  return Object.values(columns).map((column) => {
    const unit = column.unit ?? (column.type === 'fraction' ? 'fraction' : undefined);
    return unit ? { ...column, label: `${column.label} (${unit})` } : column;
  });
}

/** For a limit that may be left out. */
export const NO_LIMIT = { blank: null, blankWords: /^(unlimited|no limit|inf(inity)?|∞)$/i } as const;

/** For a price or its deviation, of which a few years are enough. */
export const PRICE = { fill: 'line', fillsBlanks: true } as const;

/** For the rule of a target. */
export const TARGET = { role: 'target', stressWeight: 100 } as const;
