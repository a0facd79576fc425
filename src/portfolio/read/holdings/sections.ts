import { cellAt, columnLetter, type Grid, indexes, type Row, type Table, tableOf, widthOf } from '../../../tables/grid';
import { cleanName } from '../../../tables/names';
import { isMissing, isNumber } from '../../../tables/numbers';
import { meaningOf } from './words';

/** The rows under one line of headings, which may come again, as it does for each account. */
export interface Section extends Table {
  grid: Grid;
  /** The number of its first row, the headings included. */
  firstRow: number;
  /** The line above the headings, if that is a single cell. */
  title?: string;
  /** A distinct name for each column: its heading, or else its letter. */
  columns: string[];
  /** How often the headings had come again before each row. */
  blocks: Map<Row, number>;
}

/** The asset that a cell names, if the data has it. */
export type FindAsset = (cell: string) => string | undefined;

const wordsIn = ({ cells }: Row): string[] => cells.filter((cell) => !isMissing(cell));

/** Headings are words that say what columns hold, or that stand over the numbers of the next row. */
function isHeader(row: Row, next: Row | undefined, findAsset: FindAsset): boolean {
  const words = wordsIn(row);
  if (words.length < 2 || words.some(isNumber)) return false;
  const meanings = new Set(words.map(meaningOf));
  if (meanings.has('shares') || meanings.has('price') || meanings.has('weight')) return true;
  if (!next || words.some(findAsset)) return false;
  const numeric = indexes(next.cells.length).filter((column) => isNumber(next.cells[column]));
  const headed = numeric.filter((column) => !isMissing(cellAt(row, column)));
  return headed.length > numeric.length / 2;
}

function columnNames(headings: string[]): string[] {
  const seen = new Set<string>();
  return headings.map((heading, column) => {
    const name = seen.has(heading) ? `${heading} (${columnLetter(column)})` : heading;
    seen.add(heading);
    return heading ? name : columnLetter(column);
  });
}

function emptySection(grid: Grid, headings: string[], firstRow: number, title?: string): Section {
  return { ...tableOf(grid, headings, []), grid, firstRow, title, columns: columnNames(headings), blocks: new Map() };
}

/** Cuts a grid at each line of headings. Rows above the first such line count only if they name an asset. */
export function sectionsOf(grid: Grid, findAsset: FindAsset): Section[] {
  const { rows } = grid;
  const unheaded = emptySection(grid, new Array(widthOf(rows)).fill(''), rows[0].number);
  const byHeadings = new Map<string, Section>();
  let current = unheaded;
  let block = 0;
  for (const [at, row] of rows.entries()) {
    const next = rows.slice(at + 1, at + 3).find((below) => wordsIn(below).length > 1);
    if (!isHeader(row, next, findAsset)) {
      current.rows.push(row);
      current.blocks.set(row, block);
      continue;
    }
    const headings = row.cells.map(cleanName);
    const above = at > 0 ? wordsIn(rows[at - 1]) : [];
    const key = headings.join('\n').trimEnd();
    current =
      byHeadings.get(key) ?? emptySection(grid, headings, row.number, above.length === 1 ? above[0] : undefined);
    byHeadings.set(key, current);
    block += 1;
  }
  const sections = [...byHeadings.values()];
  if (unheaded.rows.some(({ cells }) => cells.some(findAsset) && cells.some(isNumber))) sections.unshift(unheaded);
  return sections.filter((section) => section.rows.length > 0);
}
