import { finite, type Row, type Term } from '../../../solver/program';
import { type StoreKind, shapesOf, storeKindsOf } from '../../hours/shapes';
import { profilesInUse } from '../../model/hourly-parts';
import type { EnergyModel } from '../../model/model';
import { addDurationClasses, durationsOf, flat, type Mix } from '../../model/rules/durations';
import type { Hours } from '../../scenario';
import type { Store } from './levelling';

/** How much longer each class runs than the one before. Narrow classes lose less, and make a large model slow. */
const RATIOS = { large: 1.6, small: 1.2, ranks: 1.04 };
const MOST_FLEET_YEARS = 200;

/** A row must be broken by just over HiGHS's own tolerance, or it would be added for ever. */
export const LEAST_BREACH = 2e-7;

/** HiGHS refuses a coefficient below this. Rows are scaled to about 1. */
const NEGLIGIBLE = 1e-9;

/** The hours as a yearly model with duration classes sees them. */
export class HourlySystem {
  readonly steps: number;
  readonly durations: number[];
  /** A much finer list of the same kind, and one past the end. */
  readonly ranks: number[];
  /** Each year's columns. */
  readonly columns: Mix[];
  readonly demand: Float64Array;
  readonly weather: Float64Array[];
  readonly kinds: StoreKind[];

  /** Adds the classes to the model. */
  constructor(
    readonly model: EnergyModel,
    readonly hours: Hours,
  ) {
    const { steps, demand, profiles } = shapesOf(hours);
    this.steps = steps;
    this.demand = demand;
    this.weather = profilesInUse(model).map((profile) => profiles.get(profile) as Float64Array);
    this.kinds = storeKindsOf(model.scenario);
    this.durations = durationsOf(
      steps,
      model.fleets.length * model.imports.length > MOST_FLEET_YEARS ? RATIOS.large : RATIOS.small,
    );
    this.ranks = [...durationsOf(steps, RATIOS.ranks), steps + 1];
    this.columns = addDurationClasses(model, this.durations);
  }

  /** Demand less weather plant, in each step. */
  loadOf({ demand, weather }: Mix): Float64Array {
    const load = new Float64Array(this.steps);
    for (let h = 0; h < load.length; h++) load[h] = demand * this.demand[h];
    this.weather.forEach((shape, p) => {
      for (let h = 0; h < load.length; h++) load[h] -= weather[p] * shape[h];
    });
    return load;
  }

  storesOf(powers: number[]): Store[] {
    return this.kinds.map(({ hours, efficiency }, s) => ({
      power: powers[s],
      span: hours / this.hours.stepHours,
      efficiency,
    }));
  }
}

/** A row's value at a mix. It holds when this is at least 0. */
export function slackOf(row: Mix, mix: Mix): number {
  let slack = row.demand * mix.demand;
  for (let p = 0; p < row.weather.length; p++) slack += row.weather[p] * mix.weather[p];
  for (let s = 0; s < row.stores.length; s++) slack += row.stores[s] * mix.stores[s];
  for (let k = 0; k < mix.classes.length; k++) slack += row.classes[k] * mix.classes[k];
  return slack;
}

export function mixAt({ demand, weather, stores, classes }: Mix, values: Float64Array): Mix {
  const read = (column: number): number => Math.max(0, values[column]);
  return { demand: read(demand), weather: weather.map(read), stores: stores.map(read), classes: classes.map(read) };
}

/** A row's coefficients on a year's columns. */
export function termsOf(columns: Mix, row: Mix): Term[] {
  const coefficients = flat(row);
  return flat(columns).map((column, at) => [column, coefficients[at]]);
}

/** Σ terms ≥ lower. No column may appear twice. */
export function hoursRow(terms: Term[], lower: number): Row {
  const kept = terms.filter(([, coefficient]) => Math.abs(finite(coefficient, 'a row for the hours')) > NEGLIGIBLE);
  return { name: 'hours', terms: kept, lower, upper: Infinity };
}
