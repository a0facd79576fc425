import type { DroppedRows } from '../data';

/** The reasons for leaving out a row. */
export const DROPPED = {
  title: 'a title or a note above the table',
  footnote: 'a note below the table',
  text: 'a line of text',
  summary: 'a total or a summary',
  headings: 'the headings again',
  laterTable: 'part of a later table',
  empty: 'no value',
  repeat: 'a repeat of another row',
} as const;

const ROWS_LISTED = 10;

/** Keeps count of the rows that are left out, by reason. */
export class DropLog {
  private readonly byReason = new Map<string, DroppedRows>();

  add(reason: string, row: number): void {
    const dropped = this.byReason.get(reason) ?? { reason, count: 0, rows: [] };
    this.byReason.set(reason, dropped);
    if (dropped.count++ < ROWS_LISTED) dropped.rows.push(row);
  }

  list(): DroppedRows[] {
    return [...this.byReason.values()].sort((a, b) => a.rows[0] - b.rows[0]);
  }
}
