import { InvalidArgumentError, Option } from 'commander';
import type { ModelFormat } from '../../solver/names';

export interface NumberRange {
  min?: number;
  max?: number;
  whole?: boolean;
  /** Added to the message, such as the unit. */
  hint?: string;
}

function rangeWords(min: number, max: number): string {
  if (max < Infinity) return ` from ${min} to ${max}`;
  if (min > -Infinity) return ` of at least ${min}`;
  return '';
}

/** A parser for an option that takes one number. */
export function numberIn({ min = -Infinity, max = Infinity, whole, hint }: NumberRange): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (Number.isFinite(value) && value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `Give a ${whole ? 'whole ' : ''}number${rangeWords(min, max)}.${hint ? ` ${hint}` : ''}`,
    );
  };
}

/** A parser for an option that takes a comma-separated list. */
export function listOf<Item>(parse: (text: string) => Item): (text: string) => Item[] {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

export interface ModelTarget {
  path: string;
  format: ModelFormat;
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON object');

export const exportModelOption = (): Option =>
  new Option('--export-model <file>', 'also write the model, as FILE.lp or FILE.mps').argParser((path): ModelTarget => {
    const format = path.toLowerCase().match(/\.(lp|mps)$/)?.[1];
    if (!format) throw new InvalidArgumentError('End the name in .lp or .mps.');
    return { path, format: format as ModelFormat };
  });
