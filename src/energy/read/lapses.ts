import { pairs, range } from 'd3-array';
import { listed } from '../../tables/wording';
import { blankOf, type Column } from '../schema/column';

/** Years in order as, for example, "2031 to 2034 and 2036". */
export function spans(years: number[]): string {
  const firsts = years.filter((year, at) => years[at - 1] !== year - 1);
  const lasts = years.filter((year, at) => years[at + 1] !== year + 1);
  return listed(firsts.map((first, at) => (first === lasts[at] ? first : `${first} to ${lasts[at]}`)));
}

/** The years in which a column is empty between two values that differ from an empty cell's, if there are any. */
export function lapsesOf(column: Column, horizon: number[], values: (number | undefined)[]): string | undefined {
  const given = horizon.flatMap((year, at) => (values[at] === undefined ? [] : [{ year, value: values[at] }]));
  const years = pairs(given)
    .filter((ends) => ends.every(({ value }) => value !== blankOf(column)))
    .flatMap(([before, after]) => range(before.year + 1, after.year));
  return years.length > 0 ? spans(years) : undefined;
}

/** The start of a warning of a lapse, to be followed by whom it concerns. */
export function describeLapse(column: Column, years: string): string {
  const meaning = blankOf(column) === null ? 'there is none then' : `it counts as ${blankOf(column)} then`;
  return `${column.name} is given before and after ${years} but lapses in between: ${meaning}. If it should hold, fill in those years`;
}
