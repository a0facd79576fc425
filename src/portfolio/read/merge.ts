import { groups } from 'd3-array';
import { isoDate } from '../../tables/calendar';
import { type Findings, InputError, warning } from '../../tables/input';
import { listed } from '../../tables/wording';
import type { Series } from './data';

function joined(parts: Series[]): Series {
  const [first] = parts;
  const byDay = new Map<number, { value: number; file: string }>();
  for (const { name, file, frequency, days, values } of parts) {
    const cure = 'Leave out one of the files, or rename one of the series.';
    if (frequency !== first.frequency) {
      throw new InputError({
        file,
        cause: `${name} is ${frequency} here, and ${first.frequency} in ${first.file}.`,
        cure,
      });
    }
    for (const [at, day] of days.entries()) {
      const other = byDay.get(day);
      if (other && other.value !== values[at]) {
        const cause = `${name} is given twice for ${isoDate(day)}: ${values[at]} here and ${other.value} in ${other.file}.`;
        throw new InputError({ file, cause, cure });
      }
      byDay.set(day, { value: values[at], file });
    }
  }
  const days = Int32Array.from(byDay.keys()).sort();
  return { ...first, days, values: Float64Array.from(days, (day) => byDay.get(day)?.value ?? Number.NaN) };
}

/** Joins the series that several files give under one name, as a file for each year does. */
export function mergeByName(series: Series[], { problems, notes }: Findings): Series[] {
  const byName = groups(series, ({ name }) => name);
  const repeated = byName.filter(([, parts]) => parts.length > 1).map(([name]) => name);
  if (repeated.length > 0) {
    notes.push(
      warning(
        `These are in several files, which were joined by date: ${listed(repeated)}. Prices must be adjusted alike in each.`,
      ),
    );
  }
  return byName.flatMap(([, parts]) => (parts.length === 1 ? parts : (problems.attempt(() => joined(parts)) ?? [])));
}
