import { sum } from 'd3-array';
import { parseUnit } from './dimensions';
import { cellAt, filledCells, type Grid, type Row, type Table, tableOf } from './grid';
import { cleanName } from './names';
import { isMissing, isNumber, parseNumber } from './numbers';
import { DECIMAL_MARKS } from './overrides';
import { areUnits } from './units';

export interface HeadedTable extends Table {
  /** The row of headings, for messages. */
  header: Row;
  /** The cells of a row of units under the headings. */
  units?: string[];
  /** Comments, totals and notes, which are not data. */
  skipped: Row[];
}

/** The dashes that underline a heading. */
const RULE = /^[-:=–—]*$/;
const REMARK = /^(#|\/\/|\*|©|(sources?|notes?|copyright)\s*(:|$))/i;
const SUMMARY = /^(grand )?(totals?|sum|average|mean):?$/i;

/** Total and SUM are companies too, so the row must also be emptier than the others, or add them up. */
function isSummary(row: Row, body: Row[]): boolean {
  const [label] = filledCells(row);
  if (!SUMMARY.test(label)) return false;
  const above = body.slice(0, body.indexOf(row)).filter((other) => !SUMMARY.test(filledCells(other)[0]));
  const addsUp = (cell: string, column: number): boolean =>
    DECIMAL_MARKS.some((mark) => {
      const total = sum(above, (other) => parseNumber(cellAt(other, column), mark));
      return Math.abs(parseNumber(cell, mark) - total) < 0.001 * total;
    });
  const isEmptier = above.every((other) => filledCells(other).length > filledCells(row).length);
  return /average|mean/i.test(label) || isEmptier || (above.length > 1 && row.cells.some(addsUp));
}

export const saysUnits = (cell: string): boolean => /^\W*units?\W*$/i.test(cell);

function saysMeasure(cell: string): boolean {
  const unit = parseUnit(cell);
  return unit !== undefined && (unit.terms.length > 0 || unit.size !== 1);
}

/** Units stand first. In a table that was turned, a line that is headed so may stand anywhere. */
function unitRow(rows: Row[], isTurned: boolean): Row | undefined {
  const headed = isTurned ? rows.find((row) => saysUnits(cellAt(row, 0))) : undefined;
  if (headed) return headed;
  const [first = '', ...rest] = rows[0].cells;
  if (rows[0].cells.some(isNumber)) return undefined;
  const hasNoName = isMissing(first) || saysUnits(first) || areUnits([first]);
  const filled = rest.filter((cell) => !isMissing(cell));
  const known = filled.filter(saysMeasure).length;
  const isOfUnits = known > 0 && (hasNoName || (known > 1 && known >= filled.length / 2));
  return isOfUnits || areUnits(rest) ? rows[0] : undefined;
}

/** The rows under a header, less the units, the comments, and the totals and notes at the foot. */
export function tableUnder(grid: Grid, index: number): HeadedTable {
  const header = grid.rows[index];
  const below = grid.rows.slice(index + 1).filter(({ cells }) => !cells.every((cell) => RULE.test(cell)));
  const headings = header.cells.map(cleanName);
  const units = below.length > 1 ? unitRow(below, Boolean(grid.transposedFrom)) : undefined;
  const body = below.filter((row) => row !== units);

  const isLone = (row: Row): boolean => filledCells(row).length === 1 && !isNumber(filledCells(row)[0]);
  const isFooter = (row: Row): boolean => {
    const filled = filledCells(row);
    return isLone(row) || isSummary(row, body) || (REMARK.test(filled[0]) && filled.length <= headings.length / 2);
  };
  const end = body.findLastIndex((row) => !isFooter(row));
  const isData = (row: Row, at: number): boolean =>
    at <= end &&
    !(REMARK.test(cellAt(row, 0)) && isLone(row)) &&
    row.cells.some((cell, c) => cell !== cellAt(header, c));
  return {
    ...tableOf(grid, headings, body.filter(isData)),
    header,
    units: units?.cells,
    skipped: body.filter((row, at) => !isData(row, at)),
  };
}
