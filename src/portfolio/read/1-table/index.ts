import { mode } from 'd3-array';
import {
  cellAt,
  columnLetter,
  filledCells,
  type Grid,
  indexes,
  type Row,
  sampleOf,
  type Table,
  tableOf,
  widthOf,
} from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { InputError, info, type Note } from '../../../tables/input';
import { cleanName, NameIndex, nameKey } from '../../../tables/names';
import { isNumber } from '../../../tables/numbers';
import { quoted } from '../../../tables/wording';
import { isDateHeading } from '../vocabulary';
import { dataBlock, firstDataRow } from './data-rows';
import { findDateColumn, withDatesDown } from './date-column';
import { findDateParts, withPartsJoined } from './date-parts';
import { DROPPED, DropLog } from './dropped-rows';
import { columnNames, readHeader, type SeriesHeader } from './headings';
import { areSideBySide, columnsOfDates, headerOfBlocks } from './side-by-side';

/** The dated rows of a grid, and what stands above them. */
export interface SeriesTable extends Table {
  grid: Grid;
  header: SeriesHeader;
  columns: string[];
  /** The first of `dateColumns`. */
  dateColumn: number;
  /** One, or one for each block where assets stand side by side with dates of their own. */
  dateColumns: number[];
  dateEvidence: string;
  /** Columns of months and days, which are joined to the years in `dateColumn`. */
  dateParts: number[];
  /** The rows above the headings. */
  titles: Row[];
  dropped: DropLog;
  notes: Note[];
}

/** Thrown for a grid with no dated rows, such as a sheet of notes. */
export class NoSeriesError extends InputError {}

/** The index of the column that the user named. */
export function chosenColumn(file: string, columns: string[], name: string): number {
  const names = new NameIndex(columns);
  const found = names.find(name);
  if (found !== undefined) return columns.indexOf(found);
  throw new InputError({ file, cause: `There is no column ${quoted(name)}.`, cure: names.suggest(name) });
}

/** The names in the row that looks most like headings, for when no dates show where the table starts. */
export function likelyColumns({ rows }: Grid): string[] {
  const top = rows.slice(0, 40);
  const width = widthOf(top);
  const header = top.find((row) => filledCells(row).length > width / 2 && !filledCells(row).every(isNumber));
  return indexes(width).map((column) => cleanName(header ? cellAt(header, column) : '') || columnLetter(column));
}

function chosenDateColumn(grid: Grid, name: string): number {
  const holds = (cell: string): boolean => nameKey(cleanName(cell)) === nameKey(name);
  const header = grid.rows.slice(0, 40).findLast(({ cells }) => cells.some(holds));
  if (header) return header.cells.findIndex(holds);
  const byLetter = indexes(widthOf(grid.rows)).map(columnLetter).indexOf(name);
  return byLetter >= 0 ? byLetter : chosenColumn(grid.file, likelyColumns(grid), name);
}

/** R leaves out the heading above its row names, which moves every other heading one column to the left. */
function realigned(above: Row[], dateColumn: number, data: Row[]): Row[] {
  const last = above.at(-1);
  const isShort = data.every(({ cells }) => cells.length - 1 === last?.cells.length && cells.at(-1) !== '');
  // Unquoted decimal commas make rows too long as well, but leave no decimals.
  const hasDecimals = data.some((row) => /[.,]/.test(cellAt(row, 1)));
  if (!last || !isShort || !hasDecimals || last.cells[0] === '' || isDateHeading(cellAt(last, dateColumn)))
    return above;
  return [...above.slice(0, -1), { ...last, cells: ['', ...last.cells] }];
}

interface Dated {
  grid: Grid;
  columns: Guess<number[]>;
  /** Months and days that were joined to the years. */
  parts: number[];
}

/** Where the dates stand: in one column, in parts over several, or in a column for each asset. */
function findDates(grid: Grid, chosenDate?: string): Dated | undefined {
  const isChosen = chosenDate !== undefined && !grid.transposedFrom;
  const single = isChosen ? chosen(chosenDateColumn(grid, chosenDate)) : findDateColumn(grid);
  const parts = findDateParts(grid);
  if (parts && (!single || single.value === parts.year)) {
    const columns = guess([parts.year], 'it holds the years, and another column counts through each');
    return { grid: withPartsJoined(grid, parts), columns, parts: [parts.period, parts.day ?? parts.period] };
  }
  if (!single) return undefined;
  const all = isChosen ? [] : columnsOfDates(grid, single.value);
  if (areSideBySide(grid, all)) return { grid, columns: guess(all, 'each asset has dates of its own'), parts: [] };
  return { grid, columns: guess([single.value], single.evidence), parts: [] };
}

/** Stage 1: the dates, the rows that they head, and the headings above those. */
export function findSeriesTable(source: Grid, chosenDate?: string): SeriesTable {
  const dated = findDates(withDatesDown(source), chosenDate);
  const start = dated ? firstDataRow(dated.grid, dated.columns.value) : -1;
  if (!dated || start < 0) {
    throw new NoSeriesError({
      file: source.file,
      cause: `No rows with a date${chosenDate === undefined ? '' : ` in column ${chosenDate}`} and a number were found.`,
      cure: 'Give a column of dates such as 2024-01-31 and a column for each asset, or choose the date column and the separator in the reading options.',
    });
  }
  const {
    grid,
    columns: { value: dateColumns, evidence },
  } = dated;
  const [dateColumn] = dateColumns;
  const hasBlocks = dateColumns.length > 1;

  const dropped = new DropLog();
  const { rows, notes } = dataBlock(grid, start, dateColumns, dropped);
  const sample = sampleOf(rows, 200);
  const above = realigned(grid.rows.slice(0, start), dateColumn, sample);
  const width = mode(sample, ({ cells }) => cells.length);
  const header = hasBlocks
    ? headerOfBlocks(above, dateColumns, Math.max(widthOf(above), width))
    : readHeader(above, dateColumn, width);
  const titles = above.filter((row) => !header.rows.includes(row));
  for (const row of titles) dropped.add(DROPPED.title, row.number);
  if (hasBlocks) notes.push(info(`In ${grid.file}, each asset was read against the column of dates on its left.`));

  // Columns that the headings stop short of are allowed for the date alone.
  while (header.headings.length <= dateColumn) header.headings.push('');
  const labels = header.headings.map((heading, column) => `${header.assets?.[column] ?? ''} ${heading}`.trim());
  return {
    ...tableOf(grid, labels, rows),
    grid,
    header,
    titles,
    columns: columnNames(header),
    dateColumn,
    dateColumns,
    dateEvidence: evidence,
    dateParts: dated.parts,
    dropped,
    notes,
  };
}
