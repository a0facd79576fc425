import { isoDate } from '../../tables/calendar';
import type { AlignedHistory, PortfolioData, Selection, SeriesData } from './data';

export function buildHistory(data: SeriesData, _selection: Selection = {}, _factors?: PortfolioData): AlignedHistory {
  const returnsOf = (prices: Float64Array): Float64Array => prices.slice(1).map((price, t) => price / prices[t] - 1);
  const { series, frequency } = data;
  return {
    assets: series.map(({ name }) => name),
    dates: Array.from(series[0].days, isoDate).slice(1),
    returns: series.map(({ values }) => returnsOf(values)),
    market: returnsOf(series[0].values.map((_, t) => series.reduce((sum, { values }) => sum + values[t], 0))),
    marketName: 'the price-weighted index of the assets',
    frequency,
    lastPrices: series.map(({ values }) => values[values.length - 1]),
    notes: [],
    shortAssets: [],
  };
}
