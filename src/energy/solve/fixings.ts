import { sum } from 'd3-array';
import type { EnergyModel, Start } from '../model/model';
import type { Schedule } from '../plan';

/** Whole-number columns and the values that they are held at. */
export type Fixings = ReadonlyMap<number, number>;

/** Each step binary at 1 if these units pass its limit, and otherwise at 0. */
export function stepFixings({ scenario, steps }: EnergyModel, units: (start: Start) => number): Fixings {
  return new Map(
    steps.map(({ column, starts, limitMw }) => {
      const startedMw = sum(starts, (start) => units(start) * scenario.technologies[start.technology].unitSizeMw);
      return [column, startedMw > limitMw * (1 + 1e-7) + 1e-7 ? 1 : 0];
    }),
  );
}

/** Every whole-number column at its value in a whole-unit schedule. */
export function planFixings(model: EnergyModel, { technologies }: Schedule): Fixings {
  const units = ({ technology, t }: Start): number => technologies[technology].unitsStarted[t];
  const fixings = new Map(stepFixings(model, units));
  for (const start of model.starts.flat()) fixings.set(start.column, units(start));
  return fixings;
}

/** The same fixings, and nothing surcharged under a step that is off and has no row to say so. */
export function withSurcharges({ steps }: EnergyModel, fixings: Fixings): Fixings {
  const parts = steps.flatMap((step) => (!step.capped && fixings.get(step.column) === 0 ? step.surcharged : []));
  return parts.length === 0 ? fixings : new Map([...fixings, ...parts.map(({ column }) => [column, 0] as const)]);
}
