import { median } from 'd3-array';
import { type DecimalMarks, decimalMarks } from '../../../tables/decimal-marks';
import { cellAt, indexes, type Row, sampleOf } from '../../../tables/grid';
import { hasPercentSign, isMissing, isNumber, parseNumber } from '../../../tables/numbers';
import type { DecimalMark } from '../../../tables/overrides';
import type { Section } from './sections';
import { type Meaning, meaningOf } from './words';

/** A column of numbers, in the rows that name an asset. An empty cell is NaN. */
export interface NumberColumn {
  index: number;
  name: string;
  meaning?: Meaning;
  values: number[];
  /** Its cells carry a currency or a percent sign, which no count of shares does. */
  hasUnit: boolean;
  /** How far it typically is from the assets' last prices, as |log ratio|. Infinite when no price is known. */
  priceGap: number;
}

/** In most rows, quantity × price = value. Without a `price` column, the price is the last in the data. */
export interface Product {
  quantity: NumberColumn;
  price?: NumberColumn;
  value: NumberColumn;
}

export interface Evidence {
  columns: NumberColumn[];
  products: Product[];
  marks: DecimalMarks;
}

/** The search for products is cubic in the columns, so it looks at a bounded part of the table. */
const MOST_ROWS = 40;
const MOST_COLUMNS = 40;

/** The `priceGap` of a price from another day. */
export const NEAR_PRICE = 0.25;

export const gapBetween = (a: number, b: number): number => Math.abs(Math.log(a / b));

/** Whether quantity × price = value, but for a price rounded to cents and a value rounded to a whole number. */
export const multipliesTo = (quantity: number, price: number, value: number): boolean =>
  Math.abs(quantity * price - value) <= Math.min(0.5 + 0.005 * Math.abs(quantity), 0.01 * Math.abs(value));

function holdsMostly(columns: number[][], test: (row: number) => boolean, fewestRows: number): boolean {
  const rows = indexes(columns[0].length).filter((row) => columns.every((values) => Math.abs(values[row]) > 0));
  return rows.length >= fewestRows && rows.filter(test).length > rows.length / 2;
}

/** A multiplier of 1 or a rate of exchange also turns one column into another, but is the same in most rows. */
function mayBeFactor({ values, meaning }: NumberColumn): boolean {
  if (meaning === 'shares') return false;
  const given = values.filter(Number.isFinite);
  return (
    given.every((value) => value === 1 || (!Number.isInteger(value) && given.length > 1 && value === given[0])) ||
    given.every((value) => value > 0.5 && value < 2)
  );
}

export const mayBeQuantity = ({ hasUnit, meaning }: NumberColumn): boolean =>
  !hasUnit && (meaning === undefined || meaning === 'shares' || meaning === 'maybe shares');

function productsIn(columns: NumberColumn[], lastPrices: number[]): Product[] {
  const prices = columns.filter(({ meaning, priceGap }) => meaning === 'price' || priceGap < NEAR_PRICE);
  const products: Product[] = [];
  for (const quantity of columns.filter((column) => mayBeQuantity(column) && !mayBeFactor(column))) {
    for (const value of columns.filter((column) => column !== quantity)) {
      const [q, v] = [quantity.values, value.values];
      for (const price of prices.filter((column) => column !== quantity && column !== value)) {
        const fits = (row: number): boolean => multipliesTo(q[row], price.values[row], v[row]);
        if (holdsMostly([q, price.values, v], fits, 1)) products.push({ quantity, price, value });
      }
      const fitsLastPrice = (row: number): boolean => gapBetween(q[row] * lastPrices[row], v[row]) < 0.05;
      if (prices.length === 0 && holdsMostly([q, lastPrices, v], fitsLastPrice, 2)) products.push({ quantity, value });
    }
  }
  return products;
}

/** What the numbers in `assetRows` say of their columns. */
export function evidenceIn(
  section: Section,
  assetRows: Row[],
  lastPriceIn: (row: Row) => number | undefined,
  decimal?: DecimalMark,
): Evidence {
  const rows = sampleOf(assetRows, MOST_ROWS);
  const lastPrices = rows.map((row) => lastPriceIn(row) ?? Number.NaN);
  const cellsIn = (index: number): string[] => rows.map((row) => cellAt(row, index));
  const numeric = indexes(section.columns.length).filter((index) => {
    const meaning = meaningOf(section.headings[index]);
    const filled = cellsIn(index).filter((cell) => !isMissing(cell));
    const isHeaded = meaning === 'shares' || meaning === 'price' || meaning === 'weight';
    return isHeaded || (filled.length > 0 && filled.filter(isNumber).length >= filled.length / 2);
  });
  const marks = decimalMarks(section, numeric, decimal);
  const columns = numeric.map((index): NumberColumn => {
    const values = cellsIn(index).map((cell) => parseNumber(cell, marks.of(index)));
    const gaps = values.map((value, row) => gapBetween(value, lastPrices[row]));
    return {
      index,
      name: section.columns[index],
      meaning: meaningOf(section.headings[index]),
      values,
      hasUnit: cellsIn(index).some((cell) => isNumber(cell) && (hasPercentSign(cell) || /\p{Sc}|\p{L}{2}/u.test(cell))),
      priceGap: median(gaps) ?? Number.POSITIVE_INFINITY,
    };
  });
  return { columns, products: productsIn(columns.slice(0, MOST_COLUMNS), lastPrices), marks };
}
