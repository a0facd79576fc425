import { group } from 'd3-array';
import { cellAt, type Grid, type Row } from '../../tables/grid';
import { type HeadedTable, tableUnder } from '../../tables/headed-table';
import { findHeader } from '../../tables/headings';
import { InputError } from '../../tables/input';
import { checkValueCount } from '../../tables/limits';
import { quoted } from '../../tables/wording';
import type { Matchers } from './matchers';
import { placesIn } from './parameter-layout';

/** A long table of parameter, year, value and unit, with no technology, as a `years` table: a column a parameter. */
export function longYears(grid: Grid, matchers: Matchers): HeadedTable | undefined {
  const { index } = findHeader(grid, matchers.layout);
  const { technology, parameter, year, value, unit = -1 } = placesIn(grid.rows[index].cells, matchers);
  if (technology !== undefined || parameter === undefined || year === undefined || value === undefined)
    return undefined;
  const long = tableUnder(grid, index);
  const parameters = [...group(long.rows, (row) => cellAt(row, parameter))];
  if (!parameters.some(([name]) => matchers.years.match(name))) return undefined;

  const refuse = (row: Row, cause: string, cure: string): never => {
    throw new InputError({ file: grid.file, place: long.placeOf(row), cause, cure });
  };
  const byYear = group(
    long.rows,
    (row) => cellAt(row, year),
    (row) => cellAt(row, parameter),
  );
  checkValueCount(grid.file, byYear.size * parameters.length);
  for (const [name, own] of parameters) {
    const other = own.find((row) => cellAt(row, unit) !== cellAt(own[0], unit));
    if (other) refuse(other, `${quoted(name)} is given in two units.`, 'Give each parameter one unit.');
  }
  const origins = new Map<Row, (Row | undefined)[]>();
  for (const [when, own] of byYear) {
    const written = parameters.map(([name]) => {
      const [first, second] = own.get(name) ?? [];
      return second ? refuse(second, `${quoted(name)} is given twice for ${when}.`, 'Keep one of them.') : first;
    });
    const cells = [when, ...written.map((row) => (row ? cellAt(row, value) : ''))];
    origins.set({ number: written.find(Boolean)?.number ?? 0, cells }, [undefined, ...written]);
  }
  const header = { ...long.header, cells: ['year', ...parameters.map(([name]) => name)] };
  const firstRows = [undefined, ...parameters.map(([, own]) => own[0])];
  return {
    ...long,
    header,
    headings: header.cells,
    units: firstRows.map((row) => (row ? cellAt(row, unit) : '')),
    rows: [...origins.keys()],
    placeOf: (row, column = 0) => long.placeOf((origins.get(row) ?? firstRows)[column] ?? row),
  };
}
