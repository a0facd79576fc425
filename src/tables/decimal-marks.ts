import { cellAt, type Table } from './grid';
import { type Note, warning } from './input';
import { MARK_NAMES, parseNumber } from './numbers';
import type { DecimalMark } from './overrides';
import { quoted } from './wording';

export interface DecimalMarks {
  of(column: number): DecimalMark;
  notes: Note[];
}

interface Evidence {
  column: number;
  /** The mark that the cells call for, if any does. */
  mark?: DecimalMark;
  /** A cell such as 1,234, which is a number either way. */
  doubtful?: string;
}

const ENOUGH_VOTES = 9;

function majority(marks: (DecimalMark | undefined)[]): DecimalMark | undefined {
  const [points, commas] = ['.', ','].map((mark) => marks.filter((vote) => vote === mark).length);
  if (points + commas === 0) return undefined;
  return commas > points ? ',' : '.';
}

function evidenceIn({ rows }: Table, column: number): Evidence {
  const votes: DecimalMark[] = [];
  let doubtful: string | undefined;
  for (const row of rows) {
    const cell = cellAt(row, column);
    if (!/[.,．，]/.test(cell)) continue;
    const [byPoint, byComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')].map(Number.isFinite);
    if (byPoint && byComma) doubtful ??= cell;
    if (byPoint !== byComma && votes.push(byPoint ? '.' : ',') === ENOUGH_VOTES) break;
  }
  return { column, mark: majority(votes), doubtful };
}

/**
 * Decides the decimal mark of each column from its own cells, then from the other columns, then from the separator.
 * `witnesses` are columns that are not read, but may settle a doubt.
 */
export function decimalMarks(
  table: Table,
  columns: number[],
  chosen?: DecimalMark,
  witnesses: number[] = [],
): DecimalMarks {
  if (chosen) return { of: () => chosen, notes: [] };
  const evidence = columns.map((column) => evidenceIn(table, column));
  const own = new Map(evidence.map(({ column, mark }) => [column, mark]));
  const doubtful = evidence.find((found) => !found.mark && found.doubtful)?.doubtful;
  const proven =
    majority([...own.values()]) ?? majority(doubtful ? witnesses.map((column) => evidenceIn(table, column).mark) : []);
  const usual = proven ?? (table.separator === ';' && doubtful?.includes(',') ? ',' : '.');

  const columnsAgree = proven && evidence.every(({ mark }) => !mark || mark === proven);
  const isEveryday = table.separator === ',' && usual === '.' && !doubtful?.includes(',');
  const notes: Note[] = [];
  if (doubtful && !columnsAgree && !isEveryday) {
    const reading = `${quoted(doubtful)} was read with a decimal ${MARK_NAMES[usual]}, as ${parseNumber(doubtful, usual)}`;
    notes.push(
      warning(`In ${table.file}, ${reading}. If that is wrong, choose the decimal mark in the reading options.`),
    );
  }
  return { of: (column) => own.get(column) ?? usual, notes };
}
