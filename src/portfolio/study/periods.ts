import { countPresent, type History, withAssets, withPeriods } from '../history';

/** The periods from `start` up to, not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export const BLOCKS = 5;

/** Consecutive blocks, the first T mod 5 of them one longer. */
export function blocksOf(periods: number): Span[] {
  const edge = (block: number): number => block * Math.floor(periods / BLOCKS) + Math.min(block, periods % BLOCKS);
  return Array.from({ length: BLOCKS }, (_, block) => ({ start: edge(block), end: edge(block + 1) }));
}

/** The history less a span. The market stays as it is; an asset left with too few returns is dropped. */
export function withoutSpan(history: History, { start, end }: Span): History {
  const cut = (series: Float64Array): Float64Array => {
    const kept = new Float64Array(series.length - (end - start));
    kept.set(series.subarray(0, start));
    kept.set(series.subarray(end), start);
    return kept;
  };
  const dates = history.dates.toSpliced(start, end - start);
  const rest = withPeriods(history, dates, cut);
  const fewest = Math.min(history.minHistory ?? 0, dates.length);
  return withAssets(
    rest,
    [...rest.assets.keys()].filter((asset) => countPresent(rest.returns[asset]) >= fewest),
  );
}
