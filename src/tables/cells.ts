import type { ColumnSpec } from './column-spec';
import { tidied } from './dimensions';
import type { Problem } from './input';
import { cleanName } from './names';
import { hasPercentSign, isMissing, parseNumber, whyNotNumber } from './numbers';
import type { DecimalMark } from './overrides';
import { quoted } from './wording';

export type Fault = Pick<Problem, 'cause' | 'cure'>;

/** A flag is 1 or 0. */
export type Value = string | number | undefined;

export interface CellFormat {
  decimal: DecimalMark;
  /** The heading says that the numbers are percentages. */
  percent: boolean;
  /** Takes a number to its column's unit. */
  factor?: number;
}

function readFlag(cell: string): number | Fault {
  const word = cell.normalize('NFKC').replace(/\.$/, '');
  if (/^(1([.,]0+)?|y|yes|t|true|x|ja|wahr|oui|vrai|s[ií]|verdadero)$/i.test(word)) return 1;
  if (/^(0([.,]0+)?|n|no|f|false|nein|falsch|non|faux|falso)$/i.test(word)) return 0;
  return { cause: `${quoted(cell)} is neither yes nor no.`, cure: 'Write 1 or 0, yes or no, or true or false.' };
}

function readNumber(cell: string, spec: ColumnSpec, { decimal, percent, factor = 1 }: CellFormat): number | Fault {
  const isFraction = spec.type === 'fraction';
  const takesPercent = isFraction || spec.allowsPercent;
  const written = takesPercent && percent && !hasPercentSign(cell) ? `${cell}%` : cell;
  const number = parseNumber(written, decimal);
  if (Number.isNaN(number)) return whyNotNumber(cell, decimal, spec.required);
  const value = factor === 1 ? number : tidied(number * factor);
  const shown = factor === 1 ? cell : `${cell}, or ${value} ${spec.unit},`;

  const { min = 0, max = isFraction ? 1 : 1e15 } = spec;
  if (hasPercentSign(written) && !takesPercent) {
    return { cause: `${quoted(cell)} is a percentage.`, cure: `Give the plain number for: ${spec.label}.` };
  }
  if (isFraction && !hasPercentSign(written) && value > Math.min(max, 1) && value / 100 <= max) {
    return {
      cause: `${cell} would be ${parseNumber(`${value}e2`, '.')}%. Did you mean ${value}%?`,
      cure: `Write ${value}% or ${parseNumber(`${value}%`, '.')}${value <= max ? ', or the larger figure with its % sign' : ''}.`,
    };
  }
  if (value < min) return { cause: `${shown} is too small.`, cure: `Give at least ${min}.` };
  if (value > max)
    return { cause: `${shown} is too large.`, cure: `Give at most ${isFraction ? `${100 * max}%` : max}.` };
  if (spec.type === 'whole' && !Number.isInteger(value))
    return { cause: `${shown} is not a whole number.`, cure: 'Round it.' };
  // Adding zero turns -0 into 0.
  return value + 0;
}

/** The value of a cell, or what is wrong with it. Names such as "NA" stay names. */
export function readCell(cell: string, spec: ColumnSpec, format: CellFormat): Value | Fault {
  if (spec.type === 'text') return cleanName(cell) || undefined;
  if (isMissing(cell) || spec.blankWords?.test(cell)) return undefined;
  return spec.type === 'flag' ? readFlag(cell) : readNumber(cell, spec, format);
}

/** The plainest text that `readCell` reads as this value. */
export function writeCell(value: Value, { type }: ColumnSpec): string {
  if (type === 'fraction' && Number(value) > 1) return `${parseNumber(`${value}e2`, '.')}%`;
  return String(value ?? '');
}
