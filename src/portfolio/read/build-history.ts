import { deviation } from 'd3-array';
import { isoDate } from '../../tables/calendar';
import { InputError, info, type Note, warning } from '../../tables/input';
import { counted } from '../../tables/wording';
import type { Frequency } from '../history';
import { align, periodsOf, returnsOf } from './align';
import type { AlignedHistory, PortfolioData, Selection, Series, SeriesData } from './data';
import { asFactorData, type JoinedFactors, joinFactors, type Span } from './factors';
import type { SeriesKind } from './overrides';
import { coarsest, PERIOD_NOUNS } from './periods';
import { chooseSeries, withinDates } from './select';
import { gapNotes, partPeriodNotes, windowBounds, windowCost } from './window';

/** A line through fewer points leaves no residual to measure. */
const FEWEST_RETURNS = 3;

const INDEX_NAMES: Record<SeriesKind, string> = {
  prices: 'the price-weighted index of the assets',
  returns: 'the equal-weighted mean of the assets',
};

function chooseFrequency(all: Series[], chosen?: Frequency): Frequency {
  const own = coarsest(all.map(({ frequency }) => frequency));
  if (!chosen || coarsest([own, chosen]) === chosen) return chosen ?? own;
  const { file, name } = all.find(({ frequency }) => frequency === own) as Series;
  throw new InputError({
    file,
    cause: `${name} is ${own}, so it cannot give ${chosen} returns.`,
    cure: `Choose ${own} or a coarser frequency.`,
  });
}

function compoundingNotes(all: Series[], frequency: Frequency): Note[] {
  const finer = [...new Set(all.map((series) => series.frequency))].filter((own) => own !== frequency);
  return finer.length > 0 ? [info(`The ${finer.join(' and ')} data was compounded to ${frequency} returns.`)] : [];
}

/** The sum of the prices, or the mean of the returns. */
function indexOf(assets: Series[], kind: SeriesKind): Float64Array {
  const total = new Float64Array(assets[0].values.length);
  for (const { values } of assets) for (let at = 0; at < total.length; at++) total[at] += values[at];
  return kind === 'prices' ? total : total.map((value) => value / assets.length);
}

function spansOf(series: Series, kind: SeriesKind): Span[] {
  const periods = periodsOf(series);
  const reachesBack = kind === 'prices' || series.frequency === 'daily';
  const spans = Array.from(periods, (through, at) => ({
    after: reachesBack && at > 0 ? periods[at - 1] : through - 1,
    through,
  }));
  return kind === 'prices' ? spans.slice(1) : spans;
}

function checkLength(used: Series[], count: number, frequency: Frequency): void {
  if (count >= FEWEST_RETURNS) return;
  throw new InputError({
    file: used[0].file,
    cause: `The shared dates give ${counted(count, `${frequency} return`)}, and a fit needs at least ${FEWEST_RETURNS}: ${windowBounds(used)}.`,
    cure: 'Give a longer history, choose wider dates, or leave out the shortest series.',
  });
}

function factorNotes({ covered, range }: JoinedFactors, file: string, count: number, frequency: Frequency): Note[] {
  const cover = `The factors ${range}, and cover ${covered.length} of the assets' ${counted(count, PERIOD_NOUNS[frequency])}.`;
  if (covered.length < FEWEST_RETURNS)
    throw new InputError({ file, cause: cover, cure: 'Give factors for the same dates as the assets.' });
  return covered.length < count ? [warning(`${cover} The others are left out.`)] : [];
}

function checkMarketMoves(returns: Float64Array, file: string, name: string): void {
  if ((deviation(returns) ?? 0) > 1e-12) return;
  throw new InputError({
    file,
    cause: `The market, ${name}, is flat: it has the same return in every period, so no beta can be estimated.`,
    cure: 'Choose another market series, other assets or other dates.',
  });
}

/** Aligns the chosen series on their shared periods, and takes returns. Nothing is ever filled in. */
export function buildHistory(data: SeriesData, selection: Selection = {}, factors?: PortfolioData): AlignedHistory {
  const { kind } = data;
  const factorData = factors && asFactorData(factors);
  const { assets, market } = chooseSeries(data.series, selection);
  const used = (market ? [...assets, market] : assets).map((series) => withinDates(series, selection));
  const everything = [...used, ...(factorData?.series ?? [])];
  const frequency = chooseFrequency(everything, selection.frequency);

  const { series, sources } = align(used, kind, frequency);
  const spans = spansOf(series[0], kind);
  checkLength(used, spans.length, frequency);
  const cost = windowCost(used, frequency, series[0].days.length);
  const notes = [...compoundingNotes(everything, frequency), ...cost.notes];

  const joined = factorData && joinFactors(factorData, frequency, spans);
  if (joined) notes.push(...factorNotes(joined, factorData.series[0].file, spans.length, frequency));
  const kept = joined?.covered ?? spans.map((_, index) => index);
  const toReturns = (values: Float64Array): Float64Array => {
    const returns = kind === 'prices' ? returnsOf(values) : values;
    return returns.subarray(0, kept.length).map((_, at) => returns[kept[at]]);
  };

  const held = series.slice(0, assets.length);
  const marketReturns = toReturns(market ? series[assets.length].values : indexOf(held, kind));
  const marketName = market?.name ?? INDEX_NAMES[kind];
  checkMarketMoves(marketReturns, (market ?? assets[0]).file, marketName);

  const periods = kept.map((index) => spans[index].through);
  notes.push(...partPeriodNotes([...sources, ...(joined?.sources ?? [])], kind, frequency, periods));
  // Compounded prices hide no gap, but compounded returns can.
  notes.push(...(kind === 'prices' ? series.slice(0, 1) : sources).flatMap((found) => gapNotes(found, kind)));
  const ends = series[0].days.subarray(kind === 'prices' ? 1 : 0);
  return {
    assets: held.map(({ name }) => name),
    dates: kept.map((index) => isoDate(ends[index])),
    returns: held.map(({ values }) => toReturns(values)),
    market: marketReturns,
    marketName,
    frequency,
    factors: joined?.factors,
    lastPrices: kind === 'prices' ? assets.map(({ values }) => values[values.length - 1]) : undefined,
    notes,
    shortAssets: cost.short.filter(({ name }) => name !== market?.name),
  };
}
