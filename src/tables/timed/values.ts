import { decimalMarks } from '../decimal-marks';
import { cellAt, columnLetter, indexes, sampleOf } from '../grid';
import type { Note, Problem } from '../input';
import { isNumber, parseNumber, whyNotNumber } from '../numbers';
import type { DecimalMark } from '../overrides';
import { isBlank, refuseOverflow } from '../value-cells';
import type { TimedLayout } from './layout';

export interface ValueColumn {
  column: number;
  /** Its letter, if it has no heading. */
  heading: string;
  /** One for each row, as written. NaN where there is none. */
  values: Float64Array;
  /** Its first cells that are not numbers. They matter only if the column is used. */
  problems: Problem[];
}

const MOST_PROBLEMS = 5;

/** The columns that hold numbers and do not say when. */
export function numberColumns({ table, aboutTime }: TimedLayout): number[] {
  const sample = sampleOf(table.rows, 200);
  return indexes(table.headings.length).filter((column) => {
    const cells = sample.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
    return !aboutTime.includes(column) && 2 * cells.filter(isNumber).length > cells.length;
  });
}

/** Stage 4: the numbers of the columns, as written. */
export function readValues(
  { table }: TimedLayout,
  columns: number[],
  decimal?: DecimalMark,
): { columns: ValueColumn[]; notes: Note[] } {
  refuseOverflow(table);
  const marks = decimalMarks(table, columns, decimal);
  function read(column: number): ValueColumn {
    const problems: Problem[] = [];
    const mark = marks.of(column);
    const values = Float64Array.from(table.rows, (row) => {
      const cell = cellAt(row, column);
      const value = parseNumber(cell, mark);
      if (Number.isNaN(value) && !isBlank(cell) && problems.length < MOST_PROBLEMS)
        problems.push({ file: table.file, place: table.placeOf(row, column), ...whyNotNumber(cell, mark) });
      return value;
    });
    return { column, heading: table.headings[column] || columnLetter(column), values, problems };
  }
  return { columns: columns.map(read), notes: marks.notes };
}
