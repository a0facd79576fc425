import { parseUnit } from '../../tables/dimensions';
import { filledCells, type Grid } from '../../tables/grid';
import { type HeadedTable, tableUnder } from '../../tables/headed-table';
import type { Match } from '../../tables/headings';
import { shortName } from './choices';
import type { Matchers } from './matchers';

export const isYear = (cell: string): boolean => /^(19|2[01])\d\d([.,]0+)?$/.test(cell);

/** Where things stand in a long table, or in one with years across the top. */
export interface ParameterTable {
  table: HeadedTable;
  /** The place of each of the `LAYOUT_COLUMNS` that it has. */
  at: Partial<Record<'technology' | 'year' | 'parameter' | 'value' | 'unit', number>>;
  /** The columns that are headed by a year. */
  yearColumns: number[];
  /** The sheet's or the file's name. */
  title: string;
  /** What all its values are, by its title, its sheet or its file. A column of parameters overrules this. */
  quantity?: Match;
  /** A unit for all its values, from above the table or from the heading of its values. */
  unit?: string;
}

/** "Table 3: Capital costs by technology (€/kW)" names what the heading "Capital cost (€/kW)" does. */
const asHeading = (title: string): string =>
  title
    .replace(/^(table|sheet)?[\s_]*\d+[.:\s_-]+/i, '')
    .replace(/[\s_](by|per|for each)[\s_](technology|year)([\s_]and[\s_](technology|year))?(?=$|\s*[([,]|_)/gi, '')
    .replace(/(cost|price)s(?![a-z])/i, '$1');

function quantityIn(titles: string[], { parameter }: Matchers): Match | undefined {
  const named = titles.flatMap((title) => parameter.match(title) ?? parameter.match(asHeading(title)) ?? []);
  const numeric = named.filter(({ spec }) => spec.type !== 'text');
  return numeric.find(({ chosen }) => chosen) ?? numeric.find(({ unit }) => unit) ?? numeric[0];
}

/** A title's unit: all of it, or what stands in its brackets or after its last comma or colon. */
function unitIn(title: string): string | undefined {
  const parts = [title, title.match(/[([](.*)[)\]]/)?.[1], title.match(/.*(?:[,:]|\bin )(.*)/)?.[1]];
  return parts.find((part) => part && parseUnit(part)?.terms.length)?.trim();
}

export function placesIn(cells: string[], { layout }: Matchers): ParameterTable['at'] {
  const matches = cells.slice(0, 100).map((cell) => layout.match(cell));
  const places = layout.specs.flatMap(({ name }) => {
    const own = (match?: Match): boolean => match?.spec.name === name;
    const sure = matches.findIndex((match) => own(match) && (match?.chosen || !match?.loose));
    const column = sure < 0 ? matches.findIndex(own) : sure;
    return column < 0 ? [] : [[name, column]];
  });
  return Object.fromEntries(places);
}

function layoutUnder(grid: Grid, index: number, matchers: Matchers): Omit<ParameterTable, 'table'> {
  const { cells } = grid.rows[index];
  const at = placesIn(cells, matchers);
  const yearColumns = cells.flatMap((cell, column) => (isYear(cell) ? [column] : []));
  const title = shortName(grid);
  const above = grid.rows.slice(0, index).flatMap(filledCells);
  const corner = at.technology === undefined ? [cells[0]] : [];
  const quantity = quantityIn([...corner, ...above, title], matchers);
  const ofValues = at.value === undefined ? undefined : matchers.layout.match(cells[at.value])?.unit;
  const unit = ofValues ?? [...corner, ...above].map(unitIn).find(Boolean);
  return { at, yearColumns, title, quantity, unit };
}

function isOfParameters({ at, yearColumns, quantity }: Omit<ParameterTable, 'table'>, cells: string[]): boolean {
  const hasNames = at.technology !== undefined;
  if (at.value !== undefined && hasNames) return at.parameter !== undefined || quantity !== undefined;
  const others = cells.filter(Boolean).length - yearColumns.length;
  if (hasNames) return yearColumns.length > 0;
  return quantity !== undefined && yearColumns.length > 1 && others <= 2 && !isYear(cells[0]);
}

/** The grid as a table of parameters, if it looks like one or `headerIndex` says where its headings are. */
export function parameterTable(grid: Grid, matchers: Matchers, headerIndex?: number): ParameterTable | undefined {
  const index =
    headerIndex ??
    grid.rows.slice(0, 20).findIndex(({ cells }, row) => isOfParameters(layoutUnder(grid, row, matchers), cells));
  if (index < 0) return undefined;
  const layout = layoutUnder(grid, index, matchers);
  // Under years, the names stand first whatever their heading.
  const at = layout.yearColumns.length > 0 ? { technology: 0, ...layout.at } : layout.at;
  return { ...layout, at, table: tableUnder(grid, index) };
}
