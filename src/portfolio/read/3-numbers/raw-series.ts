/** A series as the file writes it, oldest first, before it is known to be prices or returns. */
export interface RawSeries {
  name: string;
  column: number;
  days: Int32Array;
  values: Float64Array;
  /** The index in the table of each value's row. */
  rows: Int32Array;
  /** The cells carry `%`, so the values are fractions already. */
  percentSigns: boolean;
  /** Its heading or its unit says percent. */
  headedPercent: boolean;
  /** How many of its cells hold no value. */
  missing: number;
}
