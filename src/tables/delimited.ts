import { greatest, sum } from 'd3-array';
import Papa from 'papaparse';
import type { Grid, Row } from './grid';
import { InputError } from './input';
import { checkRowCount, checkValueCount } from './limits';
import type { Separator } from './overrides';

/** From the least to the most likely to occur inside a cell. */
const CANDIDATES: Separator[] = ['\t', ';', '|', ','];

const VALUE = /^[^\p{L};|\t]*\d[^\p{L};|\t]*$/u;

/** Papa Parse sees a quotation mark only at the very start of a cell. */
function tighten(text: string, separator: Separator): string {
  if (separator === ' ') return text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
  if (!text.includes(`${separator} "`)) return text;
  return text.replace(new RegExp(`("[^"]*")|(?<=[${separator}]) +(?=")`, 'g'), '$1');
}

/** A comment at the top may hold JSON, whose quotation marks do not enclose cells. */
const withPlainComments = (text: string): string =>
  text.replace(/^(?:#.*\n)+/, (comments) => comments.replace(/^.*\{".*$/gm, (line) => line.replaceAll('"', '')));

/** The best separator splits the most rows into cells that look like values and hold no rarer separator. */
function guessSeparator(text: string): Separator {
  const sample = text.slice(0, 200_000);
  const scores = CANDIDATES.map((separator, rank) => {
    const rarer = CANDIDATES.slice(0, rank);
    // A tab that only pads a cell separates nothing, and splitting at it leaves the true separator at a cell's edge.
    const isBadlyCut = (cell: string): boolean =>
      rarer.some((other) => cell.trim().includes(other)) || /^[,;]|[,;]$/.test(cell.trim());
    const scoreCell = (cell: string): number => Number(VALUE.test(cell.trim().slice(0, 40))) - Number(isBadlyCut(cell));
    const { data } = Papa.parse<string[]>(tighten(sample, separator), {
      delimiter: separator,
      newline: '\n',
      preview: 200,
    });
    return {
      separator,
      score: sum(data, (cells) => (cells.length > 1 ? 1 + sum(cells, scoreCell) / cells.length : 0)),
    };
  });
  const best = greatest(scores, ({ score }) => score);
  if (best?.score) return best.separator;
  return /\S +-?[\d.]+ *$/m.test(sample) ? ' ' : ',';
}

/** Where a quoted cell ends for Papa Parse: at a single quotation mark with only spaces after it in the cell. */
function closingQuote(text: string, opening: number, endOfCell: RegExp): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    endOfCell.lastIndex = at + 1;
    if (text[at + 1] === '"') at++;
    else if (endOfCell.test(text)) return at;
  }
  return text.length;
}

/** Counts without building a cell, so that a file past the limits costs next to nothing. */
function checkSize(file: string, text: string, separator: Separator): void {
  const [between, quote, newline] = [separator, '"', '\n'].map((character) => character.charCodeAt(0));
  const endOfCell = new RegExp(`\\s*?[${separator}\\n]`, 'y');
  let [values, rows, startsCell] = [0, 0, true];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    // Further into a cell, a quotation mark is a character like any other.
    if (code === quote && startsCell) at = closingQuote(text, at, endOfCell);
    else if (code === between) values++;
    // The first line is taken for headings, which are not values.
    else if (code === newline && rows++ === 0 && at < 1_000_000) values = 0;
    startsCell = code === between || code === newline;
  }
  checkValueCount(file, values);
  checkRowCount(file, rows);
}

/** Splits text into trimmed cells. `onProgress` gets the share that is done. */
export function parseDelimited(
  file: string,
  content: string,
  chosen?: Separator,
  onProgress?: (done: number) => void,
): Grid {
  const lines = content.replace(/\r\n?/g, '\n');
  const declared = lines.match(/^"?sep=([,;\t| ])"?[,;\t]*$/im);
  const hint = declared?.index === 0 ? declared : undefined;
  const body = withPlainComments(lines.slice(hint?.[0].length));
  const separator = chosen ?? (hint?.[1] as Separator | undefined) ?? guessSeparator(body);
  const text = tighten(body, separator);
  checkSize(file, text, separator);

  const rows: Row[] = [];
  let number = 0;
  let reported = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    step({ data, errors, meta }): void {
      number += 1;
      if (errors.length > 0) {
        const cause = 'A quotation mark opens a cell and does not close it.';
        throw new InputError({ file, place: `row ${number}`, cause, cure: 'Close it, or remove it.' });
      }
      const cells = data.map((cell) => cell.trim());
      if (cells.some((cell) => cell !== '')) rows.push({ number, cells });
      if (meta.cursor - reported < 500_000) return;
      reported = meta.cursor;
      onProgress?.(reported / text.length);
    },
  });
  return { file, separator, rows, notes: [] };
}
