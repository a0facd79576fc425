import { mean, median, pairs, variance } from 'd3-array';
import { sampleOf } from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { type Note, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { ColumnPlan } from '../2-columns/plan';
import type { RawSeries } from '../3-numbers/raw-series';
import type { Overrides, SeriesKind } from '../overrides';
import { isRiskFree } from '../vocabulary';

const SAMPLE = 200;

export const typicalSize = (values: Float64Array): number =>
  median(
    sampleOf(values, SAMPLE).filter((value) => value !== 0),
    Math.abs,
  ) ?? 0;

/** The usual change between positive values, as a log ratio. */
const stepOf = (values: Iterable<number>): number =>
  median(
    pairs(
      [...values].filter((value) => value > 0),
      (a, b) => Math.abs(Math.log(b / a)),
    ),
  ) ?? 0;

/** Independent draws lie further from each other than from their mean, and the steps of a price do not. */
const forgets = (values: Iterable<number>): boolean =>
  (mean(pairs(values, (a, b) => (b - a) ** 2)) ?? 0) > 1.2 * (variance(values) ?? 0);

/** What one series seems to be, taken alone. */
interface Look extends Guess<SeriesKind> {
  /** It could not be the other kind. */
  isPlain?: boolean;
  /** It could as well be the other kind. */
  isDoubtful?: boolean;
}

/** A price stays near its last value, and a return does not. */
function lookOf({ values, percentSigns, headedPercent }: RawSeries): Look {
  if (percentSigns) return { ...guess('returns', 'the cells carry %'), isPlain: true };
  const start = Array.from(values.subarray(0, SAMPLE)).filter((value) => value !== 0);
  const step = stepOf(start);
  const isSmooth = step < 0.25;
  const isSmall = start.every((value) => Math.abs(value) < 1);
  const size = typicalSize(values);
  const price = guess<SeriesKind>('prices', 'each value stays near the last');

  const negatives = start.filter((value) => value < 0).length;
  if (negatives > 0) {
    const isFaultyPrice = !isSmall && negatives < start.length / 3 && isSmooth;
    return isFaultyPrice ? price : { ...guess('returns', 'the values scatter around zero'), isPlain: size < 30 };
  }
  if (headedPercent && size < 30) return { ...guess('returns', 'the heading says %'), isPlain: true };
  if (isSmall && !isSmooth)
    return { ...guess('returns', 'the values are small and jump about'), isPlain: start.length > 5 && size < 0.1 };

  const isRandom = start.length > 5 && forgets(start);
  const isTiny = size < 0.03;
  if ((isTiny && (isRandom || step > 0.04)) || (isRandom && !isSmooth && size < 10))
    return { ...guess('returns', 'the values are small and do not move like prices'), isDoubtful: true };
  return {
    ...price,
    isPlain: start.length > 3 && isSmooth && size > 0.5,
    isDoubtful: isTiny || (isSmall && size < 0.8),
  };
}

/** Counts of shares traded are whole, and change by more in each period than a price would. */
function isVolume({ values }: RawSeries): boolean {
  const start = values.subarray(0, SAMPLE);
  return (
    start.length > 5 &&
    start.every(Number.isInteger) &&
    typicalSize(start) >= 1000 &&
    stepOf(start) > 0.2 &&
    forgets(start)
  );
}

function kindOfFields({ values }: ColumnPlan, series: RawSeries[]): Guess<SeriesKind> | undefined {
  if (values.every(({ field }) => field === 'return')) return guess('returns', 'of the heading');
  const areCloses = values.every(({ field }) => field === 'adjusted' || field === 'close');
  const arePrices =
    values.every(({ field }) => field === 'price') && series.every((found) => found.values.every((value) => value > 0));
  return areCloses || arePrices ? guess('prices', 'the column is a close or a price') : undefined;
}

export interface OfOneKind {
  kind: Guess<SeriesKind>;
  series: RawSeries[];
  /** The names of the series that are plainly of the other kind. */
  leftOut: string[];
  notes: Note[];
}

/** Decides between prices and returns by what most series look like, and leaves out those of the other kind. */
export function ofOneKind(file: string, plan: ColumnPlan, all: RawSeries[], overrides: Overrides): OfOneKind {
  const looks = all
    .filter(({ name, values }) => !isRiskFree(name) && values.some((value) => value !== 0))
    .map((series) => ({ series, ...lookOf(series) }));
  const [prices, returns] = ['prices', 'returns'].map((kind) => looks.filter(({ value }) => value === kind));
  const most = prices.length > returns.length ? prices : returns;
  const given = overrides.kind ? chosen(overrides.kind) : kindOfFields(plan, all);
  const kind = given ?? guess(most[0]?.value ?? 'returns', most[0]?.evidence ?? 'no series moves like a price');

  const notes: Note[] = [];
  if (!given && most.length > 0 && most.every(({ isDoubtful }) => isDoubtful)) {
    const text = `The numbers in ${file} are small and all positive, so they may be prices or returns. They were read as ${kind.value}: check the kind in the reading options.`;
    notes.push(warning(text));
  }

  const [same, other] = kind.value === 'prices' ? [prices, returns] : [returns, prices];
  // Beside returns in percent, a steady series of 2 or 3 may be an interest rate.
  const leastLevel = (median(returns, ({ series }) => typicalSize(series.values)) ?? 0) < 0.1 ? 0.5 : 5;
  const strangers = other.filter(
    ({ value, isPlain, series }) => isPlain && (value === 'returns' || typicalSize(series.values) > leastLevel),
  );
  const leftOut = same.length > 0 && overrides.layout !== 'wide' ? strangers.map(({ series }) => series.name) : [];
  if (leftOut.length > 0) {
    const text = `${file} mixes prices and returns. It was read as ${kind.value}, and these look like ${other[0].value}, so they were left out: ${listed(leftOut)}. To use them instead, change the kind in the reading options.`;
    notes.push(warning(text));
  }
  const volumes = kind.value === 'prices' && overrides.layout !== 'wide' ? all.filter(isVolume) : [];
  if (volumes.length > 0 && volumes.length < prices.length) {
    const names = volumes.map(({ name }) => name);
    leftOut.push(...names);
    notes.push(
      warning(
        `In ${file}, these jump about like volumes, not prices, so they were left out: ${listed(names)}. To keep them, choose the layout in the reading options.`,
      ),
    );
  }
  const gone = new Set(leftOut);
  return { kind, series: all.filter(({ name }) => !gone.has(name)), leftOut, notes };
}
