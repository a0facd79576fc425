// The checker states the hourly rules a second time, on a finished dispatch. It must import nothing from ../model.
import { max, sum } from 'd3-array';
import type { Running, Schedule, YearDispatch } from '../plan';
import type { HourlyScenario } from '../scenario';
import type { Violation } from './violations';

/** Notes the first step in which `excess` passes the tolerance. */
type EachStep = (equation: string, what: string, excess: (h: number) => number) => void;

/** Notes a violation unless `left` ≤ `right`. */
type Total = (what: string, leftMwh: number, rightMwh: number) => void;

interface Audit {
  scenario: HourlyScenario;
  schedule: Schedule;
  t: number;
  eachStep: EachStep;
  total: Total;
  /** The yearly energy of a series in MW. */
  mwhOf: (mw: Float64Array) => number;
  meanOf: (series: Float64Array) => number;
}

const outside = (value: number, highest: number): number => Math.max(-value, value - highest);

function checkStore({ scenario, schedule, t, eachStep }: Audit, { technology, mw, levelMwh }: Running): void {
  const { name, storageHours, roundTripEfficiency } = scenario.technologies[technology];
  const sizeMw = schedule.technologies[technology].capacityMw[t];
  const levels = levelMwh ?? mw.map(() => Number.NaN);
  eachStep('store power', name, (h) => Math.abs(mw[h]) - sizeMw);
  eachStep('store energy', name, (h) => outside(levels[h], sizeMw * (storageHours ?? 0)));
  eachStep('store loop', name, (h) => {
    const gainedMw = mw[h] < 0 ? -mw[h] * (roundTripEfficiency ?? 1) : -mw[h];
    return Math.abs(levels[h] - levels[(h + mw.length - 1) % mw.length] - scenario.hours.stepHours * gainedMw);
  });
}

function checkPlant(audit: Audit, running: Running): void {
  const { scenario, schedule, t, eachStep, total, mwhOf, meanOf } = audit;
  const { technology, mw } = running;
  const { name, profile, capacityFactor, availability, storageHours } = scenario.technologies[technology];
  if (storageHours !== null) {
    checkStore(audit, running);
    return;
  }
  const { capacityMw, generationMwh } = schedule.technologies[technology];
  const deliveredMw = capacityMw[t] * (1 - scenario.settings.transmissionLoss);
  const series = scenario.hours.profiles.get(profile);
  total(name, mwhOf(mw), generationMwh[t]);
  if (series) {
    const scale = (deliveredMw * capacityFactor) / (meanOf(series) || 1);
    eachStep('weather', name, (h) => Math.abs(mw[h] - scale * series[h]));
    total(name, generationMwh[t], mwhOf(mw));
  } else {
    eachStep('availability', name, (h) => outside(mw[h], deliveredMw * availability));
  }
}

/** Every hourly rule that the dispatch of year t breaks: the balance, each limit, each store's loop, and the totals. */
export function hourlyViolationsOf(
  scenario: HourlyScenario,
  schedule: Schedule,
  t: number,
  demandMwh: number,
  { demandMw, importsMw, unservedMw, spilledMw, plant }: YearDispatch,
): Violation[] {
  const { times, demand } = scenario.hours;
  const { year, importMaxMw } = scenario.years[t];
  const violations: Violation[] = [];
  const toleranceMw = 1e-6 * Math.max(max(demandMw) ?? 0, 1e-3);
  const toleranceMwh = Math.min(1e-6 * Math.max(demandMwh, 1), 10);
  const eachStep: EachStep = (equation, what, excess) => {
    for (let h = 0; h < times.length; h++) {
      if (excess(h) <= toleranceMw) continue;
      violations.push({ equation, where: `${what}, ${year}, ${times[h]}` });
      return;
    }
  };
  const total: Total = (what, leftMwh, rightMwh) => {
    if (!(leftMwh <= rightMwh + toleranceMwh)) violations.push({ equation: 'yearly total', where: `${what}, ${year}` });
  };
  const meanOf = (series: Float64Array): number => series.reduce((all, value) => all + value, 0) / series.length;
  const mwhOf = (mw: Float64Array): number => 8760 * meanOf(mw);

  const suppliedMw = importsMw.map((mw, h) => mw + unservedMw[h] - spilledMw[h]);
  for (const running of plant) {
    checkPlant({ scenario, schedule, t, eachStep, total, mwhOf, meanOf }, running);
    for (let h = 0; h < suppliedMw.length; h++) suppliedMw[h] += running.mw[h];
  }
  const scale = demandMwh / mwhOf(demand);
  eachStep('demand', 'the region', (h) => Math.abs(demandMw[h] - scale * demand[h]));
  eachStep('balance', 'the region', (h) => Math.abs(suppliedMw[h] - demandMw[h]));
  eachStep('import power', 'imports', (h) => outside(importsMw[h], importMaxMw ?? Infinity));
  eachStep('sign', 'the region', (h) => -Math.min(unservedMw[h], spilledMw[h]));
  total('imports', mwhOf(importsMw), schedule.importsMwh[t]);
  total('unserved energy', mwhOf(unservedMw), schedule.unservedMwh[t]);
  const listed = new Set(plant.map(({ technology }) => technology));
  total(
    'plant that is not run',
    sum(schedule.technologies, (one, i) => (listed.has(i) ? 0 : one.generationMwh[t])),
    0,
  );
  return violations;
}
