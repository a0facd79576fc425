import { range, sum } from 'd3-array';
import { isFelt } from '../../hours/dispatch';
import { HOURS_PER_YEAR, shapesOf } from '../../hours/shapes';
import type { Running, YearDispatch } from '../../plan';
import {
  availableMw,
  capacityMw,
  importLimitMw,
  importUsdPerMwh,
  kindOf,
  type PlantKind,
  type PlanYear,
  runningUsdPerMwh,
  storageMwh,
} from './supply';

interface Store extends Required<Running> {
  powerMw: number;
  roomMwh: number;
  efficiency: number;
}

/** A dispatchable plant, or the imports. */
interface Source {
  mw: Float64Array;
  limitMw: number;
  usdPerMwh: number;
}

/** Bounds the search for the level at which the stores start the loop. */
const MOST_STEPS_RUN = 200_000;

function scaled(shape: Float64Array, averageMw: number): Float64Array {
  const mw = new Float64Array(shape.length);
  for (let h = 0; h < mw.length; h++) mw[h] = shape[h] * averageMw;
  return mw;
}

function weatherMw(year: PlanYear, i: number): Float64Array {
  const { technologies, settings, hours } = year.scenario;
  const { profile, capacityFactor } = technologies[i];
  const shape = shapesOf(hours).profiles.get(profile);
  if (!shape) throw new Error(`The table of hours has no profile "${profile}".`);
  return scaled(shape, capacityMw(year, i) * capacityFactor * (1 - settings.transmissionLoss));
}

/** One pass from `startMwh`: each store in turn takes what is spare, or gives what is lacking. Gives the last levels. */
function runStoresOnce(stores: Store[], spareMw: Float64Array, stepHours: number, startMwh: number[]): number[] {
  const heldMwh = [...startMwh];
  for (let h = 0; h < spareMw.length; h++) {
    let leftMw = spareMw[h];
    for (const [s, { powerMw, roomMwh, efficiency, mw, levelMwh }] of stores.entries()) {
      const inMw = Math.max(0, Math.min(leftMw, powerMw, (roomMwh - heldMwh[s]) / (efficiency * stepHours)));
      const outMw = Math.max(0, Math.min(-leftMw, powerMw, heldMwh[s] / stepHours));
      heldMwh[s] += stepHours * (efficiency * inMw - outMw);
      leftMw += outMw - inMw;
      mw[h] = outMw - inMw;
      levelMwh[h] = heldMwh[s];
    }
  }
  return heldMwh;
}

/** The table repeats, so the stores may start with no more than they end with. */
function runStores(stores: Store[], spareMw: Float64Array, stepHours: number): void {
  let startMwh = stores.map(({ roomMwh }) => roomMwh);
  for (let stepsRun = 0; stepsRun < MOST_STEPS_RUN; stepsRun += spareMw.length) {
    const endMwh = runStoresOnce(stores, spareMw, stepHours, startMwh);
    const loopCloses = stores.every(({ roomMwh }, s) => endMwh[s] >= startMwh[s] - 1e-9 * roomMwh);
    if (loopCloses) return;
    startMwh = endMwh;
  }
  runStoresOnce(stores, spareMw, stepHours, startMwh.fill(0));
}

/**
 * Runs a plan that was balanced by the year against the hours, to serve as many as it can. Plant and imports run
 * cheapest first, up to their limits in MW and with no limit on their yearly energy. Stores charge whenever any power
 * is spare, and give only against a shortage.
 */
export function runFlatOut(year: PlanYear): YearDispatch {
  const { scenario, plan, t } = year;
  const { technologies, hours } = scenario;
  const zeros = (): Float64Array => new Float64Array(hours.times.length);
  const inService = range(technologies.length).filter((i) => capacityMw(year, i) > 0);
  const ofKind = (kind: PlantKind): number[] => inService.filter((i) => kindOf(technologies[i]) === kind);

  const demandMw = scaled(shapesOf(hours).demand, plan.protectedDemandMwh[t] / HOURS_PER_YEAR);
  const weather = ofKind('weather').map((i): Running => ({ technology: i, mw: weatherMw(year, i) }));
  const dispatchable = ofKind('dispatchable').map((i): Running & Source => ({
    technology: i,
    mw: zeros(),
    limitMw: availableMw(year, i),
    usdPerMwh: runningUsdPerMwh(year, i),
  }));
  const imports = {
    mw: zeros(),
    limitMw: importLimitMw(scenario.years[t]),
    usdPerMwh: importUsdPerMwh(scenario.years[t]),
  };
  const sources = [...dispatchable, imports].sort((a, b) => a.usdPerMwh - b.usdPerMwh);
  const stores = ofKind('store').map(
    (i): Store => ({
      technology: i,
      mw: zeros(),
      levelMwh: zeros(),
      powerMw: capacityMw(year, i),
      roomMwh: storageMwh(year, i),
      efficiency: technologies[i].roundTripEfficiency ?? 1,
    }),
  );

  const residualMw = demandMw.slice();
  for (const { mw } of weather) for (let h = 0; h < mw.length; h++) residualMw[h] -= mw[h];
  const firmMw = sum(sources, ({ limitMw }) => limitMw);
  const spareMw = residualMw.map((mw) => firmMw - mw);
  runStores(stores, spareMw, hours.stepHours);

  const [unservedMw, spilledMw] = [zeros(), zeros()];
  for (let h = 0; h < demandMw.length; h++) {
    let leftMw = residualMw[h] - sum(stores, ({ mw }) => mw[h]);
    spilledMw[h] = Math.max(0, -leftMw);
    for (const { mw, limitMw } of sources) {
      mw[h] = Math.max(0, Math.min(leftMw, limitMw));
      leftMw -= mw[h];
    }
    if (isFelt(leftMw, demandMw[h])) unservedMw[h] = leftMw;
  }
  const plant = [...weather, ...dispatchable, ...stores].sort((a, b) => a.technology - b.technology);
  return { demandMw, importsMw: imports.mw, unservedMw, spilledMw, plant };
}
