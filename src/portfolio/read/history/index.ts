import { deviation } from 'd3-array';
import { isoDate } from '../../../tables/calendar';
import { InputError, info, type Note, warning } from '../../../tables/input';
import { counted } from '../../../tables/wording';
import { type Frequency, type History, withAssets } from '../../history';
import {
  type AlignedHistory,
  DEFAULT_MIN_HISTORY,
  FEWEST_RETURNS,
  type PortfolioData,
  type Selection,
  type Series,
  type SeriesData,
} from '../data';
import type { SeriesKind } from '../overrides';
import { coarsest, PERIOD_NOUNS } from '../periods';
import { align, periodsOf, returnsOf } from './align';
import { asFactorData, type JoinedFactors, joinFactors, type Span } from './factors';
import { dominanceNote, indexOf, type MarketIndex } from './market-index';
import { alignOwn, screenAssets } from './own-histories';
import { type Chosen, chooseSeries, cutToDates, withinDates, withoutLeftOut } from './select';
import { gapNotes, partPeriodNotes, windowBounds, windowCost } from './window';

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

/** Aligns series that are already cut to the chosen dates, and takes returns. */
function historyOf(
  { assets, market }: Chosen,
  kind: SeriesKind,
  selection: Selection,
  factorData?: SeriesData,
): AlignedHistory {
  const own = selection.histories === 'own';
  const used = market ? [...assets, market] : assets;
  const everything = [...used, ...(factorData?.series ?? [])];
  const frequency = chooseFrequency(everything, selection.frequency);

  const { series, sources } = own ? alignOwn(assets, market, kind, frequency) : align(used, kind, frequency);
  const spans = spansOf(series[0], kind);
  checkLength(used, spans.length, frequency);
  const cost = own ? { short: [], notes: [] } : windowCost(used, frequency, series[0].days.length);
  const notes = [...compoundingNotes(everything, frequency), ...cost.notes];

  const held = series.slice(0, assets.length);
  const returnsIn = ({ values }: Series): Float64Array => (kind === 'prices' ? returnsOf(values) : values);
  const index: MarketIndex = market
    ? { name: market.name, returns: returnsIn(series[assets.length]) }
    : indexOf(held, kind, selection.index);
  if (index.dominant) notes.push(dominanceNote(index.dominant));

  const joined = factorData && joinFactors(factorData, frequency, spans);
  if (joined) notes.push(...factorNotes(joined, factorData.series[0].file, spans.length, frequency));
  const kept = (joined?.covered ?? spans.map((_, at) => at)).filter((at) => !Number.isNaN(index.returns[at]));
  const keep = (returns: Float64Array): Float64Array =>
    returns.subarray(0, kept.length).map((_, at) => returns[kept[at]]);
  const marketReturns = keep(index.returns);
  checkMarketMoves(marketReturns, (market ?? assets[0]).file, index.name);
  // A period in which no asset has a return has no index either, and the factors must skip it too.
  const factors =
    joined && kept.length < joined.covered.length
      ? joinFactors(
          factorData,
          frequency,
          kept.map((at) => spans[at]),
        ).factors
      : joined?.factors;

  const periods = kept.map((at) => spans[at].through);
  notes.push(...partPeriodNotes([...sources, ...(joined?.sources ?? [])], kind, frequency, periods));
  // Compounded prices hide no gap, but compounded returns can.
  notes.push(...(kind === 'prices' ? series.slice(0, 1) : sources).flatMap((found) => gapNotes(found, kind)));
  const ends = series[0].days.subarray(kind === 'prices' ? 1 : 0);
  return {
    assets: held.map(({ name }) => name),
    dates: kept.map((at) => isoDate(ends[at])),
    returns: held.map((asset) => keep(returnsIn(asset))),
    market: marketReturns,
    marketName: index.name,
    frequency,
    factors,
    notes,
    shortAssets: cost.short.filter(({ name }) => name !== market?.name),
    dominantPrices: index.dominant,
  };
}

/** Aligns the chosen series, on the dates that they share or each on its own. Nothing is ever filled in. */
export function buildHistory(data: SeriesData, selection: Selection = {}, factors?: PortfolioData): AlignedHistory {
  const factorData = factors && asFactorData(factors);
  const chosen = chooseSeries(data.series, withoutLeftOut(selection, data));
  const market = chosen.market && withinDates(chosen.market, selection);
  const newest = new Map(chosen.assets.map(({ name, values }) => [name, values[values.length - 1]]));
  const build = (assets: Series[]): AlignedHistory => ({
    ...historyOf({ assets, market }, data.kind, selection, factorData),
    lastPrices: data.kind === 'prices' ? assets.flatMap(({ name }) => newest.get(name) ?? []) : undefined,
  });
  if (selection.histories !== 'own') return build(chosen.assets.map((series) => withinDates(series, selection)));

  const cut = chosen.assets.map((series) => cutToDates(series, selection));
  // With no asset in the chosen dates, the first is refused for that.
  if (cut.every(({ days }) => days.length === 0)) withinDates(chosen.assets[0], selection);
  const minHistory = Math.max(selection.minHistory ?? DEFAULT_MIN_HISTORY, (factorData?.series.length ?? 0) + 2);
  const whole = build(cut);
  const universe: History = { ...whole, minHistory };
  const { longEnough, buyable, notes } = screenAssets(universe, minHistory, cut[0].file);
  // An asset that is too short is no part of today's index. The walk-forward test cannot know that it will stay so.
  const fitted = longEnough.length < cut.length ? build(longEnough.map((i) => cut[i])) : whole;
  const today = withAssets(
    fitted,
    buyable.map((i) => longEnough.indexOf(i)),
  );
  return { ...fitted, ...today, minHistory, universe, notes: [...notes, ...fitted.notes] };
}
