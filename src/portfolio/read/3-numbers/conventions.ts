// Research databases write some things in codes, which only the name of the field announces.
import { headingKey } from '../../../tables/names';

export interface Convention {
  /** Whether a cell, with the number in it or NaN, stands for a missing value. */
  isMissing(cell: string, value: number): boolean;
  /** A minus sign marks the mean of bid and ask, on a day with no trade. */
  signIsFlag?: boolean;
  /** The headings of the factors that adjust a price: it is divided by the first, and multiplied by the second. */
  splits?: RegExp;
  dividends?: RegExp;
}

/** Kenneth French's codes, which have spread to other files. */
const USUAL: Convention = { isMissing: (_, value) => value === -99.99 || value === -999 };

const CRSP_CODES = new Set([-44, -55, -66, -77, -88, -99, -99.99, -999]);
const isLetterCode = (cell: string): boolean => /^\.?[A-EPST]$/.test(cell);

const CONVENTIONS: [field: RegExp, Convention][] = [
  [/^(dly|mth)?retx?$/, { isMissing: (cell, value) => isLetterCode(cell) || CRSP_CODES.has(value) }],
  [
    /^(dly|mth|alt)?prc$/,
    { isMissing: (cell, value) => isLetterCode(cell) || value === 0, signIsFlag: true, splits: /^cfacpr$/ },
  ],
  // Compustat
  [/^prcc[dm]$/, { ...USUAL, splits: /^ajex(di|m)$/, dividends: /^trf[dm]$/ }],
];

export const conventionOf = (heading: string): Convention =>
  CONVENTIONS.find(([field]) => field.test(headingKey(heading)))?.[1] ?? USUAL;
