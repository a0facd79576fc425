import type { Term } from '../../solver/program';
import type { EnergyModel } from '../model/model';
import { scheduleOf } from '../model/schedule';
import type { Schedule } from '../plan';
import type { Clock } from './clock';
import { planFixings } from './fixings';
import type { Relaxation } from './relaxation';

/** In $/kW for each year out of service: above the solver's tolerance, and far below any real upkeep. */
const NUDGE = 1e-5;

/** Closing plant saves its upkeep, so a tie can only arise in a year with none. */
function closesForNothing({ scenario }: EnergyModel, { technologies }: Schedule): boolean {
  return technologies.some(({ retiredEarlyMw }, i) =>
    retiredEarlyMw.some((mw, t) => mw > 0 && scenario.technologies[i].years[t].fixedOmUsdPerKwYear === 0),
  );
}

function nudges({ scenario, retirement }: EnergyModel): Term[] {
  const yearsOut = (column: number, t: number): Term[] => [[column, NUDGE * (scenario.years.length - t)]];
  return retirement.flatMap(({ early, planned }) => [...early.flatMap(yearsOut), ...planned.flatMap(yearsOut)]);
}

/** A solution's schedule, in which plant stays open wherever closing it saves nothing. */
export function keepingIdlePlant(
  relaxation: Relaxation,
  values: Float64Array,
  wholeUnits: boolean,
  clock: Clock,
): Schedule {
  const { model } = relaxation;
  const schedule = scheduleOf(model, values, wholeUnits);
  if (!closesForNothing(model, schedule)) return schedule;
  const fixings = wholeUnits ? planFixings(model, schedule) : new Map();
  const kept = relaxation.withExtraCosts(nudges(model), () => relaxation.solve(clock, fixings));
  return kept.status === 'optimal' ? scheduleOf(model, kept.values, wholeUnits) : schedule;
}
