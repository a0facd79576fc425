import { greatest, least } from 'd3-array';
import type { DecimalMarks } from '../../../tables/decimal-marks';
import { cellAt, columnLetter, indexes, type Row } from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { InputError } from '../../../tables/input';
import { nameKey } from '../../../tables/names';
import { listed, quoted } from '../../../tables/wording';
import { type Evidence, evidenceIn, mayBeQuantity, type NumberColumn, type Product } from './evidence';
import { type HoldingsOverrides, type HoldingsRole, howToChoose, NO_COLUMN } from './overrides';
import type { FindAsset, Section } from './sections';
import { meaningOf } from './words';

/** What the price data says of the assets. */
export interface Known {
  findAsset: FindAsset;
  lastPrices: Map<string, number>;
}

export interface Columns {
  asset: Guess<number>;
  shares?: Guess<number>;
  price?: Guess<number>;
  weight?: Guess<number>;
  /** The market value, which only checks the quantity. */
  value?: number;
  marks: DecimalMarks;
}

const BY_HEADING = 'its heading says so';

/** The `priceGap` of the data's own last prices. */
const SAME_PRICE = 0.01;

function ask({ file }: Section, role: HoldingsRole, cause: string, names: string[]): InputError {
  const candidates = names.length > 0 ? ` The candidates are ${listed(names.map(quoted), 12)}.` : '';
  const cure = `Add a column headed ${role}, or choose one ${howToChoose(`column ${role}=HEADING`)}.${candidates}`;
  return new InputError({ file, cause, cure });
}

function chosenColumn(section: Section, role: HoldingsRole, name: string): Guess<number> {
  const byName = section.columns.findIndex((column) => nameKey(column) === nameKey(name));
  const index = byName >= 0 ? byName : section.columns.findIndex((_, column) => columnLetter(column) === name);
  if (index < 0) throw ask(section, role, `It has no column ${quoted(name)}.`, section.columns);
  return chosen(index);
}

function assetColumn(section: Section, { findAsset }: Known): Guess<number> {
  const all = indexes(section.columns.length).map((index) => ({
    index,
    meaning: meaningOf(section.headings[index]),
    assets: new Set(section.rows.flatMap((row) => findAsset(cellAt(row, index)) ?? [])).size,
  }));
  const best = greatest(all, ({ assets, meaning }) => assets + (meaning === 'name' ? 0.5 : 0));
  if (best?.assets) return guess(best.index, 'its cells name assets in the data');
  const headed = all.find(({ meaning }) => meaning === 'name') ?? all.find(({ meaning }) => meaning === 'description');
  if (headed) return guess(headed.index, BY_HEADING);
  throw ask(section, 'asset', 'No column names an asset that the data has.', section.columns);
}

function describeProduct({ quantity, price, value }: Product): string {
  return `${quoted(quantity.name)} × ${price ? quoted(price.name) : 'the last price'} gives ${quoted(value.name)}`;
}

/** Columns with the same numbers are no rivals. */
const areOne = (columns: NumberColumn[]): boolean => new Set(columns.map(({ values }) => values.join())).size === 1;

/** One row can meet its price by chance, so it counts only where the column headed as the price does not. */
function holdsPrices(column: NumberColumn, { columns }: Evidence): boolean {
  const others = columns.filter((other) => other !== column);
  if (column.priceGap > 5 * SAME_PRICE || others.some(({ priceGap }) => priceGap <= column.priceGap)) return false;
  return column.values.length > 1 || others.some(({ meaning, priceGap }) => meaning === 'price' && priceGap > 0.25);
}

/** Undefined for a file of weights or of prices alone. The numbers and the headings must not disagree. */
function sharesColumn(section: Section, evidence: Evidence): Guess<number> | undefined {
  const { columns, products } = evidence;
  const possible = columns.filter(mayBeQuantity);
  const names = possible.map(({ name }) => name);
  const doubt = (cause: string): InputError => ask(section, 'shares', cause, names);
  const headed = possible.filter(({ meaning }) => meaning === 'shares');
  const priced = headed.find((column) => holdsPrices(column, evidence));
  if (priced) throw doubt(`${quoted(priced.name)} is headed as a quantity, but holds the assets' prices.`);

  const agreeing = products.filter(({ quantity }) => headed.length === 0 || headed.includes(quantity));
  if (areOne(agreeing.map(({ quantity }) => quantity))) {
    const product = least(agreeing, ({ price }) => price?.priceGap ?? 0) ?? agreeing[0];
    if (!holdsPrices(product.quantity, evidence)) return guess(product.quantity.index, describeProduct(product));
  }
  if (products.length > 0)
    throw doubt(`The number of shares is in doubt: ${describeProduct(products[0])}, but another column may hold it.`);
  if (areOne(headed)) return guess(headed[0].index, BY_HEADING);

  const [only] = possible;
  const isLoneCount =
    possible.length === 1 && only.meaning === 'maybe shares' && !only.values.some((value) => value % 1 > 0);
  if (isLoneCount && !holdsPrices(only, evidence)) return guess(only.index, BY_HEADING);
  const hasWeights = headed.length === 0 && columns.some(({ meaning }) => meaning === 'weight');
  if (hasWeights || columns.every(({ meaning }) => meaning === 'price')) return undefined;
  throw doubt('Neither the headings nor the numbers tell which column holds the number of shares.');
}

/** A column that may hold what was once paid is passed over, and the trades take the data's prices. */
function priceColumn({ columns }: Evidence, shares?: number): Guess<number> | undefined {
  const others = columns.filter(({ index }) => index !== shares);
  const nearest = (among: NumberColumn[]): NumberColumn | undefined => least(among, ({ priceGap }) => priceGap);
  const headed = nearest(others.filter(({ meaning }) => meaning === 'price'));
  if (headed) return guess(headed.index, BY_HEADING);
  const matching = nearest(others.filter(({ meaning, priceGap }) => !meaning && priceGap < SAME_PRICE));
  return matching && guess(matching.index, 'it matches the last prices in the data');
}

function weightColumn(section: Section, { columns }: Evidence, hasShares: boolean): Guess<number> | undefined {
  const headed = columns.filter(({ meaning }) => meaning === 'weight');
  if (headed.length === 1) return guess(headed[0].index, BY_HEADING);
  if (headed.length === 0 || hasShares) return undefined;
  const names = headed.map(({ name }) => name);
  throw ask(section, 'weight', 'Several columns are headed as weights.', names);
}

/** Finds each column by the user's choice, or else by its numbers and its heading. */
export function chooseColumns(section: Section, known: Known, { columns = {}, decimal }: HoldingsOverrides): Columns {
  const choose = (role: HoldingsRole, find: () => Guess<number> | undefined): Guess<number> | undefined => {
    const name = columns[role];
    if (name === NO_COLUMN) return undefined;
    return name === undefined ? find() : chosenColumn(section, role, name);
  };
  const asset = columns.asset ? chosenColumn(section, 'asset', columns.asset) : assetColumn(section, known);
  const assetIn = (row: Row): string | undefined => known.findAsset(cellAt(row, asset.value));
  const assetRows = section.rows.some(assetIn) ? section.rows.filter(assetIn) : section.rows;
  const all = evidenceIn(section, assetRows, (row) => known.lastPrices.get(assetIn(row) ?? ''), decimal);
  const evidence = { ...all, columns: all.columns.filter(({ index }) => index !== asset.value) };

  const shares = choose('shares', () => sharesColumn(section, evidence));
  const price = choose('price', () => priceColumn(evidence, shares?.value));
  const weight = choose('weight', () => weightColumn(section, evidence, shares !== undefined));
  if (!shares && !price && !weight)
    throw ask(section, 'shares', 'No rows with shares or weight or price were found.', []);
  const product = all.products.find((one) => one.quantity.index === shares?.value && one.price?.index === price?.value);
  const value = product?.value ?? evidence.columns.find(({ meaning }) => meaning === 'value');
  return { asset, shares, price, weight, value: value?.index, marks: all.marks };
}
