import { greatest, leastIndex, range, sum } from 'd3-array';
import { isFelt } from '../../hours/dispatch';
import type { Hours } from '../../scenario';
import { availableMw, capacityMw, type DispatchedYear, importLimitMw, kindOf } from './supply';

const HOURS_A_WEEK = 168;

/** The steps of each week, counted from the table's start. The last week reaches back so as to be whole. */
export function weeksOf({ times, stepHours }: Hours): number[][] {
  const length = Math.min(times.length, Math.ceil(HOURS_A_WEEK / stepHours));
  return range(0, times.length, length).map((first) => {
    const end = Math.min(first + length, times.length);
    return range(end - length, end);
  });
}

/**
 * How much more demand each step could have served: what dispatchable plant, imports and stores could give, with the
 * weather plant, less demand. Imports without a limit would make every step alike, so they count as none.
 */
export function spareMw(year: DispatchedYear): Float64Array {
  const { technologies, years, hours } = year.scenario;
  const limitMw = importLimitMw(years[year.t]);
  const spare = year.dispatch.demandMw.map((mw) => (Number.isFinite(limitMw) ? limitMw : 0) - mw);
  for (const { technology: i, mw, levelMwh } of year.dispatch.plant) {
    const couldGiveMw = (h: number): number => {
      if (levelMwh) return Math.min(capacityMw(year, i), (levelMwh.at(h - 1) ?? 0) / hours.stepHours);
      return kindOf(technologies[i]) === 'weather' ? mw[h] : availableMw(year, i);
    };
    for (let h = 0; h < spare.length; h++) spare[h] += couldGiveMw(h);
  }
  return spare;
}

/** The index of the week with the most unserved energy or, if none has any, with the step of least spare power. */
export function tightestWeek(year: DispatchedYear): number {
  const { unservedMw, demandMw } = year.dispatch;
  const weeks = weeksOf(year.scenario.hours);
  const unserved = weeks.map((steps) => sum(steps, (h) => (isFelt(unservedMw[h], demandMw[h]) ? unservedMw[h] : 0)));
  const most = greatest(unserved) ?? 0;
  if (most > 0) return unserved.indexOf(most);
  const tightestStep = leastIndex(spareMw(year)) ?? 0;
  return weeks.findIndex((steps) => steps.includes(tightestStep));
}
