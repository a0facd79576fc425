/**
 * Reads holdings as brokers export them, in stages: `sections` cuts the file at its headings, `choose-section` takes
 * the table of positions, `columns` finds the columns from the `evidence` in the numbers, `lines` sorts and checks the
 * rows, and `repeats` decides which rows of an asset add up.
 */
import { groups, sum } from 'd3-array';
import type { Guess } from '../../../tables/guess';
import { type Findings, InputError, type InputFile, type Note, Problems, warning } from '../../../tables/input';
import { cleanName, NameIndex } from '../../../tables/names';
import { openGrids } from '../../../tables/open';
import { listed } from '../../../tables/wording';
import { chooseSection, describeSection, passedOverNotes } from './choose-section';
import { chooseColumns, type Known } from './columns';
import { gapBetween } from './evidence';
import { type Line, LineReader, type Lines } from './lines';
import { HOLDINGS_ROLES, type HoldingsOverrides } from './overrides';
import type { HoldingsReading } from './reading';
import { accountOf, linesThatCount } from './repeats';
import { type FindAsset, type Section, sectionsOf } from './sections';

export interface Position {
  asset: string;
  shares?: number;
  weight?: number;
  price?: number;
}

export interface Holdings {
  /** A holding that is not among the assets keeps the name that the file gives it. */
  positions: Position[];
  reading: HoldingsReading;
  notes: Note[];
}

/** Rounded weights may add up to a little more than everything. */
const LARGEST_TOTAL_WEIGHT = 1.02;

function finderOf(assets: string[]): FindAsset {
  const names = new NameIndex(assets);
  // An asterisk points to a footnote.
  return (cell) => names.find(cleanName(cell)) ?? names.find(cleanName(cell).replace(/ ?\*{1,3}$/, ''));
}

async function sectionsIn(
  file: InputFile,
  findAsset: FindAsset,
  overrides: HoldingsOverrides,
  problems: Problems,
): Promise<Section[]> {
  const bySheet: Section[][] = [];
  for await (const grid of openGrids([file], () => overrides, problems)) bySheet.push(sectionsOf(grid, findAsset));
  return bySheet.flat();
}

/** Prices that differ between an asset's rows are what was paid, and are not used. */
function positionOf(lines: Line[]): Position {
  const given = (name: 'shares' | 'weight' | 'price'): number[] => lines.flatMap((line) => line[name] ?? []);
  const position: Position = { asset: lines[0].asset };
  for (const name of ['shares', 'weight'] as const) {
    const values = given(name);
    if (values.length > 0) position[name] = values.length > 1 ? Number(sum(values).toPrecision(15)) : values[0];
  }
  const prices = given('price');
  if (prices.length > 0 && prices.every((price) => gapBetween(price, prices[0]) < 0.01)) position.price = prices[0];
  return position;
}

/** Weights become shares of what is not cash. Those within several accounts do not add up, and give way to shares. */
function withSoundWeights(section: Section, positions: Position[], { lines, cashWeight }: Lines): Position[] {
  const total = sum(positions, ({ weight }) => weight);
  if (total === 0) return positions;
  const hasAccounts = new Set(lines.map((line) => accountOf(section, line).join())).size > 1;
  const hasShares = positions.every(({ shares, weight }) => shares !== undefined || !weight);
  if (hasShares && (hasAccounts || total > LARGEST_TOTAL_WEIGHT)) return positions.map(({ weight, ...rest }) => rest);
  if (total > LARGEST_TOTAL_WEIGHT) {
    const cause = `The weights add up to ${Math.round(100 * total)}%.`;
    throw new InputError({
      file: section.file,
      place: 'column weight',
      cause,
      cure: 'Make them add up to 100% at most.',
    });
  }
  const invested = cashWeight > 0 ? Math.max(1 - cashWeight, total) : 1;
  return positions.map((held) => (held.weight ? { ...held, weight: held.weight / invested } : held));
}

function farPriceNotes(file: string, positions: Position[], { lastPrices }: Known): Note[] {
  const far = positions
    .filter(({ asset, price = Number.NaN }) => gapBetween(price, lastPrices.get(asset) ?? Number.NaN) > Math.log(1.9))
    .map(({ asset, price }) => `${asset} (${price} against ${lastPrices.get(asset)})`);
  if (far.length === 0) return [];
  const text = `In ${file}, prices are far from the last in the data: ${listed(far)}. Trades use those of this file, so check that both are in one currency and unit.`;
  return [warning(text)];
}

/** `lastPrices` are the newest in the data, by which a column of prices is known. */
export async function readHoldings(
  file: InputFile,
  assets: string[],
  lastPrices = new Map<string, number>(),
  overrides: HoldingsOverrides = {},
): Promise<Holdings> {
  const findings: Findings = { problems: new Problems(), notes: [] };
  const known = { findAsset: finderOf(assets), lastPrices };
  const sections = await sectionsIn(file, known.findAsset, overrides, findings.problems);
  findings.problems.throwIfAny();
  const { value: section, evidence } = chooseSection(file.name, sections, known.findAsset, overrides.table);
  const columns = chooseColumns(section, known, overrides);
  const found = new LineReader(section, columns, known, findings).read();

  const held = groups(found.lines, ({ asset }) => asset).map(([, lines]) => {
    if (overrides.addRepeats || !lines[0].isKnown) return lines;
    return findings.problems.attempt(() => linesThatCount(section, lines)) ?? lines;
  });
  findings.problems.throwIfAny();
  const counted = new Set(held.flat());
  const repeats = found.lines.filter((line) => !counted.has(line));
  const positions = withSoundWeights(section, held.map(positionOf), found);

  const named = (column?: Guess<number>): Guess<string> | undefined =>
    column && { ...column, value: section.columns[column.value] };
  const { file: name, grid } = section;
  const reading: HoldingsReading = {
    file: name,
    encoding: grid.encoding,
    separator: grid.separator,
    decimal: columns.marks.of((columns.shares ?? columns.weight ?? columns.asset).value),
    table: sections.length > 1 ? { value: describeSection(section), evidence } : undefined,
    columns: Object.fromEntries(HOLDINGS_ROLES.map((role) => [role, named(columns[role])])),
    added: held
      .filter((lines) => lines.length > 1)
      .map((lines) => ({ ...positionOf(lines), rows: lines.map(({ row }) => row.number) })),
    leftOut: [
      ...found.leftOut,
      ...repeats.map(({ row, asset }) => ({ row: row.number, name: asset, reason: 'counted in other rows' as const })),
    ].sort((a, b) => a.row - b.row),
  };
  const notes = [
    ...grid.notes,
    ...columns.marks.notes,
    ...findings.notes,
    ...passedOverNotes(section, sections, known.findAsset),
    ...farPriceNotes(name, positions, known),
  ];
  return { positions, reading, notes };
}

/** What there is to choose from in a file, even when reading it fails. */
export interface FileChoices {
  sheets: string[];
  tables: string[];
  columns: string[];
}

export async function choicesIn(file: InputFile, assets: string[], overrides: HoldingsOverrides): Promise<FileChoices> {
  const findAsset = finderOf(assets);
  const ignored = new Problems();
  const all = await sectionsIn(file, findAsset, { ...overrides, sheet: undefined }, ignored);
  const sections = overrides.sheet ? await sectionsIn(file, findAsset, overrides, ignored) : all;
  const chosen = ignored.attempt(() => [chooseSection(file.name, sections, findAsset, overrides.table).value]);
  return {
    sheets: [...new Set(all.flatMap(({ grid }) => grid.sheet ?? []))],
    tables: sections.map(describeSection),
    columns: [...new Set((chosen ?? sections).flatMap(({ columns }) => columns))],
  };
}
