import { groups } from 'd3-array';
import type { Frequency } from '../../history';
import type { Series } from '../data';
import type { SeriesKind } from '../overrides';
import { periodOf } from '../periods';

export const compound = (first: number, second: number): number => first + second + first * second;

export const periodsOf = ({ days, frequency }: Series): Int32Array => days.map((day) => periodOf(day, frequency));

/** One value for each period: its last price, or its returns compounded. */
export function resample(series: Series, kind: SeriesKind, frequency: Frequency): Series {
  const periods = periodsOf({ ...series, frequency });
  if (periods.every((period, at) => period !== periods[at - 1])) return { ...series, frequency };
  const days: number[] = [];
  const values: number[] = [];
  for (const [at, value] of series.values.entries()) {
    const goesOn = periods[at] === periods[at - 1];
    const slot = values.length - Number(goesOn);
    days[slot] = series.days[at];
    values[slot] = goesOn && kind === 'returns' ? compound(values[slot], value) : value;
  }
  return { ...series, frequency, days: Int32Array.from(days), values: Float64Array.from(values) };
}

/** How many of the series have a value in each period. */
export function coverage(periods: Int32Array[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const own of periods) for (const period of own) counts.set(period, (counts.get(period) ?? 0) + 1);
  return counts;
}

/** Cuts series of one frequency down to the periods that all of them have. */
function intersect(all: Series[], kind: SeriesKind): Series[] {
  const periods = all.map(periodsOf);
  const counts = coverage(periods);
  return all.map((series, index) => {
    const isShared = (period: number): boolean => counts.get(period) === all.length;
    if (periods[index].every(isShared)) return series;
    // A return earned while another market was closed belongs to the next day on which both are open.
    const carries = kind === 'returns' && series.frequency === 'daily';
    const days: number[] = [];
    const values: number[] = [];
    let carried = 0;
    for (const [at, value] of series.values.entries()) {
      if (isShared(periods[index][at])) {
        days.push(series.days[at]);
        values.push(compound(carried, value));
        carried = 0;
      } else if (carries && days.length > 0) carried = compound(carried, value);
    }
    return { ...series, days: Int32Array.from(days), values: Float64Array.from(values) };
  });
}

export interface Aligned {
  /** In the order given, with one value for each shared period. */
  series: Series[];
  /** One series for each frequency in the data, on its shared dates and not yet compounded. */
  sources: Series[];
}

/** Aligns the series of each frequency on their shared dates, compounds them, and aligns the results. */
export function align(all: Series[], kind: SeriesKind, frequency: Frequency): Aligned {
  const sets = groups(all, (series) => series.frequency).map(([own, set]) =>
    intersect(
      set.map((series) => resample(series, kind, own)),
      kind,
    ),
  );
  const byName = new Map(sets.flat().map((series) => [series.name, resample(series, kind, frequency)]));
  const ordered = all.map(({ name }) => byName.get(name) as Series);
  return { series: sets.length > 1 ? intersect(ordered, kind) : ordered, sources: sets.map(([first]) => first) };
}

export const returnsOf = (prices: Float64Array): Float64Array =>
  prices.subarray(1).map((price, at) => price / prices[at] - 1);
