import { range, sum } from 'd3-array';
import type { Solver } from '../../solver/solver';
import { inWeather } from '../hours/shapes';
import type { Plan } from '../plan';
import { type Hours, hasHours, type Scenario } from '../scenario';
import { FORECAST } from './futures';
import { HourlyDispatcher } from './hourly-dispatch';
import type { WeatherResult } from './results';

const sameSeries = (a: Float64Array, b?: Float64Array): boolean =>
  a.length === b?.length && a.every((value, h) => value === b[h]);

const sameWeather = (a: Hours, b: Hours): boolean =>
  sameSeries(a.demand, b.demand) && [...a.profiles].every(([name, series]) => sameSeries(series, b.profiles.get(name)));

/** Keeps a plan's capacities, and dispatches every year at forecast prices and demand in a table of hours. */
export function weatherTest(
  solver: Solver,
  scenario: Scenario,
  plan: Plan,
  weather: Hours,
  onProgress?: (fractionDone: number) => void,
): WeatherResult {
  if (!hasHours(scenario)) throw new Error('Only a scenario with hours can be tried in other weather.');
  const dispatcher = new HourlyDispatcher(solver, inWeather(scenario, weather), plan);
  try {
    // The plan has the stores' schedule already for a year at forecast demand in its own weather.
    const own = sameWeather(scenario.hours, weather) ? plan.storeLevels : undefined;
    const known = (t: number): Float64Array[] | undefined => (plan.protection.demandYears[t] ? undefined : own?.[t]);
    const allYears = range(scenario.years.length);
    const fresh = dispatcher.schedule(
      allYears.filter((t) => !known(t)),
      () => 0,
      onProgress,
    );
    const { costUsd, co2Tonnes, years } = dispatcher.run(
      FORECAST,
      allYears.map((t) => known(t) ?? fresh[t]),
    );
    return {
      costUsd,
      co2Tonnes,
      unservedMwh: sum(years, (year) => year.unservedMwh),
      shortHours: sum(years, (year) => year.shortHours),
      years,
    };
  } finally {
    dispatcher.dispose();
  }
}
