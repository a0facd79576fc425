import type { Note, Problem } from './input';
import { checkValueCount } from './limits';
import type { Separator } from './overrides';
import { counted } from './wording';

export interface Row {
  /** As a spreadsheet would show it. */
  number: number;
  /** Trimmed. A row may stop short of the last column. */
  cells: string[];
}

/** The cells of one text file or one sheet, less the empty rows. */
export interface Grid {
  /** The file's name, followed by the sheet's or the zip member's. */
  file: string;
  sheet?: string;
  encoding?: string;
  separator?: Separator;
  rows: Row[];
  /** Set when rows and columns have changed places: the number in the file of the row that each column was. */
  transposedFrom?: number[];
  notes: Note[];
}

/** Rows under one line of headings. */
export interface Table extends Pick<Grid, 'file' | 'separator'> {
  headings: string[];
  rows: Row[];
  /** Says where a row or a cell stands in the file. */
  placeOf(row: Row, column?: number): string;
}

export const cellAt = (row: Row, column: number): string => row.cells[column] ?? '';

export const filledCells = (row: Row): string[] => row.cells.filter((cell) => cell !== '');

export const widthOf = (rows: Row[]): number => rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);

export const indexes = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A for 0, AA for 26. */
export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** At most `count` items, evenly spread. */
export function sampleOf<Item>(items: ArrayLike<Item>, count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor((index * items.length) / length)]);
}

/** Swaps rows and columns, from `firstRow` down. */
export function transposed(grid: Grid, firstRow: number): Grid {
  const source = grid.rows.slice(firstRow);
  const width = widthOf(source);
  checkValueCount(grid.file, (width - 1) * (source.length - 1));
  const rows = indexes(width).map((column) => ({
    number: column + 1,
    cells: source.map((row) => cellAt(row, column)),
  }));
  return {
    ...grid,
    rows: rows.filter((row) => filledCells(row).length > 0),
    transposedFrom: source.map(({ number }) => number),
  };
}

export function tableOf({ file, separator, transposedFrom }: Grid, headings: string[], rows: Row[]): Table {
  const placeOf = ({ number }: Row, column?: number): string => {
    const line = transposedFrom ? `column ${columnLetter(number - 1)}` : `row ${number}`;
    if (column === undefined) return line;
    if (transposedFrom) return `row ${transposedFrom[column]}, ${line}`;
    return `${line}, column ${headings[column] || columnLetter(column)}`;
  };
  return { file, separator, headings, rows, placeOf };
}

/** The problem of a row that goes on past the last heading, as one with an unquoted comma does. */
export function overflowOf(table: Table, row: Row): Problem | undefined {
  const { file, headings } = table;
  if (row.cells.length <= headings.length || row.cells.slice(headings.length).every((cell) => cell === '')) return;
  return {
    file,
    place: table.placeOf(row),
    cause: `It has ${row.cells.length} cells under ${counted(headings.length, 'heading')}.`,
    cure: 'Give every column a heading, and put quotation marks around a number or a name that holds the separator.',
  };
}
