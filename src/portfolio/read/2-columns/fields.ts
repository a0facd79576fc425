import { group, least } from 'd3-array';
import type { SeriesKind } from '../overrides';
import { FIELD_PREFERENCE, type Field, fieldOf } from '../vocabulary';

/** A column of numbers, by what its heading says. */
export interface FieldColumn {
  column: number;
  /** Absent when the heading names only the field. */
  asset?: string;
  /** The heading, less the asset. */
  label: string;
  field?: Field;
}

/** Splits a heading such as "COST.Adjusted", "Adj Close_AAPL" or "('Close', 'AAPL')", taking the longest field. */
export function splitHeading(heading: string): Pick<FieldColumn, 'asset' | 'label'> | undefined {
  const text = heading.replace(/^\('(.*)', ?'(.*)'\)$/, '$1 $2');
  if (text.length > 100 || fieldOf(text)) return undefined;
  const cuts = [...text.matchAll(/[ ._:|-]+/g)].map(({ index, 0: gap }) => [
    text.slice(0, index),
    text.slice(index + gap.length),
  ]);
  const splits = cuts.flatMap(([left, right]) => [
    { asset: left, label: right },
    { asset: right, label: left },
  ]);
  return least(
    splits.filter(({ asset, label }) => asset !== '' && fieldOf(label)),
    ({ asset }) => asset.length,
  );
}

const isSeriesField = ({ field }: FieldColumn): boolean => field !== undefined && field !== 'other';

/** Whether columns are the fields of one asset, and not assets that happen to be called LOW or OPEN. */
export function areFieldsOfOneAsset(columns: FieldColumn[]): boolean {
  const known = columns.filter(({ field }) => field);
  const hasClose = known.some(({ field }) => field === 'adjusted' || field === 'close');
  if (hasClose && known.length >= 3) return true;
  return known.length > columns.length / 2 && (known.some(isSeriesField) || known.length >= 3);
}

/** Whether split headings give the same fields for each asset, and are not names such as "Small Value". */
export function areFieldsByAsset(columns: FieldColumn[]): boolean {
  const split = columns.filter(({ asset }) => asset !== undefined);
  const hasSeveral = group(split, ({ asset }) => asset).size < split.length;
  const isPlain = ({ field }: FieldColumn): boolean => field !== 'other' && field !== 'value';
  const hasPrices = split.some(isPlain);
  return (
    hasPrices &&
    (hasSeveral ? split.length > columns.length / 2 : split.length === columns.length && split.every(isPlain))
  );
}

/** The best field for an asset's series. Two columns with the same heading both come back, to be reported. */
export function bestFields(columns: FieldColumn[], kind?: SeriesKind): FieldColumn[] {
  const ofPrices = FIELD_PREFERENCE.filter((field) => field !== 'return');
  const byKind = { prices: [...ofPrices, 'return'], returns: ['return', ...ofPrices] };
  const preference: string[] = kind ? byKind[kind] : FIELD_PREFERENCE;
  const best = least(columns.filter(isSeriesField), ({ field = 'other' }) => preference.indexOf(field));
  return columns.filter(({ label }) => label === best?.label);
}
