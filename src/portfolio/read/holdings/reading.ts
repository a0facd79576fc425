import type { Guess } from '../../../tables/guess';
import type { TableOverrides } from '../../../tables/overrides';
import { listed, quoted } from '../../../tables/wording';
import type { LeftOut } from './lines';
import { HOLDINGS_ROLES, type HoldingsRole } from './overrides';

/** What was understood of a holdings file. `HoldingsOverrides` corrects each guess. */
export interface HoldingsReading extends TableOverrides {
  file: string;
  /** Absent when the file has one table. */
  table?: Guess<string>;
  columns: Partial<Record<HoldingsRole, Guess<string>>>;
  /** The assets that are held in several rows. */
  added: { asset: string; shares?: number; rows: number[] }[];
  leftOut: LeftOut[];
}

const ROLE_WORDS: Record<HoldingsRole, string> = {
  asset: 'Assets',
  shares: 'Shares',
  price: 'Prices',
  weight: 'Weights',
};

/** A sentence for each guess. */
export function describeReading({ table, columns, added, leftOut }: HoldingsReading): string[] {
  const sentences = table ? [`The positions are the table at ${table.value}, because ${table.evidence}.`] : [];
  for (const role of HOLDINGS_ROLES) {
    const column = columns[role];
    if (column) sentences.push(`${ROLE_WORDS[role]} are in ${quoted(column.value)}, because ${column.evidence}.`);
    else if (role === 'price') sentences.push('Prices are the last in the data.');
  }
  const sums = added.map(
    ({ asset, shares, rows }) => `${asset}${shares ? ` to ${shares} shares` : ''} (rows ${listed(rows)})`,
  );
  if (sums.length > 0) sentences.push(`Added up: ${listed(sums, 20)}.`);
  const others = leftOut.map(({ name, row, reason }) => `${quoted(name)} (row ${row}, ${reason})`);
  if (others.length > 0) sentences.push(`Left out: ${listed(others, 20)}.`);
  if (leftOut.some(({ reason }) => reason === 'cash'))
    sentences.push('To invest that cash, add it to the cash you give.');
  return sentences;
}
