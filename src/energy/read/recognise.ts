import { greatest } from 'd3-array';
import { conversionOf } from '../../tables/conversion';
import { parseUnit } from '../../tables/dimensions';
import { cellAt, filledCells, type Grid, transposed, widthOf } from '../../tables/grid';
import { type HeadedTable, saysUnits, tableUnder } from '../../tables/headed-table';
import { findHeader, type HeadingMatcher, type Match } from '../../tables/headings';
import { InputError } from '../../tables/input';
import { isNumber } from '../../tables/numbers';
import type { TableName } from '../schema/tables';
import { longYears } from './long-years';
import { type Matchers, PARAMETERS } from './matchers';
import { isYear, type ParameterTable, parameterTable } from './parameter-layout';

export type Recognised = { name: TableName; table: HeadedTable } | ({ name: typeof PARAMETERS } & ParameterTable);

/** A table of technologies and costs alone fits two of these, and is meant as the first. */
const BY_PRECEDENCE: TableName[] = ['technology_years', 'technologies', 'years', 'family_years', 'settings'];

/** A table with years across the top, turned so that they run down the side. */
function turnedYears(grid: Grid): HeadedTable | undefined {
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
  const index = turned.rows.findIndex(({ cells }) => !saysUnits(cells[0]) && cells.slice(1).some(Boolean));
  if (index < 0 || isYear(turned.rows[index].cells[0])) return undefined;
  // Whatever stands in the corner, the first line holds the years.
  const [names] = turned.rows.splice(index, 1);
  names.cells[0] = 'year';
  return tableUnder({ ...turned, rows: [names, ...turned.rows] }, 0);
}

function yearsAcross(grid: Grid, matchers: Matchers): Recognised | undefined {
  const table = turnedYears(grid);
  const isKnown = table?.headings.slice(1).some((heading) => matchers.years.match(heading));
  return table && isKnown ? { name: 'years', table } : undefined;
}

/** Settings down the side with no headings, or across the top with their values below. */
function bareSettings(grid: Grid, { setting }: Matchers): Recognised | undefined {
  const { index, score } = findHeader(grid, setting);
  if (!grid.rows[index].cells.some((cell) => setting.match(cell))) return undefined;
  const { cells } = grid.rows[index];
  const isAcross = score > 1 || cells.length === 1;
  const first = grid.rows.findIndex((row) => setting.match(cellAt(row, 0)) || setting.near(cellAt(row, 0)).length > 0);
  const source = isAcross ? transposed(grid, index) : { ...grid, rows: grid.rows.slice(Math.max(0, first)) };
  const headings = ['setting', 'value', 'unit'].slice(0, Math.max(2, widthOf(source.rows)));
  const rows = [{ number: 0, cells: headings }, ...source.rows];
  return { name: 'settings', table: tableUnder({ ...source, rows }, 0) };
}

/** A column of units counts as a row of units, if there is only one column that it can speak of. */
function withUnitColumn(table: HeadedTable, matcher: HeadingMatcher): HeadedTable {
  const at = table.headings.findIndex(
    (heading) => saysUnits(heading) && !matcher.match(heading) && !matcher.ignores(heading),
  );
  const units = [...new Set(table.rows.map((row) => cellAt(row, at)))].filter((cell) => parseUnit(cell)?.terms.length);
  const matches = table.headings.map((heading) => matcher.match(heading));
  const measured = matches.filter((match): match is Match => Boolean(match?.spec.unit));
  if (units.length === 0 || measured.length === 0) return table;
  if (units.length === 1 && measured.length === 1 && !table.units) {
    const rows = table.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, column) => (column === at ? '' : cell)),
    }));
    return { ...table, rows, units: matches.map((match) => (match === measured[0] ? units[0] : '')) };
  }
  const changesNothing = (unit: string): boolean =>
    measured.map((match) => conversionOf(match, unit)).some((one) => 'factor' in one && one.factor === 1);
  if (units.every(changesNothing)) return table;
  throw new InputError({
    file: table.file,
    place: table.placeOf(table.header, at),
    cause: 'It is not clear which numbers these units belong to.',
    cure: 'Give each column one unit, in its heading or in a row under the headings.',
  });
}

/** Where no heading is known, the fullest row of words near the top is taken for the header. */
export function likelyHeader({ rows }: Grid): number {
  const words = rows.slice(0, 50).map((row) => filledCells(row).filter((cell) => !isNumber(cell)).length);
  return words.indexOf(Math.max(...words));
}

function plainTable(grid: Grid, name: TableName, matchers: Matchers): Recognised {
  const { index, score } = findHeader(grid, matchers[name]);
  return { name, table: withUnitColumn(tableUnder(grid, score > 0 ? index : likelyHeader(grid)), matchers[name]) };
}

/** A grid as the table that the user says it is. */
export function recogniseAs(name: Recognised['name'], grid: Grid, matchers: Matchers): Recognised {
  if (name === PARAMETERS)
    return {
      name,
      ...(parameterTable(grid, matchers) ?? (parameterTable(grid, matchers, likelyHeader(grid)) as ParameterTable)),
    };
  if (findHeader(grid, matchers[name]).score > 1) return plainTable(grid, name, matchers);
  const turned = name === 'years' ? (longYears(grid, matchers) ?? turnedYears(grid)) : undefined;
  if (turned) return { name, table: turned };
  return (name === 'settings' ? bareSettings(grid, matchers) : undefined) ?? plainTable(grid, name, matchers);
}

export const unrecognised = (file: string): InputError =>
  new InputError({
    file,
    cause: 'Its headings are not those of any table of a scenario.',
    cure: 'Say which column is which (--column on the command line), or head them as in the island example: technology and capacity_factor, or year and demand_mwh.',
  });

/** A heading that leaves no doubt that its column holds the values of one quantity. */
const namesQuantity = (match?: Match): boolean =>
  match !== undefined &&
  match.spec.type !== 'text' &&
  match.spec.name !== 'year' &&
  (!match.loose || Boolean(match.unit || match.chosen));

/** Which table a grid is, by its headings. Undefined for one that is nothing like any, such as a sheet of notes. */
export function recognise(grid: Grid, matchers: Matchers): Recognised | undefined {
  const fits = BY_PRECEDENCE.map((name) => ({ name, ...findHeader(grid, matchers[name]) }));
  const { name, index, score } = greatest(fits, (fit) => fit.score) ?? fits[0];
  const { cells } = grid.rows[index];
  const isPlain = score > 1 && cells.some((cell) => namesQuantity(matchers[name].match(cell))) && !cells.some(isNumber);
  const parameters = isPlain ? undefined : parameterTable(grid, matchers);
  if (parameters) return { name: PARAMETERS, ...parameters };
  const long = isPlain ? undefined : longYears(grid, matchers);
  if (long) return { name: 'years', table: long };
  const across = cells.some(isYear) || score <= 1 ? yearsAcross(grid, matchers) : undefined;
  if (across) return across;
  if (score > 1) return plainTable(grid, name, matchers);
  const settings = bareSettings(grid, matchers);
  if (settings || score < 1 || cells.length < 2) return settings;
  throw unrecognised(grid.file);
}
