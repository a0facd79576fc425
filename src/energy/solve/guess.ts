import { ascending } from 'd3-array';
import type { EnergyModel, Start, Step } from '../model/model';
import type { Fixings } from './fixings';

/**
 * Whole numbers near a solution's units. Each technology carries its remainder to its next start, so that its
 * capacity stays within a unit of the solution's, and no family is pushed past a step that it does not pay for.
 */
export function guessUnits(
  model: EnergyModel,
  starts: Start[],
  values: Float64Array,
  steps: Fixings,
  round: (units: number) => number,
): Map<number, number> {
  const sizeMw = ({ technology }: Start): number => model.scenario.technologies[technology].unitSizeMw;
  const roomOf = new Map<number, { mw: number }>();
  const capped = (step: Step): boolean => steps.get(step.column) === 0;
  for (const step of model.steps.filter(capped)) {
    const room = { mw: step.limitMw };
    for (const start of step.starts) {
      room.mw -= Math.floor(values[start.column] + 1e-7) * sizeMw(start);
      roomOf.set(start.column, room);
    }
  }
  const owed = new Map<number, number>();
  const guess = new Map<number, number>();
  for (const start of starts.toSorted((a, b) => ascending(a.t, b.t))) {
    const { column, technology } = start;
    const below = Math.floor(values[column] + 1e-7);
    const wanted = (owed.get(technology) ?? 0) + values[column] - below;
    const room = roomOf.get(column) ?? { mw: Infinity };
    const isFractional = values[column] - below > 1e-7;
    const fitsUnderStep = room.mw >= sizeMw(start) - 1e-9;
    const up = isFractional && fitsUnderStep && round(wanted - 1e-7) >= 1;
    if (up) room.mw -= sizeMw(start);
    guess.set(column, up ? below + 1 : below);
    owed.set(technology, up ? wanted - 1 : wanted);
  }
  return guess;
}
