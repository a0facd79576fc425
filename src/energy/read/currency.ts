import { holdsMoney } from '../../tables/conversion';
import { ANY_DOLLAR, currencyOf, fitsCurrency } from '../../tables/currencies';
import type { Grid } from '../../tables/grid';
import { type Findings, info, warning } from '../../tables/input';
import type { Records } from '../../tables/records';
import { quoted } from '../../tables/wording';
import type { ScenarioTables } from '../schema/tables';
import { MATCHERS } from './matchers';

export const DOLLARS = 'USD';

export const currencyOfTables = ({ settings }: ScenarioTables): string =>
  settings?.rows.find(([name]) => name === 'currency')?.[1] || DOLLARS;

/** Something that says which currency a scenario is in. */
export interface Claim {
  file: string;
  /** In words, for a message. */
  subject: string;
  currency: string;
}

/**
 * What a table's columns of money say. The `usd` of a standard name means `standard`: dollars in an upload, the open
 * scenario's currency in a table that is kept, and nothing where a setting names the currency.
 */
export function claimsOf({ file, conversions }: Pick<Records, 'file' | 'conversions'>, standard?: string): Claim[] {
  return conversions.flatMap(({ spec, heading, currency: written, byStandardName }) => {
    const currency = byStandardName ? standard : written;
    return holdsMoney(spec) && currency ? [{ file, subject: quoted(heading), currency }] : [];
  });
}

/** The one currency of a scenario. Rates of exchange are the user's to choose, so a second one is refused. */
export function agreedCurrency(claims: Claim[], { problems, notes }: Findings): string {
  const first = claims.find(({ currency }) => currency !== ANY_DOLLAR);
  if (!first) return DOLLARS;
  const other = claims.find(({ currency }) => !fitsCurrency(currency, first.currency));
  if (other) {
    problems.add({
      file: other.file,
      cause: `There are two currencies: ${other.subject} is in ${other.currency}, but ${first.subject} in ${first.file} is in ${first.currency}.`,
      cure: 'Convert all money to one currency, and name it in each heading or in the setting currency.',
    });
  } else if (first.currency !== DOLLARS) {
    notes.push(info(`Money is in ${first.currency}, also in columns with usd in their name. Nothing is exchanged.`));
  }
  return first.currency;
}

/** A sign beside a number is not a unit, but one of another currency should not pass unseen. */
export function remarkOnSigns(
  { file, rows }: Pick<Grid, 'file' | 'rows'>,
  currency: string,
  { notes }: Findings,
): void {
  for (const { cells } of rows) {
    for (const cell of cells) {
      const sign = /^[\d.]*$/.test(cell) ? undefined : cell.match(/^(\p{Sc})\s*[\d.,' ]+$|^[\d.,' ]+(\p{Sc})$/u);
      const written = sign ? currencyOf(sign[1] ?? sign[2]) : undefined;
      if (!written || fitsCurrency(written, currency)) continue;
      const cure = 'Name the currency in the headings, or convert it.';
      notes.push(warning(`In ${file}, money such as ${quoted(cell)} was read as ${currency}, not exchanged. ${cure}`));
      return;
    }
  }
}

/** A standard heading with the scenario's own currency in it, so that a file says what it holds wherever it goes. */
export function inCurrency(heading: string, currency: string): string {
  const renamed = heading.replace('_usd', `_${currency.toLowerCase()}`);
  const readsBack = Object.values(MATCHERS).some((matcher) => matcher.match(renamed));
  return readsBack ? renamed : heading;
}
