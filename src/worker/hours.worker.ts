import type { Plan } from '../energy/plan';
import type { Balance } from '../energy/report/balance';
import {
  dispatchCsv,
  dispatched,
  type HourFigures,
  type HourSeries,
  hourFigures,
  type PlanYear,
  seriesOf,
  tightestWeek,
} from '../energy/report/hours';
import type { HourlyScenario } from '../energy/scenario';
import { serve } from './serve';

export interface YearInHours {
  series: HourSeries;
  /** An index into `weeksOf`. */
  tightestWeek: number;
}

/** Reads the hours off a plan. It needs no solver. */
const api = {
  figures: (scenario: HourlyScenario, plan: Plan, balance: Balance): HourFigures[] =>
    hourFigures(scenario, plan, balance),

  year(planYear: PlanYear, balance: Balance): YearInHours {
    const year = dispatched(planYear, balance);
    return { series: seriesOf(year), tightestWeek: tightestWeek(year) };
  },

  csv: (planYear: PlanYear, balance: Balance): string => dispatchCsv(dispatched(planYear, balance)),
};

export type HoursApi = typeof api;

serve(api);
