import type { Problem } from './input';
import type { DecimalMark } from './overrides';
import { quoted } from './wording';

const MISSING = /^(|[-–—.?]+|null|nil|none|nan|nat|n[/.]?a\.?|<na>|nd|missing|#n\/a.*|#na|#nv)$/i;

/** Whether a cell is empty, or says that its value is not known. */
export const isMissing = (cell: string): boolean => MISSING.test(cell);

/** Such as #DIV/0! or #NAME?. */
export const isSpreadsheetError = (cell: string): boolean => /^#[\p{L}/\d]+[!?]$/u.test(cell);

export const hasPercentSign = (cell: string): boolean => cell.includes('%') || cell.includes('％');

/** Spares words and dates the slow path. */
const HOPELESS = /^\P{Nd}*$|^\d+[-/]\d/u;
const PLAIN = /^-?\d+(\.\d+)?$/;

const CODE = 'USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|BRL|kr\\.?|zł';
const CURRENCY = new RegExp(`(?:US|CA?|AU?|HK|NZ|R)?\\p{Sc}|${CODE}`, 'u');

/** Digits in groups of three (or of two before the last, as in India), then decimals, then an exponent. */
function numberPattern(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<group>[${group} '’])(?:\\d{3}\\k<group>)*\\d{3}|[1-9]\\d?(?:,\\d{2})+,\\d{3}`;
  return new RegExp(
    `^(?<whole>${grouped}|\\d*)(?:[${decimal}](?<decimals>\\d*))?(?:e(?<exponent>[+-]?\\d{1,3}))?$`,
    'i',
  );
}

const PATTERNS: Record<DecimalMark, RegExp> = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** A finite number, or NaN. A percentage comes back as a fraction, and an amount in brackets as negative. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (cell.length > 60) return Number.NaN;
  if (decimal === '.' && PLAIN.test(cell)) return Number(cell);
  if (HOPELESS.test(cell)) return Number.NaN;
  const text = cell.normalize('NFKC').replace(/[−–]/, '-').replace(CURRENCY, '').replace('%', '').trim();
  const signed = text.match(/^\((?<a>.*)\)$|^'?-(?<b>.*)$|^(?<c>.*)-$/)?.groups;
  const digits = (signed ? (signed.a ?? signed.b ?? signed.c) : text.replace(/^\+/, '')).trim();
  const { whole = '', decimals = '', exponent = '0' } = digits.match(PATTERNS[decimal])?.groups ?? {};
  if (whole + decimals === '' || (decimal === ',' && whole.includes(','))) return Number.NaN;
  // Shifting the exponent, unlike dividing, turns 1.1% into exactly 0.011.
  const power = Number(exponent) - (hasPercentSign(cell) ? 2 : 0);
  const value = Number(`${signed ? '-' : ''}0${whole.replace(/\D/g, '')}.${decimals}e${power}`);
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Whether a cell is a number with either decimal mark. */
export const isNumber = (cell: string): boolean =>
  !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','));

export const MARK_NAMES: Record<DecimalMark, string> = { '.': 'point', ',': 'comma' };

/** Why `parseNumber` gave NaN. */
export function whyNotNumber(cell: string, decimal: DecimalMark, required = false): Pick<Problem, 'cause' | 'cure'> {
  if (!isNumber(cell))
    return {
      cause: `${quoted(cell)} is not a number.`,
      cure: `Write a number${required ? '' : ', or leave the cell empty'}.`,
    };
  return {
    cause: `${quoted(cell)} does not fit a column that is read with a decimal ${MARK_NAMES[decimal]}.`,
    cure: 'Write the whole column one way, or choose the decimal mark in the reading options.',
  };
}
