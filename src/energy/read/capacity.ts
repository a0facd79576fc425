import type { Entry } from '../../tables/entry';
import type { Technology, TechnologyYear } from '../scenario';
import type { YearRows } from './fill';
import type { Context } from './remarks';

/** Retirements that were rounded one by one may add up to a little more than the plant. */
const roundingMw = (peakMw: number): number => Math.max(0.5, 0.001 * peakMw);

const NOISE_MW = 1e-6;

const inMw = (value: number): string => `${value.toLocaleString('en-US', { maximumFractionDigits: 3 })} MW`;

/** Follows the planned capacity through the years. A retirement that overshoots by a rounding is cut to what is there. */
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
    capacityMw = Math.max(0, -excessMw);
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
    years.push(excessMw > 0 ? { ...planned, plannedRetirementsMw: availableMw } : planned);
  }
  return { ...technology, years };
}
