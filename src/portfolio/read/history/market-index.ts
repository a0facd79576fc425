import { sum } from 'd3-array';
import { type Note, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { DominantPrices, Selection, Series } from '../data';
import type { SeriesKind } from '../overrides';
import { returnsOf } from './align';

export interface MarketIndex {
  name: string;
  /** NaN in a period for which no asset has a return. */
  returns: Float64Array;
  dominant?: DominantPrices;
}

function equalWeighted(returns: Float64Array[]): Float64Array {
  return returns[0].map((_, at) => {
    let [total, present] = [0, 0];
    for (const series of returns) {
      if (Number.isNaN(series[at])) continue;
      total += series[at];
      present += 1;
    }
    return total / present;
  });
}

/** Each return compares the same assets at both ends, so a listing does not move the index. */
function priceWeighted(prices: Float64Array[]): Float64Array {
  return prices[0].subarray(1).map((_, at) => {
    let [before, after] = [0, 0];
    for (const series of prices) {
      if (Number.isNaN(series[at] + series[at + 1])) continue;
      before += series[at];
      after += series[at + 1];
    }
    return after / before - 1;
  });
}

/** Up to three assets dominate when they average a quarter of the index, and 2.5 times their equal share (80% at most). */
function dominantPrices(assets: Series[]): DominantPrices | undefined {
  if (assets.length < 2) return undefined;
  const totals = assets[0].values.map((_, at) => sum(assets, ({ values }) => values[at]));
  const few = Math.min(3, Math.ceil(assets.length / 5));
  const highest = assets
    .map(({ name, values }) => ({ name, share: sum(values, (price, at) => price / totals[at]) / totals.length }))
    .sort((a, b) => b.share - a.share)
    .slice(0, few);
  const share = sum(highest, (asset) => asset.share);
  const threshold = Math.min(0.8, Math.max(0.25, (2.5 * few) / assets.length));
  return share > threshold ? { names: highest.map(({ name }) => name), share } : undefined;
}

/** An index of aligned assets, from those present in each period. Returns can only be weighted equally. */
export function indexOf(assets: Series[], kind: SeriesKind, weighting: Selection['index']): MarketIndex {
  const values = assets.map((series) => series.values);
  if (kind === 'returns') return { name: 'the equal-weighted mean of the assets', returns: equalWeighted(values) };
  if (weighting === 'equal') {
    return { name: 'the equal-weighted index of the assets', returns: equalWeighted(values.map(returnsOf)) };
  }
  return {
    name: 'the price-weighted index of the assets',
    returns: priceWeighted(values),
    dominant: dominantPrices(assets),
  };
}

export const dominanceNote = ({ names, share }: DominantPrices): Note =>
  warning(
    `High share prices give ${listed(names)} ${Math.round(100 * share)}% of the price-weighted index on average, so a stock split would change the betas. The equal-weighted index does not depend on share prices.`,
  );
