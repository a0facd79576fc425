import { greatest } from 'd3-array';
import { cellAt, type Grid, transposed } from '../../tables/grid';
import { type HeadedTable, tableUnder } from '../../tables/headed-table';
import { findHeader, HeadingMatcher } from '../../tables/headings';
import { InputError } from '../../tables/input';
import { columnsOf, SETTINGS, TABLE_NAMES, type TableName } from '../schema/tables';

export const MATCHERS = Object.fromEntries(
  TABLE_NAMES.map((name) => [name, new HeadingMatcher(columnsOf(name))]),
) as Record<TableName, HeadingMatcher>;

export const SETTING_MATCHER = new HeadingMatcher(SETTINGS);

export interface Recognised {
  name: TableName;
  table: HeadedTable;
}

/** A table of technologies and costs alone fits two of these, and is meant as the first. */
const BY_PRECEDENCE: TableName[] = ['technology_years', 'technologies', 'years', 'family_years', 'settings'];

const isYear = (cell: string): boolean => /^(19|2[01])\d\d([.,]0+)?$/.test(cell);

function yearsAcross(grid: Grid): Recognised | undefined {
  const top = grid.rows.slice(0, 50).findIndex(({ cells }) => {
    const years = cells.filter(isYear).length;
    return (
      years > 0 &&
      !isYear(cells[0]) &&
      cells.filter((cell) => cell !== '').length - years <= 2 &&
      (years > 1 || /^years?$/i.test(cells[0]))
    );
  });
  if (top < 0) return undefined;
  const turned = transposed(grid, top);
  const { index, score } = findHeader(turned, MATCHERS.years);
  if (score === 0 || !turned.rows[index].cells.slice(1).some((cell) => MATCHERS.years.exact(cell))) return undefined;
  // Whatever stands in the corner, the first line holds the years.
  turned.rows[index].cells[0] = 'year';
  return { name: 'years', table: tableUnder(turned, index) };
}

/** Settings down the side with no headings, or across the top with their values below. */
function bareSettings(grid: Grid): Recognised | undefined {
  const { index, score } = findHeader(grid, SETTING_MATCHER);
  if (score < 1) return undefined;
  const { cells } = grid.rows[index];
  const isAcross = score > 1 || cells.length === 1;
  const first = grid.rows.findIndex((row) => SETTING_MATCHER.near(cellAt(row, 0)).length > 0);
  const source = isAcross ? transposed(grid, index) : { ...grid, rows: grid.rows.slice(Math.max(0, first)) };
  const rows = [{ number: 0, cells: ['setting', 'value'] }, ...source.rows];
  return { name: 'settings', table: tableUnder({ ...source, rows }, 0) };
}

export const unrecognised = (file: string): InputError =>
  new InputError({
    file,
    cause: 'Its headings are not those of any table of a scenario.',
    cure: 'Head the columns as in the island example, such as technology and capacity_factor, or year and demand_mwh.',
  });

/** Which table a grid is, by its headings. Undefined for one that is nothing like any, such as a sheet of notes. */
export function recognise(grid: Grid): Recognised | undefined {
  const fits = BY_PRECEDENCE.map((name) => ({ name, ...findHeader(grid, MATCHERS[name]) }));
  const { name, index, score } = greatest(fits, (fit) => fit.score) ?? fits[0];
  if (score > 1) return { name, table: tableUnder(grid, index) };
  const other = yearsAcross(grid) ?? bareSettings(grid);
  if (other || score < 1 || grid.rows[index].cells.length < 2) return other;
  throw unrecognised(grid.file);
}
