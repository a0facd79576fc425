// What tables of series do alike, whether their rows are dates or hours.
import { overflowOf, type Table } from './grid';
import { Problems } from './input';
import { isMissing, isSpreadsheetError } from './numbers';

/** A cell that gives no value, and is no fault. `n/e` is "not expected", and `$$ER` a terminal's failed request. */
export const isBlank = (cell: string): boolean =>
  isMissing(cell) || isSpreadsheetError(cell) || /^(n\/e$|\$\$ER)/i.test(cell);

/** Refuses every row that goes on past the last heading. */
export function refuseOverflow(table: Table): void {
  const problems = new Problems();
  for (const row of table.rows) {
    const overflow = overflowOf(table, row);
    if (overflow) problems.add(overflow);
  }
  problems.throwIfAny();
}
