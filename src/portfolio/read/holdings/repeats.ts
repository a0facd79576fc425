import { groups, sum } from 'd3-array';
import { cellAt } from '../../../tables/grid';
import { InputError } from '../../../tables/input';
import { isMissing } from '../../../tables/numbers';
import { listed } from '../../../tables/wording';
import { isSameCount, type Line } from './lines';
import { howToChoose } from './overrides';
import type { Section } from './sections';
import { headsPurchaseDate, isLotLabel, isTotalLabel, meaningOf } from './words';

const DATE = /^\d{1,4}[-/. ](\d{1,2}|\p{L}{3})[-/. ]\d{2,4}/u;

const amountOf = ({ shares, weight }: Line): number => shares ?? weight ?? 0;

const shapeOf = ({ row }: Line): string =>
  row.cells.flatMap((cell, column) => (isMissing(cell) ? [] : [column])).join();

/** Tells the accounts apart: by the columns headed so, and by each repeat of the headings. */
export function accountOf({ headings, blocks }: Section, { row }: Line): string[] {
  const named = headings.flatMap((heading, column) => (meaningOf(heading) === 'account' ? [cellAt(row, column)] : []));
  return [String(blocks.get(row)), ...named];
}

function doubt({ file }: Section, lines: Line[], why: string): InputError {
  return new InputError({
    file,
    place: `rows ${listed(lines.map(({ row }) => row.number))}`,
    cause: `${lines[0].asset} is given more than once, and ${why}.`,
    cure: `Remove the rows that are not positions of their own, or have them all added up ${howToChoose('add-repeats')}.`,
  });
}

/** The lines without those that carry a label, unless all do: Total is also a company. */
function without(lines: Line[], isLabel: (cell: string) => boolean): Line[] {
  const rest = lines.filter(({ row }) => !row.cells.some(isLabel));
  return rest.length > 0 ? rest : lines;
}

function spansDates({ headings }: Section, lines: Line[]): boolean {
  return headings.some((heading, column) => {
    const dates = new Set(lines.map(({ row }) => cellAt(row, column)).filter((cell) => DATE.test(cell)));
    return dates.size > 1 && !headsPurchaseDate(heading);
  });
}

function withinAccount(section: Section, all: Line[]): Line[] {
  const lines = without(all, isLotLabel);
  const total = sum(lines, amountOf);
  if (lines.length < all.length && !isSameCount(2 * total, sum(all, amountOf)))
    throw doubt(section, all, 'its lots do not add up to its position');
  if (lines.length === 1 || total === 0) return lines;

  const whole = lines.find((line) => isSameCount(2 * amountOf(line), total));
  if (whole) {
    const parts = lines.filter((line) => line !== whole);
    const shapes = new Set(parts.map(shapeOf));
    const standsOut = parts.length > 1 && shapes.size === 1 && !shapes.has(shapeOf(whole));
    if (standsOut) return [whole];
    throw doubt(section, lines, `row ${whole.row.number} may only repeat the rest`);
  }
  if (new Set(lines.map(({ row }) => row.cells.join('\n'))).size < lines.length)
    throw doubt(section, lines, 'two of the rows are the same');
  if (spansDates(section, lines)) throw doubt(section, lines, 'the rows may be one position on different dates');
  return lines;
}

/** Of one asset's lines, those that add up to the holding: not a subtotal, nor the lots under a position. */
export function linesThatCount(section: Section, all: Line[]): Line[] {
  if (all.length === 1) return all;
  const lines = without(all, isTotalLabel);
  const accounts = groups(lines, (line) => accountOf(section, line).join('\n')).map(([, same]) => same);
  // A row with no account may be the total over them all.
  const isEachNamed = lines.every((line) => !accountOf(section, line).includes(''));
  return (isEachNamed ? accounts : [lines]).flatMap((same) => withinAccount(section, same));
}
