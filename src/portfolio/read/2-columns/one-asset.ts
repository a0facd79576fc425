import { type Guess, guess } from '../../../tables/guess';
import { info, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import type { Overrides } from '../overrides';
import { nameOfSingle } from './asset-name';
import { barIn, type Candidates } from './choose';
import { areFieldsOfOneAsset, type FieldColumn } from './fields';
import type { ColumnPlan } from './plan';

const IS_BAR = 'its numbers are an open, a high, a low and a close';

export function planSingle(
  table: SeriesTable,
  columns: FieldColumn[],
  picked: Guess<FieldColumn[]>,
  evidence: string,
): ColumnPlan {
  const [{ label, field, column }] = picked.value;
  const asset = field || label === '' || areFieldsOfOneAsset(columns) ? nameOfSingle(table) : label;
  const unknown = columns.filter((found) => !found.field && found.column !== column);
  const text = `${table.file} was read as one asset, from column ${table.columns[column]}, because ${evidence}. These columns went unused: ${listed(unknown.map((found) => table.columns[found.column]))}.`;
  const note =
    evidence === IS_BAR
      ? warning(`${text} If each is an asset, choose the layout in the reading options.`)
      : info(text);
  return {
    layout: guess('single', evidence),
    values: picked.value.map((found) => ({ ...found, asset })),
    valueEvidence: picked.evidence,
    notes: unknown.length > 0 ? [note] : [],
  };
}

/** Why the columns are those of one asset, if they are. */
export function whySingle(candidates: Candidates, overrides: Overrides): string | undefined {
  const { columns } = candidates;
  if (overrides.priceColumn !== undefined || overrides.layout === 'single') return 'you said so';
  if (areFieldsOfOneAsset(columns)) return 'its headings name fields, such as a close';
  if (columns.length === 1 && columns[0].label === '') return 'it has one column of numbers';
  return barIn(candidates, overrides) ? IS_BAR : undefined;
}
