// A bar is one period's open, high, low and close. Its numbers give it away, whatever the language of its headings.
import { deviation, greatest, least, mean, median, pairs } from 'd3-array';
import { type Guess, guess } from '../../../tables/guess';
import type { FieldColumn } from './fields';

/** A column with a run of its values, oldest first. Each run covers the same rows, and has NaN where a cell is blank. */
export interface Sampled extends FieldColumn {
  values: number[];
}

export interface Bar {
  high: Sampled;
  low: Sampled;
  /** The columns that stay between the two: the open, the close, perhaps an average. */
  inside: Sampled[];
}

const logRatios = (over: number[], under: number[]): number[] =>
  over.map((value, at) => Math.log(value / under[at])).filter(Number.isFinite);

const moveOf = ({ values }: Sampled): number => mean(logRatios(values.slice(1), values), Math.abs) ?? 0;

/** Whole numbers that jump about or dwarf the prices. Prices in yen are whole numbers too. */
function isVolume(column: Sampled, { high }: Bar): boolean {
  const size = median(column.values) ?? 0;
  const standsOut = moveOf(column) > 0.15 || size > 50 * (median(high.values) ?? 0);
  return size >= 100 && standsOut && column.values.every((value) => !(value % 1));
}

/** Real files have the odd faulty row. */
function staysAbove(upper: Sampled, lower: Sampled): boolean {
  const gaps = logRatios(upper.values, lower.values);
  return gaps.length >= 3 && gaps.filter((gap) => gap < 0).length <= gaps.length / 20;
}

/** Indexes that all start at 100 stay close for a while. */
const areRebased = (columns: Sampled[]): boolean =>
  columns.every(({ values }) => values[0] === columns[0].values[0] && Math.log10(values[0]) % 1 === 0);

/** An open or a close comes near the high and the low in turn. Classes of one fund keep their places. */
function roams({ values }: Sampled, { high, low }: Bar): boolean {
  const places = values.map((value, at) => (value - low.values[at]) / (high.values[at] - low.values[at]));
  return (mean(pairs(places, (before, after) => Math.abs(after - before))) ?? 0) > 0.2;
}

/** The close, if the columns stand in the usual order of open, high, low, close. */
function closeByOrder({ high, low, inside }: Bar): Sampled | undefined {
  const opensFirst = inside[0].column < Math.min(high.column, low.column);
  return opensFirst ? inside.find(({ column }) => column > Math.max(high.column, low.column)) : undefined;
}

/** Assets of different price keep their order too, but lie many moves apart, while a bar spans about two. */
function isBar(bar: Bar, columns: Sampled[]): boolean {
  const { high, low, inside } = bar;
  const own = [high, low, ...inside];
  const hasVolume = columns.some((column) => !own.includes(column) && isVolume(column, bar));
  const spans = logRatios(high.values, low.values);
  const widest = Math.min(0.5, (hasVolume ? 20 : 6) * (mean(own, moveOf) ?? 0));
  if ((median(spans) ?? 0) > widest || spans.every((span) => span === 0) || areRebased(own)) return false;

  const allRoam = inside.filter((column) => roams(column, bar)).length >= Math.min(2, inside.length);
  if (hasVolume) return inside.length > 1 || allRoam;
  if (allRoam && spans.length >= 40) return true;
  // A few rows can pass by chance, so they need all four columns, under headings that are not tickers.
  const areTickers = own.every(({ label }) => /^[A-Z\d.^=-]+$/.test(label)) && high.label !== 'H';
  const isUsual = closeByOrder(bar) !== undefined && low.column === high.column + 1;
  return inside.length > 1 && spans.length >= 5 && !areTickers && (allRoam || isUsual);
}

/** The bar among the columns, if there is one. */
export function findBar(columns: Sampled[]): Bar | undefined {
  const prices = columns.filter(({ values }) => !values.some((value) => value < 0));
  const below = new Map(
    prices.map((upper) => [upper, prices.filter((lower) => lower !== upper && staysAbove(upper, lower))]),
  );
  const under = (upper: Sampled): Sampled[] => below.get(upper) ?? [];
  const bars = prices
    .flatMap((high) =>
      under(high).map((low) => ({ high, low, inside: under(high).filter((middle) => under(middle).includes(low)) })),
    )
    .filter((bar) => bar.inside.length > 0 && isBar(bar, columns));
  // An adjusted close may run under the low, but it does not stand next to the high.
  const apart = ({ high, low }: Bar): number => Math.abs(high.column - low.column);
  return greatest(bars, (a, b) => apart(b) - apart(a) || a.inside.length - b.inside.length);
}

/** A period opens near the last close. Failing that, the usual order is open, high, low, close. */
function plainClose(bar: Bar): Guess<Sampled> | undefined {
  const { high, inside } = bar;
  if (inside.length === 1) return guess(inside[0], 'it lies between a high and a low');
  const overnight = (open: Sampled, close: Sampled): number =>
    deviation(logRatios(open.values.slice(1), close.values)) ?? 0;
  const orders = inside.flatMap((open) => inside.filter((close) => close !== open).map((close) => ({ open, close })));
  const best = least(orders, ({ open, close }) => overnight(open, close));
  const isPlain =
    best && high.values.length >= 6 && overnight(best.open, best.close) < 0.6 * overnight(best.close, best.open);
  if (isPlain) return guess(best.close, 'each period opens near its last value');
  const last = closeByOrder(bar);
  return last && guess(last, 'it follows the open, the high and the low');
}

/** An adjusted close is the close times a factor that seldom changes, and that grows towards 1. */
function isAdjusted({ values }: Sampled, close: Sampled): boolean {
  const factors = logRatios(values, close.values);
  const steps = pairs(factors, (before, after) => Math.abs(after - before));
  const isSteady = (median(steps) ?? 1) < 0.05 * moveOf(close);
  const growth = factors[factors.length - 1] - factors[0];
  return isSteady && growth > 0.001 && factors.every((factor) => factor < 1e-4);
}

/** The column to read: one that a heading names, or else the close that the numbers show. */
export function closeOf(bar: Bar, columns: Sampled[]): Guess<FieldColumn> | undefined {
  const named = (field: string): Sampled | undefined => columns.find((column) => column.field === field);
  const headed = named('adjusted') ?? named('close');
  const close = headed ? guess(headed, 'of its heading') : plainClose(bar);
  if (!close || close.value.field === 'adjusted') return close;
  const adjusted = columns.find((column) => column !== bar.low && isAdjusted(column, close.value));
  if (adjusted) return guess({ ...adjusted, field: 'adjusted' }, 'it is the close, scaled as for dividends');
  return guess({ ...close.value, field: 'close' }, close.evidence);
}
