import { dispatchOf } from '../../hours/dispatch';
import type { Balance } from '../balance';
import { runFlatOut } from './flat-out';
import type { DispatchedYear, PlanYear } from './supply';

/** The checked dispatch of a plan that was balanced by the hour, or the best that a yearly one can do. */
export function dispatched(year: PlanYear, balance: Balance): DispatchedYear {
  return { ...year, dispatch: balance === 'hour' ? dispatchOf(year.scenario, year.plan, year.t) : runFlatOut(year) };
}
