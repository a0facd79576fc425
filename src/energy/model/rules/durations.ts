import { bisectLeft } from 'd3-array';
import { atMost, type Term } from '../../../solver/program';
import { storeKindsOf } from '../../hours/shapes';
import { flexibleSupply, limitPower, powerPerEnergy, profilesInUse, storePower, weatherPower } from '../hourly-parts';
import type { EnergyModel } from '../model';

/** All that the hours of one year depend on, in power. It holds columns, their values, or a row's coefficients. */
export interface Mix {
  /** Averages over the year. */
  demand: number;
  weather: number[];
  /** By kind of store. */
  stores: number[];
  /** By duration class. */
  classes: number[];
}

export const flat = ({ demand, weather, stores, classes }: Mix): number[] => [
  demand,
  ...weather,
  ...stores,
  ...classes,
];

/** The steps that each class may run: 1, 2, 3 and on, each about `ratio` times the last, up to all of them. */
export function durationsOf(steps: number, ratio: number): number[] {
  const durations = [1];
  // Most energy lies in the long classes, so they are kept narrow too.
  const widest = Math.max(1, (steps * (ratio - 1)) / 5);
  for (let last = 1; last < steps; ) {
    const width = Math.max(1, Math.round(Math.min(last * (ratio - 1), widest)));
    last = last + 1.4 * width > steps ? steps : last + width;
    durations.push(last);
  }
  return durations;
}

/**
 * Splits each flexible supply among classes that run for at most τₖ steps, and returns each year's mix:
 *
 *     Σₖ yₖ ≤ its power        ω Σₖ τₖ yₖ ≤ its yearly energy        Yₖ = Σ yₖ over all supplies
 */
export function addDurationClasses(model: EnergyModel, durations: number[]): Mix[] {
  const { program, scenario } = model;
  const steps = durations[durations.length - 1];
  return scenario.years.map(({ year }, t) => {
    const byClass: Term[][] = durations.map(() => []);
    for (const supply of flexibleSupply(model, t)) {
      const { name, energy, power, mostUse } = supply;
      // Power is best spread evenly, so a supply needs no class beyond the first that can take all its energy.
      const longest = power === Infinity ? 1 : mostUse * steps;
      const own = durations.slice(0, bisectLeft(durations, longest) + 1);
      const parts = own.map((duration): Term => [program.addColumn(`class ${duration} ${name} ${year}`), 1]);
      const used = parts.map(([column], k): Term => [column, durations[k] / steps]);
      program.addRow(`energy ${name} ${year}`, [...used, [energy, -powerPerEnergy(model)]], atMost(0));
      limitPower(model, t, supply, parts);
      for (const [k, part] of parts.entries()) byClass[k].push(part);
    }
    return addMixColumns(
      model,
      t,
      byClass.map((parts, k) => model.total(`class ${durations[k]}`, t, parts)),
    );
  });
}

/** The columns of year t's mix, given those of its classes. */
export function addMixColumns(model: EnergyModel, t: number, classes: number[]): Mix {
  return {
    demand: model.total('average demand', t, [[model.demand[t], powerPerEnergy(model)]]),
    weather: profilesInUse(model).map((profile) =>
      model.total(`weather ${profile}`, t, weatherPower(model, t, profile)),
    ),
    stores: storeKindsOf(model.scenario).map((kind) =>
      model.total(`store ${kind.name}`, t, storePower(model, t, kind)),
    ),
    classes,
  };
}
