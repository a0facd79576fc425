import { range } from 'd3-array';
import { atLeast, atMost, equalTo, type Term } from '../../../solver/program';
import { type StoreKind, shapesOf, storeKindsOf } from '../../hours/shapes';
import type { Hours, Scenario } from '../../scenario';
import { fleetsOf } from '../fleets';
import {
  type Flexible,
  flexibleSupply,
  limitPower,
  powerPerEnergy,
  profilesInUse,
  storePower,
  weatherPower,
} from '../hourly-parts';
import type { EnergyModel } from '../model';

function stepColumns({ program, scenario }: EnergyModel, name: string, t: number, steps: number): number[] {
  return range(steps).map((h) => program.addColumn(`${name} ${scenario.years[t].year} step ${h + 1}`));
}

/** 0 ≤ gₕ ≤ its limit, and ω Σ gₕ ≤ G. Returns the gₕ. */
function addFlexible(model: EnergyModel, t: number, steps: number, supply: Flexible): number[] {
  const { name, energy, power } = supply;
  const { program, scenario } = model;
  const where = `${name} ${scenario.years[t].year}`;
  const output = stepColumns(model, `output ${name}`, t, steps);
  const total = output.map((column): Term => [column, 1]);
  program.addRow(`energy ${where}`, [...total, [energy, -steps * powerPerEnergy(model)]], atMost(0));
  if (power === Infinity) return output;
  const peak = program.addColumn(`peak ${where}`);
  limitPower(model, t, supply, [[peak, 1]]);
  for (const column of output)
    program.addRow(
      `limit ${program.columns[column].name}`,
      [
        [column, 1],
        [peak, -1],
      ],
      atMost(0),
    );
  return output;
}

/** 0 ≤ inₕ, outₕ ≤ K;  0 ≤ eₕ ≤ K · hours;  eₕ = eₕ₋₁ + Δ (efficiency · inₕ − outₕ), in a loop. */
function addStore(
  model: EnergyModel,
  t: number,
  hours: Hours,
  kind: StoreKind,
): Record<'taken' | 'given' | 'level', number[]> {
  const { program } = model;
  const steps = hours.times.length;
  const size = model.total(`store ${kind.name}`, t, storePower(model, t, kind));
  const [taken, given, level] = ['in', 'out', 'level'].map((part) =>
    stepColumns(model, `store ${part} ${kind.name}`, t, steps),
  );
  const within = (column: number, factor: number): number =>
    program.addRow(
      `limit ${program.columns[column].name}`,
      [
        [column, 1],
        [size, -factor],
      ],
      atMost(0),
    );
  for (const h of range(steps)) {
    within(taken[h], 1);
    within(given[h], 1);
    within(level[h], kind.hours);
    const change: Term[] = [
      [level[h], 1],
      [level[(h + steps - 1) % steps], -1],
      [taken[h], -hours.stepHours * kind.efficiency],
      [given[h], hours.stepHours],
    ];
    program.addRow(`loop ${program.columns[level[h]].name}`, change, equalTo(0));
  }
  return { taken, given, level };
}

/** The hours written out. In each year and step: Σ gₕ + bₕ + uₕ + Σ (outₕ − inₕ) ≥ D / 8760 · shapeₕ */
export function addSteps(model: EnergyModel): void {
  const { hours, years } = model.scenario;
  if (!hours) return;
  const { steps, demand, profiles } = shapesOf(hours);
  const kinds = storeKindsOf(model.scenario);
  years.forEach(({ year }, t) => {
    const weather = profilesInUse(model).map((profile) => ({
      column: model.total(`weather ${profile}`, t, weatherPower(model, t, profile)),
      shape: profiles.get(profile) as Float64Array,
    }));
    const outputs = flexibleSupply(model, t).map((one) => addFlexible(model, t, steps, one));
    const stores = kinds.map((kind) => addStore(model, t, hours, kind));
    model.storeLevels[t] = stores.map(({ level }) => level);
    for (const h of range(steps)) {
      const terms: Term[] = [
        ...weather.map(({ column, shape }): Term => [column, shape[h]]),
        ...outputs.map((output): Term => [output[h], 1]),
        ...stores.flatMap(({ taken, given }): Term[] => [
          [given[h], 1],
          [taken[h], -1],
        ]),
        [model.demand[t], -demand[h] * powerPerEnergy(model)],
      ];
      model.program.addRow(`supply ${year} step ${h + 1}`, terms, atLeast(0));
    }
  });
}

/** In columns of the steps: up to which writing them out is the quickest way, a last resort, and fit for a file. */
export const MOST_STEP_COLUMNS = { quickest: 3000, lastResort: 100_000, exported: 500_000 };

/** About how many columns `addSteps` would add. */
export function stepColumnCount(scenario: Scenario): number {
  const dispatchable = fleetsOf(scenario).filter(({ typical }) => typical.profile === '');
  const perStep = dispatchable.length + 2 + 3 * storeKindsOf(scenario).length;
  return scenario.years.length * (scenario.hours?.times.length ?? 0) * perStep;
}
