import type { Entry } from '../../tables/entry';
import type { Technology, TechnologyYear } from '../scenario';
import type { YearRows } from './fill';
import type { Context } from './remarks';

/** Retirements that were rounded one by one may add up to a little more than the plant. */
const roundingMw = (peakMw: number): number => Math.max(0.5, 0.001 * peakMw);

const NOISE_MW = 1e-6;

const inMw = (value: number): string => `${value.toLocaleString('en-US', { maximumFractionDigits: 3 })} MW`;

/** Leaves out plant that retired before the horizon, and says what else a retirement year does not do. */
export function inService(technology: Technology, { horizon, remarks }: Context): Technology {
  const { name, retirementYear, initialCapacityMw, years } = technology;
  if (retirementYear === null) return technology;
  const additionYears = horizon.filter((_, at) => years[at].plannedAdditionsMw > 0);
  if (initialCapacityMw === 0 && additionYears.length === 0)
    remarks.add(
      'warning',
      'retirement_year retires only initial capacity and planned additions, and there are none, for',
      name,
    );
  else if (retirementYear > horizon[horizon.length - 1])
    remarks.add('info', 'retirement_year lies after the horizon, so the plant may run throughout, for', name);
  if (additionYears.some((year) => year > retirementYear))
    remarks.add('warning', 'Planned additions after retirement_year are not retired by it, for', name);
  if (retirementYear >= horizon[0] || initialCapacityMw === 0) return technology;
  remarks.add('warning', 'retirement_year lies before the horizon, so the initial capacity was left out, for', name);
  return { ...technology, initialCapacityMw: 0 };
}

/**
 * Follows the planned capacity through the years. All that is left retires in the retirement year, and a retirement
 * that overshoots by a rounding is cut to what is there.
 */
export function withSoundCapacity(
  technology: Technology,
  entry: Entry,
  rows: YearRows,
  { horizon, problems }: Context,
): Technology {
  const { name, potentialMw, initialCapacityMw } = technology;
  const years: TechnologyYear[] = [];
  let [capacityMw, peakMw] = [initialCapacityMw, initialCapacityMw];
  for (const [at, planned] of technology.years.entries()) {
    const year = horizon[at];
    const availableMw = capacityMw + planned.plannedAdditionsMw;
    const excessMw = planned.plannedRetirementsMw - availableMw;
    peakMw = Math.max(peakMw, availableMw);
    const retiresAll = excessMw > 0 || year === technology.retirementYear;
    capacityMw = retiresAll ? 0 : -excessMw;
    if (excessMw > roundingMw(peakMw)) {
      const cause = `${name} is to retire ${inMw(planned.plannedRetirementsMw)} in ${year}, but has only ${inMw(availableMw)} then.`;
      const row = rows.rowFor('planned_retirements_mw', year) ?? entry;
      problems.add(
        row.problem(
          'planned_retirements_mw',
          cause,
          "Give each year's own retirements, not a running total, or raise the capacity.",
        ),
      );
      return technology;
    }
    if (potentialMw !== null && capacityMw > potentialMw + NOISE_MW) {
      const cause = `${name} has ${inMw(capacityMw)} in ${year}, which is above its potential of ${inMw(potentialMw)}.`;
      problems.add(
        entry.problem(
          'potential_mw',
          cause,
          'Raise the potential, which counts existing plant too, or lower the capacity.',
        ),
      );
      return technology;
    }
    years.push(retiresAll ? { ...planned, plannedRetirementsMw: availableMw } : planned);
  }
  return { ...technology, years };
}
