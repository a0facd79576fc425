/** A column that a table may have. */
export interface ColumnSpec {
  name: string;
  /** Plain words, with the unit. Accepted as a heading too. */
  label: string;
  /** A fraction may be written with `%`. */
  type: 'text' | 'flag' | 'whole' | 'number' | 'fraction';
  /** Other headings that mean the same. */
  aliases?: string[];
  /** 0 unless given. */
  min?: number;
  /** 1 for a fraction unless given. */
  max?: number;
}
