import { ascending, groups, max, mean, quantileSorted, range, sum } from 'd3-array';
import type { Solver } from '../../solver/solver';
import type { RequirementRow } from '../model/model';
import type { Plan } from '../plan';
import type { Scenario } from '../scenario';
import { type HourlyScenario, hasEmissions, hasHours } from '../scenario';
import type { StoreLevels } from '../solve/hours/relaxation';
import { type Dispatched, Dispatcher } from './dispatch';
import { drawFutures } from './futures';
import { HourlyDispatcher } from './hourly-dispatch';
import {
  type CostSpread,
  DEFAULT_STRESS,
  type Miss,
  type StressedEmissions,
  type StressResult,
  type StressSettings,
} from './results';

/** A shortfall under this share of the year's demand is the solver's noise. */
const NEGLIGIBLE = 1e-6;
const PROGRESS_STEPS = 20;

function spreadOf(costsUsd: number[]): CostSpread {
  const sorted = costsUsd.toSorted(ascending);
  const [min, p5, p25, median, p75, p95, max] = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map(
    (p) => quantileSorted(sorted, p) ?? 0,
  );
  return { mean: mean(sorted) ?? 0, min, p5, p25, median, p75, p95, max };
}

/** `indices` pick out one rule's requirements, which are one a year at most. */
function missOf({ years }: Scenario, missable: RequirementRow[], indices: number[], runs: Dispatched[]): Miss {
  const { rule, subject } = missable[indices[0]];
  const totalsMwh = runs.map(({ shortfalls }) => sum(indices, (k) => shortfalls[k])).filter((mwh) => mwh > 0);
  const frequencyByYear = years.map(() => 0);
  let maxShareOfDemand = 0;
  for (const k of indices) {
    const { t } = missable[k];
    const shortfallsMwh = runs.map((run) => run.shortfalls[k]).filter((mwh) => mwh > 0);
    frequencyByYear[t] = shortfallsMwh.length / runs.length;
    maxShareOfDemand = Math.max(maxShareOfDemand, (max(shortfallsMwh) ?? 0) / years[t].demandMwh || 0);
  }
  return {
    rule,
    subject,
    frequency: totalsMwh.length / runs.length,
    meanShortfallMwh: mean(totalsMwh) ?? 0,
    maxShortfallMwh: max(totalsMwh) ?? 0,
    maxShareOfDemand,
    frequencyByYear,
  };
}

/** The cap's shortfalls are in tonnes. */
function emissionsOf(runs: Dispatched[], miss?: Miss): StressedEmissions {
  const tonnes = runs.map(({ co2Tonnes }) => co2Tonnes);
  const cap = miss && {
    frequency: miss.frequency,
    meanExcessTonnes: miss.meanShortfallMwh,
    maxExcessTonnes: miss.maxShortfallMwh,
    frequencyByYear: miss.frequencyByYear,
  };
  return { meanTonnes: mean(tonnes) ?? 0, maxTonnes: max(tonnes) ?? 0, cap };
}

function hoursOf(runs: Dispatched[]): StressResult['hours'] {
  const unserved = runs.map(({ years = [] }) => sum(years, (year) => year.unservedMwh));
  const short = runs.map(({ years = [] }) => sum(years, (year) => year.shortHours));
  return {
    mean: { unservedMwh: mean(unserved) ?? 0, shortHours: mean(short) ?? 0 },
    worst: { unservedMwh: max(unserved) ?? 0, shortHours: max(short) ?? 0 },
  };
}

/** With hours, this share of the work comes before the first future. */
const SCHEDULING_SHARE = 0.4;

function hourlyRunner(
  solver: Solver,
  scenario: HourlyScenario,
  plan: Plan,
  onProgress?: (fractionDone: number) => void,
): Pick<Dispatcher, 'missable' | 'run' | 'dispose'> {
  const dispatcher = new HourlyDispatcher(solver, scenario, plan);
  let levelsAt: ((level: number) => StoreLevels) | undefined;
  return {
    missable: dispatcher.missable,
    run(future) {
      levelsAt ??= dispatcher.levelsByDemand((share) => onProgress?.(SCHEDULING_SHARE * share));
      return dispatcher.run(future, levelsAt(future.demand));
    },
    dispose: () => dispatcher.dispose(),
  };
}

/** Keeps a plan's builds and retirements, and dispatches it again in each of many futures. */
export function stressTest(
  solver: Solver,
  scenario: Scenario,
  plan: Plan,
  settings: StressSettings = DEFAULT_STRESS,
  onProgress?: (fractionDone: number) => void,
): StressResult {
  const futures = drawFutures(settings);
  const dispatcher = hasHours(scenario)
    ? hourlyRunner(solver, scenario, plan, onProgress)
    : new Dispatcher(solver, scenario, plan);
  const prepared = hasHours(scenario) ? SCHEDULING_SHARE : 0;
  const { missable } = dispatcher;
  const floorsMwh = missable.map(({ t }) => NEGLIGIBLE * Math.max(scenario.years[t].demandMwh, 1));
  const runs = new Array<Dispatched>(futures.length);
  try {
    // From the highest demand down, each solve starts next to its answer.
    const order = range(futures.length).sort((a, b) => futures[b].demand - futures[a].demand);
    order.forEach((index, done) => {
      if (done > 0 && done % Math.ceil(futures.length / PROGRESS_STEPS) === 0)
        onProgress?.(prepared + ((1 - prepared) * done) / futures.length);
      const run = dispatcher.run(futures[index]);
      runs[index] = { ...run, shortfalls: run.shortfalls.map((amount, k) => (amount > floorsMwh[k] ? amount : 0)) };
    });
  } finally {
    dispatcher.dispose();
  }
  const costsUsd = runs.map(({ costUsd }) => costUsd);
  const byRule = groups(range(missable.length), (k) => `${missable[k].rule}/${missable[k].subject}`);
  const misses = byRule.map(([, indices]) => missOf(scenario, missable, indices, runs));
  return {
    futures: settings.futures,
    seed: settings.seed,
    costUsd: spreadOf(costsUsd),
    costsUsd,
    missFrequency: runs.filter(({ shortfalls }) => shortfalls.some((amount) => amount > 0)).length / runs.length,
    hours: hasHours(scenario) ? hoursOf(runs) : undefined,
    misses: misses.filter(({ rule }) => rule !== 'co2_cap_t'),
    co2: hasEmissions(scenario)
      ? emissionsOf(
          runs,
          misses.find(({ rule }) => rule === 'co2_cap_t'),
        )
      : undefined,
  };
}
