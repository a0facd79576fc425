import { sum } from 'd3-array';
import { info, type Note, warning } from '../../../tables/input';
import { counted } from '../../../tables/wording';
import type { Hours } from '../../scenario';
import { SOLAR, topicOf } from './names';

/** Standard time keeps the sun within about this many hours of noon. */
const NEAR_NOON = 2;

/** The hour of the day about which a series is centred, on the circle of the day. */
function centreOf(values: Float64Array, { times, stepHours }: Hours): number {
  const angles = times.map((time) => ((Number(time.slice(11, 13)) + stepHours / 2) * Math.PI) / 12);
  const [across, along] = [Math.sin, Math.cos].map((part) => sum(values, (value, step) => value * part(angles[step])));
  return ((Math.atan2(across, along) * 12) / Math.PI + 24) % 24;
}

/** What is sound in a table of hours, but may not be meant. */
export function doubtsOfHours(hours: Hours): Note[] {
  const notes: Note[] = [];
  for (const [name, values] of hours.profiles) {
    const late = topicOf(name) === SOLAR && hours.stepHours <= 6 ? centreOf(values, hours) - 12 : 0;
    if (Math.abs(late) <= NEAR_NOON) continue;
    const shift = -Math.round(late);
    notes.push(
      warning(
        `${name} peaks near ${12 - shift}:00 on demand's clock, not near noon. If the two are on different clocks, such as UTC and local time, shift ${name} by ${shift} hours.`,
      ),
    );
  }
  const length = hours.times.length * hours.stepHours;
  if (length % 24 !== 0)
    notes.push(
      warning(`The ${counted(length, 'hour')} are not whole days, so some times of day count more than others.`),
    );
  if (length < 364 * 24)
    notes.push(
      info(
        `The hours cover ${counted(Math.round(length / 24), 'day')}, which repeat and stand for the whole year. Other seasons are not seen.`,
      ),
    );
  const idle = hours.demand.indexOf(0);
  if (idle >= 0)
    notes.push(
      warning(
        `Demand is 0 at ${hours.times[idle]}. If the value is only missing, empty the cell to have it interpolated.`,
      ),
    );
  return notes;
}
