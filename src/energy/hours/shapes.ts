import { groups, mean, range } from 'd3-array';
import { type HourlyScenario, type Hours, isStore, type Scenario } from '../scenario';

export const HOURS_PER_YEAR = 8760;

/** The series of a table of hours, each divided by its mean. */
export interface Shapes {
  /** H, the number of steps. */
  steps: number;
  /** ω: the hours of a year that one step stands for. */
  weight: number;
  demand: Float64Array;
  profiles: Map<string, Float64Array>;
}

function shapeOf(series: Float64Array): Float64Array {
  const average = mean(series) ?? 0;
  return series.map((value) => (average > 0 ? value / average : 1));
}

const known = new WeakMap<Hours, Shapes>();

export function shapesOf(hours: Hours): Shapes {
  const shapes = known.get(hours) ?? {
    steps: hours.demand.length,
    weight: HOURS_PER_YEAR / hours.demand.length,
    demand: shapeOf(hours.demand),
    profiles: new Map([...hours.profiles].map(([name, series]) => [name, shapeOf(series)])),
  };
  known.set(hours, shapes);
  return shapes;
}

/** Stores with the same hours and efficiency, which are run as one. */
export interface StoreKind {
  name: string;
  /** Indices into the scenario's technologies. */
  members: number[];
  hours: number;
  efficiency: number;
}

export function storeKindsOf({ technologies }: Scenario): StoreKind[] {
  const stores = range(technologies.length).filter((i) => isStore(technologies[i]));
  const keyOf = (i: number): string => `${technologies[i].storageHours} ${technologies[i].roundTripEfficiency}`;
  return groups(stores, keyOf).map(([, members]) => {
    const { name, storageHours, roundTripEfficiency } = technologies[members[0]];
    return { name, members, hours: storageHours ?? 0, efficiency: roundTripEfficiency ?? 1 };
  });
}

/** What one MW of a store gives in each step, below zero when it takes, as it goes through these levels in a loop. */
export function flowsOf(levels: Float64Array, { efficiency }: StoreKind, stepHours: number): Float64Array {
  return levels.map((level, h) => {
    const drawn = ((h === 0 ? levels[levels.length - 1] : levels[h - 1]) - level) / stepHours;
    return drawn > 0 ? drawn : drawn / efficiency;
  });
}

/** A year's levels of each kind of store, moved a share of the way toward others. A mix of two schedules is a schedule too. */
export function mixedLevels(from: Float64Array[], toward: Float64Array[], share: number): Float64Array[] {
  return from.map((levels, s) => levels.map((level, h) => level + share * (toward[s][h] - level)));
}

/** The same plant and forecasts in other weather. Series keep the scale of the scenario's own, so a dry year stays dry. */
export function inWeather(scenario: HourlyScenario, weather: Hours): HourlyScenario {
  const own = scenario.hours;
  const ratio = (other: Float64Array | undefined, usual: Float64Array | undefined): number =>
    other && usual ? (mean(other) ?? 0) / (mean(usual) || 1) : 1;
  const yields = new Map([...own.profiles].map(([name, usual]) => [name, ratio(weather.profiles.get(name), usual)]));
  const demand = ratio(weather.demand, own.demand);
  return {
    ...scenario,
    hours: weather,
    technologies: scenario.technologies.map((one) => ({
      ...one,
      capacityFactor: one.capacityFactor * (yields.get(one.profile) ?? 1),
    })),
    years: scenario.years.map((year) => ({ ...year, demandMwh: year.demandMwh * demand })),
  };
}
