import { least } from 'd3-array';
import { cellAt } from '../../../tables/grid';
import { InputError } from '../../../tables/input';
import { nameKey } from '../../../tables/names';
import { listed } from '../../../tables/wording';
import { chosenColumn, type SeriesTable } from '../1-table';
import type { SeriesKind } from '../overrides';
import { fieldOf, isNameHeading, nameHeadingRank } from '../vocabulary';
import { areFieldsByAsset, bestFields, type FieldColumn, splitHeading } from './fields';
import { type Role, withRole } from './roles';

export function findNameColumn({ rows, header, dateColumn }: SeriesTable, roles: Role[]): number | undefined {
  const { headings } = header;
  const datesRepeat = new Set(rows.map((row) => cellAt(row, dateColumn))).size <= 0.75 * rows.length;
  const rank = (column: number): number => nameHeadingRank(headings[column]);
  const headed = withRole(roles, 'text', 'numbers').filter(
    (column) => isNameHeading(headings[column]) && (datesRepeat || roles[column] === 'text'),
  );
  if (datesRepeat) return least(headed, rank) ?? withRole(roles, 'text')[0];
  return withRole(roles, 'numbers').some((column) => fieldOf(headings[column])) ? least(headed, rank) : undefined;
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
export function chosenColumns(table: SeriesTable, columns: FieldColumn[], name: string): FieldColumn[] {
  const withLabel = (label: string): FieldColumn[] =>
    columns.filter((found) => nameKey(found.label) === nameKey(label));
  if (withLabel(name).length > 0) return withLabel(name);
  const column = chosenColumn(table.file, table.columns, name);
  const { asset, label = table.headings[column] } = columns.find((found) => found.column === column) ?? {};
  return asset === undefined ? [{ column, label, field: fieldOf(label) }] : withLabel(label);
}

/** Of one asset's columns: the best field, or the only one. */
export function bestColumns(table: SeriesTable, columns: FieldColumn[], kind?: SeriesKind): FieldColumn[] {
  const best = bestFields(columns, kind === 'returns');
  if (best.length > 0) return best;
  if (columns.length === 1) return columns;
  throw new InputError({
    file: table.file,
    cause: `It is not clear which column holds the prices or returns${
      columns.length > 0
        ? `: ${listed(
            columns.map(({ label }) => label),
            8,
          )}`
        : ''
    }.`,
    cure: 'Choose the price column in the reading options, or head it "Close".',
  });
}
