import { deviation, groups, mean, range, sort, sum } from 'd3-array';
import { isFelt } from '../../hours/dispatch';
import { shapesOf } from '../../hours/shapes';
import type { Running } from '../../plan';
import type { Hours } from '../../scenario';
import { type DispatchedYear, importUsdPerMwh, kindOf, type PlantKind, runningUsdPerMwh } from './supply';

export interface FamilySeries {
  family: string;
  values: Float64Array;
}

/** In each step, generation + imports + discharging + unserved = demand + charging. All are in MW but the levels. */
export interface HourSeries {
  demand: Float64Array;
  /** After spill, and with the steadiest family first. */
  generation: FamilySeries[];
  imports: Float64Array;
  discharging: FamilySeries[];
  charging: FamilySeries[];
  unserved: Float64Array;
  spilled: Float64Array;
  levelsMwh: FamilySeries[];
  /** Demand less all that the weather plant could give, and then less the stores' net output. */
  afterWeather: Float64Array;
  afterStores: Float64Array;
  usdPerMwh: Float64Array;
}

/** The running cost of the dearest plant or import that runs; 0 while spilling; the price of lost load while short. */
function pricesOf(year: DispatchedYear): Float64Array {
  const { scenario, t } = year;
  const { demandMw, importsMw, unservedMw, spilledMw, plant } = year.dispatch;
  const generators = plant.filter(({ levelMwh }) => !levelMwh);
  const dearestFirst = [
    ...generators.map(({ technology, mw }) => ({ mw, usdPerMwh: runningUsdPerMwh(year, technology) })),
    { mw: importsMw, usdPerMwh: importUsdPerMwh(scenario.years[t]) },
  ].sort((a, b) => b.usdPerMwh - a.usdPerMwh);
  return demandMw.map((demand, h) => {
    if (isFelt(unservedMw[h], demand)) return scenario.settings.lostLoadUsdPerMwh;
    if (isFelt(spilledMw[h], demand)) return 0;
    return dearestFirst.find(({ mw }) => isFelt(mw[h], demand))?.usdPerMwh ?? 0;
  });
}

const unsteadiness = ({ values }: FamilySeries): number => (deviation(values) ?? 0) / (mean(values) ?? 1);

/** A year's dispatch by family. Spill comes off the weather plant in proportion, and only then off other supply. */
export function seriesOf(year: DispatchedYear): HourSeries {
  const { technologies } = year.scenario;
  const { demandMw, importsMw, unservedMw, spilledMw, plant } = year.dispatch;
  const ofKind = (kind: PlantKind): Running[] => plant.filter((one) => kindOf(technologies[one.technology]) === kind);
  const total = (running: Running[], value: (one: Running, h: number) => number): Float64Array => {
    const values = new Float64Array(demandMw.length);
    for (const one of running) for (let h = 0; h < values.length; h++) values[h] += value(one, h);
    return values;
  };
  const withoutNoise = (mw: Float64Array): Float64Array =>
    mw.map((value, h) => (isFelt(value, demandMw[h]) ? value : 0));
  const byFamily = (running: Running[], value: (one: Running, h: number) => number): FamilySeries[] =>
    groups(running, (one) => technologies[one.technology].family)
      .map(([family, members]) => ({ family, values: withoutNoise(total(members, value)) }))
      .filter(({ values }) => sum(values) > 0);

  const [weather, dispatchable, stores] = [ofKind('weather'), ofKind('dispatchable'), ofKind('store')];
  const [weatherMw, dispatchedMw, storesMw] = [weather, dispatchable, stores].map((running) =>
    total(running, ({ mw }, h) => mw[h]),
  );
  const shareKept = (mw: number, spill: number): number => (mw > 0 ? Math.max(0, 1 - Math.max(0, spill) / mw) : 0);
  const weatherKept = weatherMw.map((mw, h) => shareKept(mw, spilledMw[h]));
  const othersKept = dispatchedMw.map((mw, h) => shareKept(mw + importsMw[h], spilledMw[h] - weatherMw[h]));
  const generation = byFamily([...weather, ...dispatchable], ({ technology, mw }, h) => {
    const kept = technologies[technology].profile ? weatherKept : othersKept;
    return mw[h] * kept[h];
  });
  const afterWeather = demandMw.map((mw, h) => mw - weatherMw[h]);
  return {
    demand: demandMw,
    generation: sort(generation, unsteadiness),
    imports: withoutNoise(importsMw.map((mw, h) => mw * othersKept[h])),
    discharging: byFamily(stores, ({ mw }, h) => Math.max(0, mw[h])),
    charging: byFamily(stores, ({ mw }, h) => Math.max(0, -mw[h])),
    unserved: withoutNoise(unservedMw),
    spilled: withoutNoise(spilledMw),
    levelsMwh: byFamily(stores, ({ levelMwh }, h) => levelMwh?.[h] ?? 0),
    afterWeather,
    afterStores: afterWeather.map((mw, h) => mw - storesMw[h]),
    usdPerMwh: pricesOf(year),
  };
}

const MOST_DURATION_POINTS = 240;

/** Each series from its highest step to its lowest, at even ranks, with the hours a year that reach each value. */
export function durationCurves(table: Hours, series: Float64Array[]): { hours: number[]; curves: number[][] } {
  const steps = table.times.length;
  const points = Math.min(steps, MOST_DURATION_POINTS);
  const ranks = range(points).map((point) => Math.round((point * (steps - 1)) / Math.max(1, points - 1)));
  return {
    hours: ranks.map((rank) => (rank + 1) * shapesOf(table).weight),
    curves: series.map((values) => {
      const rising = values.toSorted();
      return ranks.map((rank) => rising[steps - 1 - rank]);
    }),
  };
}
