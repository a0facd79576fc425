import { bisectLeft, greatest, sort, sum } from 'd3-array';
import type { Running, Schedule, YearDispatch } from '../plan';
import { hasHours, isStore, type Scenario } from '../scenario';
import { flowsOf, HOURS_PER_YEAR, shapesOf, storeKindsOf } from './shapes';

/** A schedule with the demand that it serves. */
export type Serving = Schedule & { protectedDemandMwh: number[] };

/** Plant or imports that can run in any step, up to a power and a total over the steps. */
interface Supplier {
  limitMw: number;
  totalMw: number;
  /** Filled in by the dispatch. */
  mw: Float64Array;
}

/** Plant that gives this share of all that it could is base load. */
const BASE_LOAD_USE = 0.75;

/**
 * Those that run least go first, so that the dispatch reads as a merit order. Base load goes before them and the largest
 * of the rest goes last, so that any energy that is left over falls to a supplier with room for it.
 */
function inTurn(suppliers: Supplier[]): Supplier[] {
  const shareRun = ({ totalMw, limitMw, mw }: Supplier): number => totalMw / (limitMw * mw.length);
  const running = suppliers.filter(({ limitMw, totalMw }) => limitMw > 0 && totalMw > 0);
  const baseLoad = running.filter((one) => shareRun(one) >= BASE_LOAD_USE);
  const others = sort(
    running.filter((one) => shareRun(one) < BASE_LOAD_USE),
    shareRun,
  );
  const largest = greatest(others, ({ totalMw }) => totalMw);
  return largest ? [...baseLoad, ...others.filter((one) => one !== largest), largest] : baseLoad;
}

/** The θ at which Σ clamp(load − θ, 0, limit) is the supplier's total. The loads are in rising order. */
function thresholdOf(sorted: Float64Array, { limitMw, totalMw }: Supplier): number {
  const count = sorted.length;
  const from = new Float64Array(count + 1);
  for (let h = count - 1; h >= 0; h--) from[h] = from[h + 1] + sorted[h];
  const above = (level: number): number => {
    const first = bisectLeft(sorted, level);
    return first === count ? 0 : from[first] - (count - first) * level;
  };
  let [low, high] = [sorted[0] - totalMw / count, sorted[count - 1]];
  for (let halvings = 0; halvings < 60; halvings++) {
    const middle = (low + high) / 2;
    if (above(middle) - above(middle + limitMw) > totalMw) low = middle;
    else high = middle;
  }
  return high;
}

/** Each supplier in turn shaves the top of the load that is left. In any order, that serves every step if any dispatch can. */
function shavePeaks(loadMw: Float64Array, suppliers: Supplier[]): void {
  const sorted = loadMw.toSorted();
  for (const supplier of inTurn(suppliers)) {
    const { limitMw, mw } = supplier;
    const threshold = Math.max(0, thresholdOf(sorted, supplier));
    for (let h = 0; h < loadMw.length; h++) {
      mw[h] = Math.min(limitMw, Math.max(0, loadMw[h] - threshold));
      loadMw[h] -= mw[h];
      sorted[h] -= Math.min(limitMw, Math.max(0, sorted[h] - threshold));
    }
  }
}

/** Energy that is paid for and not needed goes into the steps that spill most already, so that the others stay in balance. */
function spillLeftovers(loadMw: Float64Array, suppliers: Supplier[], noiseMw: number): void {
  let lowestFirst: Uint32Array | undefined;
  for (const { limitMw, totalMw, mw } of suppliers) {
    let leftMw = totalMw - mw.reduce((total, one) => total + one, 0);
    if (leftMw <= noiseMw) continue;
    lowestFirst ??= new Uint32Array(loadMw.length).map((_, h) => h).sort((a, b) => loadMw[a] - loadMw[b]);
    for (const h of lowestFirst) {
      const extraMw = Math.min(leftMw, limitMw - mw[h]);
      mw[h] += extraMw;
      loadMw[h] -= extraMw;
      leftMw -= extraMw;
    }
  }
}

/** Less than this share of demand is rounding, and neither short nor spilled. */
const NOISE = 1e-9;

/** Every step of year t, from the plan's capacities, yearly totals and store levels. */
export function dispatchOf(scenario: Scenario, plan: Serving, t: number): YearDispatch {
  if (!hasHours(scenario) || !plan.storeLevels) throw new Error('This plan was not made for the hours.');
  const { steps, weight, demand, profiles } = shapesOf(scenario.hours);
  const delivered = 1 - scenario.settings.transmissionLoss;
  const averageMw = plan.protectedDemandMwh[t] / HOURS_PER_YEAR;
  const demandMw = demand.map((shape) => averageMw * shape);
  const loadMw = demandMw.slice();
  const plant: Running[] = [];
  const add = (technology: number, perMw: Float64Array, sizeMw: number, levelMwh?: Float64Array): void => {
    const mw = new Float64Array(steps);
    for (let h = 0; h < steps; h++) {
      mw[h] = sizeMw * perMw[h];
      loadMw[h] -= mw[h];
    }
    plant.push({ technology, mw, levelMwh });
  };

  for (const [s, kind] of storeKindsOf(scenario).entries()) {
    const levels = plan.storeLevels[t][s];
    for (const i of kind.members) {
      const sizeMw = plan.technologies[i].capacityMw[t];
      if (sizeMw <= 0) continue;
      add(
        i,
        flowsOf(levels, kind, scenario.hours.stepHours),
        sizeMw,
        levels.map((level) => level * sizeMw),
      );
    }
  }

  const importsMw = new Float64Array(steps);
  const suppliers: Supplier[] = [
    { limitMw: scenario.years[t].importMaxMw ?? Infinity, totalMw: plan.importsMwh[t] / weight, mw: importsMw },
  ];
  scenario.technologies.forEach((technology, i) => {
    const sizeMw = plan.technologies[i].capacityMw[t];
    if (sizeMw <= 0 || isStore(technology)) return;
    const shape = profiles.get(technology.profile);
    if (shape) {
      add(i, shape, sizeMw * technology.capacityFactor * delivered);
      return;
    }
    const mw = new Float64Array(steps);
    const totalMw = plan.technologies[i].generationMwh[t] / weight;
    suppliers.push({ limitMw: sizeMw * technology.availability * delivered, totalMw, mw });
    plant.push({ technology: i, mw });
  });
  const noiseMw = NOISE * averageMw;
  shavePeaks(loadMw, suppliers);
  spillLeftovers(loadMw, suppliers, noiseMw);

  return {
    demandMw,
    importsMw,
    unservedMw: loadMw.map((mw) => (mw > noiseMw ? mw : 0)),
    spilledMw: loadMw.map((mw) => (mw < -noiseMw ? -mw : 0)),
    plant: plant.sort((a, b) => a.technology - b.technology),
  };
}

/** Whether a flow is more than the solver's rounding: a millionth of demand. */
export const isFelt = (mw: number, demandMw: number): boolean => mw > 1e-6 * demandMw + 1e-9;

/** The energy that goes unserved in a year, and the hours in which that is felt. */
export function shortageOf({ unservedMw, demandMw }: YearDispatch): { unservedMwh: number; shortHours: number } {
  const weight = HOURS_PER_YEAR / unservedMw.length;
  return {
    unservedMwh: weight * sum(unservedMw),
    shortHours: weight * sum(unservedMw, (mw, h) => Number(isFelt(mw, demandMw[h]))),
  };
}
