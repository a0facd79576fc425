import { max } from 'd3-array';
import { info, type Note, type Problem } from '../../../tables/input';
import type { TimedTable } from '../../../tables/timed';
import { byTheHour, type Hourly } from '../../../tables/timed/hourly';
import type { ValueColumn } from '../../../tables/timed/values';
import { counted } from '../../../tables/wording';
import { DEMAND } from '../../schema/hours';

/** Demand or a profile, by the hour, on its own clock. */
export interface Series {
  name: string;
  file: string;
  heading: string;
  hourly: Hourly;
  stepHours: number;
  utcOffset?: number;
  /** They refuse the upload only if the series is needed. */
  problems: Problem[];
  notes: Note[];
}

/** A plant that stands still draws a little power. Up to this share of its peak, that counts as no output. */
const MOST_OWN_USE = 0.02;

export function seriesIn(
  { table, clock }: TimedTable,
  { column, heading, values, problems: unread }: ValueColumn,
  name: string,
): Series {
  const { file } = table;
  const problems = [...unread];
  const notes: Note[] = [];
  const peak = max(values) ?? 0;
  const floor = name === DEMAND ? 0 : -MOST_OWN_USE * Math.max(peak, 0);
  const row = values.findIndex((value) => value < floor);
  const negatives = values.filter((value) => value < 0).length;
  if (row >= 0) {
    const cause = `${values[row]} is negative, which ${name} cannot be${negatives > 1 ? `, and so are ${negatives - 1} more` : ''}.`;
    problems.push({
      file,
      place: table.placeOf(table.rows[row], column),
      cause,
      cure: 'Write 0, or empty the cell if the value is not known.',
    });
  } else if (peak <= 0) {
    const cure = 'Give its values, or leave the column out.';
    problems.push({ file, place: `column ${heading}`, cause: `${name} is zero throughout, so it has no shape.`, cure });
  } else if (negatives > 0) {
    notes.push(info(`In ${file}, ${counted(negatives, 'value')} of ${name} just below zero became 0.`));
  }
  const hourly = byTheHour(
    clock,
    values.map((value) => Math.max(value, 0)),
  );
  return {
    name,
    file,
    heading,
    hourly,
    stepHours: Math.max(1, clock.stepMinutes / 60),
    utcOffset: clock.utcOffset,
    problems,
    notes,
  };
}

/** One series from its parts, such as a file for each year. */
export function merged([first, ...rest]: Series[]): Series {
  const whole = { ...first, hourly: new Map(first.hourly), problems: [...first.problems], notes: [...first.notes] };
  for (const part of rest) {
    const overlap = [...part.hourly.keys()].filter((hour) => whole.hourly.has(hour)).length;
    // Downloads of one year after another may share the hours at their seam.
    if (overlap > 24 || overlap === part.hourly.size || part.utcOffset !== first.utcOffset) {
      const cause = `It is taken for ${first.name}, and so is column ${first.heading} of ${first.file}.`;
      const cure = 'Say which series each is (--series on the command line), or leave one out.';
      whole.problems.push({ file: part.file, place: `column ${part.heading}`, cause, cure });
      continue;
    }
    for (const [hour, value] of part.hourly) whole.hourly.set(hour, value);
    whole.problems.push(...part.problems);
    whole.notes.push(...part.notes, info(`${first.name} of ${part.file} was joined to that of ${first.file}.`));
  }
  return whole;
}
