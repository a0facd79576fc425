import { cellAt } from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { InputError, type Note, warning } from '../../../tables/input';
import { isNumber } from '../../../tables/numbers';
import { counted, listed, quoted } from '../../../tables/wording';
import { howToChoose } from './overrides';
import type { FindAsset, Section } from './sections';
import { headsOpinion, headsTransactions, isSideLabel, meaningOf, titlesPositions } from './words';

/** Such as `row 3: Symbol, Quantity, Price`. */
export function describeSection({ grid, firstRow, columns }: Section): string {
  const sheet = grid.sheet ? `sheet ${quoted(grid.sheet)}, ` : '';
  return `${sheet}row ${firstRow}: ${columns.slice(0, 3).join(', ')}${columns.length > 3 ? ', …' : ''}`;
}

/** Some statements start every row with the name of its section. */
const titlesOf = ({ title = '', headings, grid }: Section): string[] => [title, headings[0], grid.sheet ?? ''];

function listsTransactions(section: Section): boolean {
  const { headings, rows } = section;
  const givesSide = (heading: string, column: number): boolean =>
    !headsOpinion(heading) && rows.some((row) => isSideLabel(cellAt(row, column)));
  const hasValue = headings.some((heading) => meaningOf(heading) === 'value');
  const signs = hasValue ? titlesOf(section) : [...titlesOf(section), ...headings];
  return signs.some(headsTransactions) || headings.some(givesSide);
}

function hasAssetColumn({ headings }: Section): boolean {
  return headings.map(meaningOf).some((meaning) => meaning === 'name' || meaning === 'description');
}

/** The one table that lists positions. Where several may, the user is asked. */
export function chooseSection(file: string, all: Section[], findAsset: FindAsset, table?: number): Guess<Section> {
  const refuse = (cause: string, candidates: Section[]): InputError => {
    const options = candidates.map((section) => `${all.indexOf(section) + 1} (${describeSection(section)})`);
    const cure = `Choose the table of positions ${howToChoose('table NUMBER')}: ${listed(options, 10)}.`;
    return new InputError({ file, cause, cure });
  };
  if (all.length === 0) {
    const cure = 'Give a table with the columns asset and shares, or correct the separator in the reading options.';
    throw new InputError({ file, cause: 'No rows with shares or weight or price were found.', cure });
  }
  if (table !== undefined) {
    if (table > all.length) throw refuse(`It has ${counted(all.length, 'table')}, not ${table}.`, all);
    return chosen(all[table - 1]);
  }

  const withAssets = all.filter(({ rows }) => rows.some(({ cells }) => cells.some(findAsset) && cells.some(isNumber)));
  const fallback = all.length > 1 && all.some(hasAssetColumn) ? all.filter(hasAssetColumn) : all;
  const naming = withAssets.length > 0 ? withAssets : fallback;
  const standing = naming.filter((section) => !listsTransactions(section));
  if (standing.length === 0) throw refuse('It seems to list purchases and sales, not what is held now.', naming);
  if (standing.length === 1) return guess(standing[0], 'no other table lists positions');
  const titled = standing.filter((section) => titlesOf(section).some(titlesPositions));
  if (titled.length === 1) return guess(titled[0], 'its title says so');
  throw refuse(`${standing.length} tables may list the positions.`, standing);
}

/** Names the assets that only a table which was not read lists, unless as transactions. */
export function passedOverNotes(read: Section, all: Section[], findAsset: FindAsset): Note[] {
  const assetsIn = ({ rows }: Section): string[] =>
    rows
      .filter(({ cells }) => cells.some(isNumber))
      .flatMap(({ cells }) => cells.flatMap((cell) => findAsset(cell) ?? []));
  const others = new Set(all.filter((section) => section !== read && !listsTransactions(section)).flatMap(assetsIn));
  if (others.size > 0) for (const asset of assetsIn(read)) others.delete(asset);
  if (others.size === 0) return [];
  return [
    warning(
      `In ${read.file}, only tables that were not read name ${listed([...others], 10)}, which count as not held.`,
    ),
  ];
}
