import { atMost, type Term } from '../../../solver/program';
import { storeKindsOf } from '../../hours/shapes';
import { flexibleSupply, powerPerEnergy, profilesInUse, storePower, weatherPower } from '../hourly-parts';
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
  const kinds = storeKindsOf(scenario);
  return scenario.years.map(({ year }, t) => {
    const total = (name: string, terms: Term[]): number => model.total(name, t, terms);
    const byClass: Term[][] = durations.map(() => []);
    for (const { name, energy, limit } of flexibleSupply(model, t)) {
      // Without a limit on power, the shortest class can do all that a longer one can.
      const own = limit ? durations : durations.slice(0, 1);
      const parts = own.map((duration): Term => [program.addColumn(`class ${duration} ${name} ${year}`), 1]);
      const used = parts.map(([column], k): Term => [column, durations[k] / steps]);
      program.addRow(`energy ${name} ${year}`, [...used, [energy, -powerPerEnergy(model)]], atMost(0));
      limit?.(`power ${name}`, parts);
      for (const [k, part] of parts.entries()) byClass[k].push(part);
    }
    return {
      demand: total('average demand', [[model.demand[t], powerPerEnergy(model)]]),
      weather: profilesInUse(model).map((profile) => total(`weather ${profile}`, weatherPower(model, t, profile))),
      stores: kinds.map((kind) => total(`store ${kind.name}`, storePower(model, t, kind))),
      classes: byClass.map((parts, k) => total(`class ${durations[k]}`, parts)),
    };
  });
}
