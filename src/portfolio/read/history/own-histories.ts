import { groups, max } from 'd3-array';
import { InputError, info, type Note, warning } from '../../../tables/input';
import { counted, listed } from '../../../tables/wording';
import { countPresent, type Frequency, type History } from '../../history';
import type { Series } from '../data';
import type { SeriesKind } from '../overrides';
import { type Aligned, compound, coverage, periodsOf, resample } from './align';

/** Every period that an asset has. A day counts only if half of the assets then listed were traded on it. */
function calendarOf(assets: Series[]): Series {
  const { frequency } = assets[0];
  const periods = assets.map(periodsOf);
  const counts = coverage(periods);
  const lastDays = new Map<number, number>();
  assets.forEach(({ days }, i) => {
    for (const [at, period] of periods[i].entries()) {
      lastDays.set(period, Math.max(days[at], lastDays.get(period) ?? days[at]));
    }
  });
  const listedIn = (period: number): number =>
    periods.filter((own) => own[0] <= period && period <= own[own.length - 1]).length;
  const isOpen = (period: number): boolean =>
    frequency !== 'daily' || 2 * (counts.get(period) ?? 0) >= listedIn(period);
  const days = Int32Array.from([...lastDays].flatMap(([period, day]) => (isOpen(period) ? [day] : []))).sort();
  return { ...assets[0], days, values: new Float64Array(days.length) };
}

function onCalendar(series: Series, kind: SeriesKind, calendar: Series, slots: Map<number, number>): Series {
  const values = new Float64Array(calendar.days.length).fill(Number.NaN);
  // A return earned while the market was closed belongs to the next day on which it is open.
  const carries = kind === 'returns' && series.frequency === 'daily';
  let carried = 0;
  for (const [at, period] of periodsOf(series).entries()) {
    const slot = slots.get(period);
    if (slot !== undefined) {
      values[slot] = compound(carried, series.values[at]);
      carried = 0;
    } else if (carries && series.days[at] > calendar.days[0]) carried = compound(carried, series.values[at]);
  }
  return { ...series, days: calendar.days, values };
}

/** Lays the assets, then the market, on the market's periods, with NaN where an asset has no value. */
export function alignOwn(
  assets: Series[],
  market: Series | undefined,
  kind: SeriesKind,
  frequency: Frequency,
): Aligned {
  const all = (market ? [...assets, market] : assets).map((series) => resample(series, kind, frequency));
  const calendar = market ? all[assets.length] : calendarOf(all);
  const slots = new Map(Array.from(periodsOf(calendar), (period, slot) => [period, slot]));
  return {
    series: all.map((series) => onCalendar(series, kind, calendar, slots)),
    sources: market ? [market] : groups(assets, (series) => series.frequency).map(([, set]) => calendarOf(set)),
  };
}

/** Files that were downloaded a few days apart do not end a history. */
const GRACE_PERIODS: Partial<Record<Frequency, number>> = { daily: 5, weekly: 1 };

export interface Screened {
  /** The indexes of the assets with enough returns. */
  longEnough: number[];
  /** Those of them whose history reaches the end, so that they can be bought today. */
  buyable: number[];
  notes: Note[];
}

/** Sorts out the assets that cannot be fitted or can no longer be bought, and names them. */
export function screenAssets({ assets, returns, dates, frequency }: History, fewest: number, file: string): Screened {
  const counts = returns.map(countPresent);
  const ends = returns.map((series) => series.findLastIndex((value) => !Number.isNaN(value)));
  const everyAsset = assets.map((_, i) => i);
  const longEnough = everyAsset.filter((i) => counts[i] >= fewest);
  if (longEnough.length === 0) {
    throw new InputError({
      file,
      cause: `No asset has the ${fewest} returns that a history of its own needs: the longest has ${max(counts)}.`,
      cure: 'Lower the least number of returns, choose wider dates, or use the shared dates.',
    });
  }
  const recent = (max(longEnough, (i) => ends[i]) ?? 0) - (GRACE_PERIODS[frequency] ?? 0);
  const buyable = longEnough.filter((i) => ends[i] >= recent);

  const notes: Note[] = [];
  const tooShort = everyAsset.filter((i) => counts[i] < fewest).map((i) => `${assets[i]} (${counts[i]})`);
  if (tooShort.length > 0) notes.push(warning(`Left out, with fewer than ${fewest} returns: ${listed(tooShort, 20)}.`));
  const ended = longEnough.filter((i) => ends[i] < recent).map((i) => `${assets[i]} (${dates[ends[i]]})`);
  if (ended.length > 0) {
    notes.push(
      warning(
        `Not bought today, as the history ends early: ${listed(ended, 20)}. The walk-forward test still uses them.`,
      ),
    );
  }
  const partial = buyable.filter((i) => counts[i] < dates.length).map((i) => `${assets[i]} (${counts[i]})`);
  if (partial.length > 0) {
    notes.push(info(`Fitted on fewer than the market's ${counted(dates.length, 'return')}: ${listed(partial)}.`));
  }
  return { longEnough, buyable, notes };
}
