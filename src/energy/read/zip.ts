import { strToU8, zipSync } from 'fflate';
import { toCsv } from '../../tables/write';
import { ALL_TABLE_NAMES, type ScenarioTables } from '../schema/tables';
import { currencyOfTables, inCurrency } from './currency';

/** A zip with one CSV file for each table, which reads back as the same scenario. */
export function scenarioZip(tables: ScenarioTables): Uint8Array {
  const currency = currencyOfTables(tables);
  const files = ALL_TABLE_NAMES.flatMap((name) => {
    const table = tables[name];
    // The byte-order mark makes Excel read the names as UTF-8.
    return table
      ? [
          [
            `${name}.csv`,
            strToU8(
              `\uFEFF${toCsv(
                table.header.map((heading) => inCurrency(heading, currency)),
                table.rows,
              )}`,
            ),
          ],
        ]
      : [];
  });
  return zipSync(Object.fromEntries(files));
}
