import type { History } from '../history';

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

const FEWEST_RETURNS = 24;

/** The history less a span. The market stays as it is; an asset left with too few returns is dropped. */
export function withoutSpan(history: History, { start, end }: Span): History {
  const cut = (series: Float64Array): Float64Array => {
    const rest = new Float64Array(series.length - (end - start));
    rest.set(series.subarray(0, start));
    rest.set(series.subarray(end), start);
    return rest;
  };
  const { factors } = history;
  const dates = history.dates.toSpliced(start, end - start);
  const returns = history.returns.map(cut);
  const mostMissing = Math.max(0, dates.length - (history.minHistory ?? FEWEST_RETURNS));
  const hasEnough = returns.map((series) => series.filter(Number.isNaN).length <= mostMissing);
  return {
    ...history,
    dates,
    assets: history.assets.filter((_, i) => hasEnough[i]),
    returns: returns.filter((_, i) => hasEnough[i]),
    lastPrices: undefined,
    market: cut(history.market),
    factors: factors && {
      names: factors.names,
      returns: factors.returns.map(cut),
      riskFree: factors.riskFree && cut(factors.riskFree),
    },
  };
}
