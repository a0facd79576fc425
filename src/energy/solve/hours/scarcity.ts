import { max, sum } from 'd3-array';
import type { Store } from './levelling';

const THRESHOLDS = 48;

/**
 * A quick guess at how scarce supply is in each step. The stores, taken as one, are run greedily against the load above a
 * threshold, and a step scores the highest threshold at which more load in it would add to the shortfall.
 */
export function guessScarcity(load: Float64Array, stores: Store[]): Float64Array {
  const power = sum(stores, (store) => store.power);
  const peak = max(load) ?? 0;
  if (power <= 0 || peak <= 0) return load;
  const room = sum(stores, (store) => store.power * store.span);
  const efficiency = sum(stores, (store) => store.power * store.efficiency) / power;
  const steps = load.length;
  // A step that never counts keeps its order among the others of its kind.
  const scores = load.map((value) => value - peak);
  const levels = new Float64Array(steps);
  let level = room;
  for (let rung = THRESHOLDS - 1; rung >= 0; rung--) {
    const threshold = (peak * rung) / THRESHOLDS;
    for (let h = 0; h < steps; h++) {
      const wanted = Math.max(-power, Math.min(power, load[h] - threshold));
      level = Math.max(0, Math.min(room, level - (wanted > 0 ? wanted : efficiency * wanted)));
      levels[h] = level;
    }
    let runsOut = false;
    for (let h = steps - 1; h >= 0; h--) {
      if (levels[h] === room) runsOut = false;
      if (levels[h] === 0) runsOut = true;
      const need = load[h] - threshold;
      if (scores[h] <= 0 && (need > power || (runsOut && need > -power))) scores[h] = rung + 1;
    }
  }
  return scores;
}
