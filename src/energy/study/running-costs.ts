import type { EnergyModel } from '../model/model';
import { uncertainPrices } from '../model/prices';
import { COMPONENTS, UNCERTAIN, UNCERTAIN_COSTS } from '../schema/costs';
import type { Future } from './futures';

const RUNNING_COSTS = UNCERTAIN_COSTS.filter((kind) => !COMPONENTS[UNCERTAIN[kind].component].sunk);

/** The cost of every column of a dispatch model, as a function of the future. The model holds the certain costs. */
export function runningCostsOf(model: EnergyModel): (future: Future) => Float64Array {
  const certain = Float64Array.from(model.program.columns, ({ cost }) => cost);
  const uncertain = RUNNING_COSTS.map((kind) => ({ kind, prices: uncertainPrices(model, kind) }));
  return (future) => {
    const costs = certain.slice();
    for (const { kind, prices } of uncertain) {
      for (const { column, price, deviation } of prices)
        costs[column] += price + future[kind] * Math.abs(price * deviation);
    }
    // A credit that turns out larger must not pay for surplus either.
    model.surplus.forEach((column, t) => {
      costs[column] = Math.max(costs[column], ...model.generation.map((columns) => -costs[columns[t]]));
    });
    return costs;
  };
}
