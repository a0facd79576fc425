import { least } from 'd3-array';
import { decimalMarks } from '../../../tables/decimal-marks';
import { cellAt, columnLetter } from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { InputError } from '../../../tables/input';
import { nameKey } from '../../../tables/names';
import { parseNumber } from '../../../tables/numbers';
import { listed } from '../../../tables/wording';
import { chosenColumn, type SeriesTable } from '../1-table';
import type { Overrides } from '../overrides';
import { fieldOf, isNameHeading, nameHeadingRank } from '../vocabulary';
import { type Bar, closeOf, findBar, type Sampled } from './bars';
import { areFieldsByAsset, bestFields, type FieldColumn, splitHeading } from './fields';
import { type Role, withRole } from './roles';

export function findNameColumn({ rows, header, dateColumn }: SeriesTable, roles: Role[]): Guess<number> | undefined {
  const { headings } = header;
  const repeats = (column: number): boolean =>
    new Set(rows.map((row) => cellAt(row, column))).size <= 0.75 * rows.length;
  const datesRepeat = repeats(dateColumn);
  const headed = least(
    withRole(roles, 'text', 'numbers').filter(
      (column) => isNameHeading(headings[column]) && (datesRepeat || roles[column] === 'text' || repeats(column)),
    ),
    (column) => nameHeadingRank(headings[column]),
  );
  const hasFields = withRole(roles, 'numbers').some((column) => fieldOf(headings[column]));
  if (headed !== undefined && (datesRepeat || hasFields)) return guess(headed, 'of its heading');
  const [text] = withRole(roles, 'text');
  return datesRepeat && text !== undefined ? guess(text, 'the dates repeat, and it holds text') : undefined;
}

export function describeColumns({ header }: SeriesTable, columns: number[]): FieldColumn[] {
  const described = (column: number, asset: string | undefined, label: string): FieldColumn => ({
    column,
    asset,
    label,
    field: fieldOf(label),
  });
  const whole = columns.map((column) => described(column, header.assets?.[column], header.headings[column]));
  if (header.assets) return whole;
  const split = whole.map((found) => {
    const parts = splitHeading(found.label);
    return parts ? described(found.column, parts.asset, parts.label) : found;
  });
  return areFieldsByAsset(split) ? split.filter(({ asset }) => asset !== undefined) : whole;
}

/** The column that the user chose, and those with the same field for the other assets. */
export function chosenColumns(table: SeriesTable, columns: FieldColumn[], name: string): Guess<FieldColumn[]> {
  const withLabel = (label: string): FieldColumn[] =>
    columns.filter((found) => nameKey(found.label) === nameKey(label));
  if (withLabel(name).length > 0) return chosen(withLabel(name));
  const column = chosenColumn(table.file, table.columns, name);
  const { asset, label = table.headings[column] } = columns.find((found) => found.column === column) ?? {};
  return chosen(asset === undefined ? [{ column, label, field: fieldOf(label) }] : withLabel(label));
}

const MOST_BAR_COLUMNS = 16;
const MOST_BAR_ROWS = 250;

/** The columns that may be one asset's fields, and the rows that are that asset's, oldest first. */
export interface Candidates {
  table: SeriesTable;
  columns: FieldColumn[];
  rows: number[];
}

export interface FoundBar {
  bar: Bar;
  sampled: Sampled[];
}

const labelsOf = (columns: FieldColumn[]): string =>
  listed(
    columns.toSorted((a, b) => a.column - b.column).map(({ label, column }) => label || columnLetter(column)),
    8,
  );

/** Looks for an open, a high, a low and a close in the newest rows. */
export function barIn({ table, columns, rows }: Candidates, { decimal }: Overrides): FoundBar | undefined {
  if (columns.length < 3) return undefined;
  const first = columns.slice(0, MOST_BAR_COLUMNS);
  const newest = { ...table, rows: rows.slice(-MOST_BAR_ROWS).map((index) => table.rows[index]) };
  const marks = decimalMarks(
    newest,
    first.map(({ column }) => column),
    decimal,
  );
  const sampled = first.map((found) => ({
    ...found,
    values: newest.rows.map((row) => parseNumber(cellAt(row, found.column), marks.of(found.column))),
  }));
  const bar = findBar(sampled);
  if (!bar) return undefined;
  const own = [bar.high, bar.low, ...bar.inside];
  const rest = sampled.filter((column) => !own.includes(column));
  if (findBar(rest)) {
    throw new InputError({
      file: table.file,
      cause: `It seems to hold the open, high, low and close of several assets, starting with ${labelsOf(own)}.`,
      cure: 'Keep one column of closes for each asset, or choose the layout in the reading options.',
    });
  }
  // Among many assets, a few may keep close together by chance.
  return columns.length <= 3 * own.length && (bar.inside.length > 1 || rest.length <= 2) ? { bar, sampled } : undefined;
}

/** Of one asset's columns: the best field by its heading, the only one, or the close of a bar. */
export function bestColumns(candidates: Candidates, overrides: Overrides): Guess<FieldColumn[]> {
  const { table, columns } = candidates;
  const best = bestFields(columns, overrides.kind);
  const isSettled = best[0]?.field === 'adjusted' || columns.every(({ field }) => field);
  const found = best.length > 0 && (isSettled || best[0].field !== 'close') ? undefined : barIn(candidates, overrides);
  const close = found && best.length <= 1 ? closeOf(found.bar, found.sampled) : undefined;
  if (close) return guess([close.value], close.evidence);
  if (best.length > 0) return guess(best, 'of its heading');
  if (columns.length === 1) return guess(columns, 'no other column holds numbers');
  const among = columns.length > 0 ? `: ${labelsOf(columns)}` : '';
  throw new InputError({
    file: table.file,
    cause: found
      ? `It holds one asset's open, high, low and close, and it is not clear which is the close: ${labelsOf(found.bar.inside)}.`
      : `It is not clear which column holds the prices or returns${among}.`,
    cure: 'Choose the price column in the reading options, or head it "Close".',
  });
}
