import type { Hours } from '../scenario';
import type { ScenarioTable } from './tables';

/** The two columns that every table of hours has. Each further column is a profile, under a name of the user's. */
export const TIME = 'time';
export const DEMAND = 'demand';

/** Five years of hours, two of them leap years. */
export const HOURS_LIMITS = { hours: 43_848, series: 50 };

/** Stores with the same hours and efficiency are of one kind. */
export const MAX_STORE_KINDS = 12;

/** Demand, then the profiles. */
export const seriesOf = ({ demand, profiles }: Hours): Map<string, Float64Array> =>
  new Map([[DEMAND, demand], ...profiles]);

export function hoursTable(file: string, hours: Hours): ScenarioTable {
  const series = seriesOf(hours);
  const columns = [...series.values()];
  const rows = hours.times.map((time, step) => [time, ...columns.map((values) => String(values[step]))]);
  return { file, header: [TIME, ...series.keys()], rows };
}
