/** A column that a table may have. */
export interface ColumnSpec {
  name: string;
  /** Plain words, with the unit. Accepted as a heading too. */
  label: string;
  /** The unit that values are kept in, such as `$/kW`. */
  unit?: string;
  /** A fraction may be written with `%`. */
  type: 'text' | 'flag' | 'whole' | 'number' | 'fraction';
  /** Other headings that mean the same. */
  aliases?: string[];
  /** Other names for the quantity, which say nothing of its unit. */
  synonyms?: readonly string[];
  /** A fraction that may stand for the column, whose value is then `of` divided by it. */
  inverse?: { names: readonly string[]; of: number };
  /** The column that this one may be given as a percentage of. */
  shareOf?: string;
  /** A table cannot do without the column, nor a row without a value in it. */
  required?: boolean;
  /** Words that mean the same as an empty cell, such as "unlimited". */
  blankWords?: RegExp;
  /** Lets a plain number, such as a ratio, be written with `%` too. */
  allowsPercent?: boolean;
  /** 0 unless given. */
  min?: number;
  /** 1 for a fraction unless given. */
  max?: number;
}
