import { groups, least } from 'd3-array';
import { cellAt, columnLetter } from '../../tables/grid';
import { InputError, info, type Note, warning } from '../../tables/input';
import { nameKey } from '../../tables/names';
import { listed } from '../../tables/wording';
import { columnRoles, type Role } from './column-roles';
import type { Layout } from './data';
import { areFieldsByAsset, areFieldsOfOneAsset, bestFields, type FieldColumn, splitHeading } from './fields';
import type { Overrides } from './overrides';
import { chosenColumn, type SeriesTable } from './series-table';
import { fieldOf, isNameHeading, nameHeadingRank } from './vocabulary';

/** Which columns hold the series, and where their names come from. */
export interface ColumnPlan {
  layout: Layout;
  /** In the long layout there is one, and its asset comes from `nameColumn`. */
  values: FieldColumn[];
  nameColumn?: number;
  notes: Note[];
}

const withRole = (roles: Role[], ...wanted: Role[]): number[] =>
  roles.flatMap((role, column) => (wanted.includes(role) ? [column] : []));

/** A file of one asset is named after it, and so is a sheet. */
function nameFromFile({ grid: { file, sheet } }: SeriesTable): string {
  if (sheet && !/^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|data|prices) ?\d*$/i.test(sheet)) return sheet;
  const name = (sheet ? file.slice(0, -sheet.length - 1) : file).replace(/^.*[/\\]/, '');
  return name.replace(/\.(csv|tsv|tab|txt|xls[xm])$/i, '').replace(/( historical data)?( ?\(\d+\))?$/i, '') || name;
}

function findNameColumn({ rows, header, dateColumn }: SeriesTable, roles: Role[]): number | undefined {
  const { headings } = header;
  const datesRepeat = new Set(rows.map((row) => cellAt(row, dateColumn))).size <= 0.75 * rows.length;
  const rank = (column: number): number => nameHeadingRank(headings[column]);
  const headed = withRole(roles, 'text', 'numbers').filter(
    (column) => isNameHeading(headings[column]) && (datesRepeat || roles[column] === 'text'),
  );
  if (datesRepeat) return least(headed, rank) ?? withRole(roles, 'text')[0];
  return withRole(roles, 'numbers').some((column) => fieldOf(headings[column])) ? least(headed, rank) : undefined;
}

function describeColumns({ header }: SeriesTable, columns: number[]): FieldColumn[] {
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

/** Of one asset's columns: the one that the user chose, or the best field, or the only one. */
function pickColumn(table: SeriesTable, columns: FieldColumn[], { priceColumn, kind }: Overrides): FieldColumn[] {
  if (priceColumn !== undefined) {
    const byField = columns.filter(({ label }) => nameKey(label) === nameKey(priceColumn));
    if (byField.length > 0) return byField;
    const column = chosenColumn(table.file, table.columns, priceColumn);
    if (columns[0]?.asset !== undefined) return columns.filter((found) => found.column === column);
    return [{ column, label: table.columns[column], field: fieldOf(table.columns[column]) }];
  }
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

/** Pairs of a date and a price side by side would be read against the wrong dates. */
function refuseSecondDates(table: SeriesTable, roles: Role[]): void {
  for (const column of withRole(roles.slice(0, roles.lastIndexOf('numbers')), 'other dates')) {
    const row = table.rows.find((found) => cellAt(found, column) !== cellAt(found, table.dateColumn));
    if (!row) continue;
    throw new InputError({
      file: table.file,
      place: table.placeOf(row, column),
      cause: 'This is a second column of dates, and it differs from the first.',
      cure: 'Save each asset with its dates as a file of its own, or choose the one date column in the reading options.',
    });
  }
}

function planWide(table: SeriesTable, roles: Role[], columns: FieldColumn[]): ColumnPlan {
  const values = columns.map(({ column, label }) => ({
    column,
    label,
    asset: label || `Column ${columnLetter(column)}`,
  }));
  const notes = (['text', 'empty', 'bookkeeping'] as const).flatMap((role) => {
    const names = withRole(roles, role).flatMap(
      (column) => table.headings[column] || (role === 'text' ? columnLetter(column) : []),
    );
    if (names.length === 0) return [];
    const why = { text: 'hold text', empty: 'hold no values', bookkeeping: 'are not assets' }[role];
    return [
      (role === 'bookkeeping' ? info : warning)(
        `In ${table.file}, columns that ${why} were left out: ${listed(names)}.`,
      ),
    ];
  });
  if (columns.some(({ label }) => label === '')) {
    notes.push(warning(`In ${table.file}, columns with no heading were named by their letters.`));
  }
  return { layout: table.grid.transposedFrom ? 'across' : 'wide', values, notes };
}

export function planColumns(table: SeriesTable, overrides: Overrides): ColumnPlan {
  const roles = columnRoles(table);
  const chosenName =
    overrides.nameColumn === undefined ? undefined : chosenColumn(table.file, table.columns, overrides.nameColumn);
  const nameColumn = chosenName ?? (table.header.assets ? undefined : findNameColumn(table, roles));
  // A price column full of faulty cells must be reported, not passed over for the next best.
  const isCandidate = (column: number): boolean =>
    column !== nameColumn && (roles[column] === 'numbers' || fieldOf(table.header.headings[column]) !== undefined);
  const columns = describeColumns(table, withRole(roles, 'numbers', 'text').filter(isCandidate));
  if (nameColumn !== undefined)
    return { layout: 'long', values: pickColumn(table, columns, overrides), nameColumn, notes: [] };

  const isByAsset = columns.some(({ asset }) => asset !== undefined);
  const isSingle =
    overrides.priceColumn !== undefined ||
    areFieldsOfOneAsset(columns) ||
    (columns.length === 1 && columns[0].label === '');
  if (!isByAsset && isSingle) {
    const nameOf = ({ label, field }: FieldColumn): string =>
      field || label === '' || areFieldsOfOneAsset(columns) ? nameFromFile(table) : label;
    return {
      layout: 'single',
      values: pickColumn(table, columns, overrides).map((found) => ({ ...found, asset: nameOf(found) })),
      notes: [],
    };
  }
  if (overrides.dateColumn === undefined) refuseSecondDates(table, roles);
  if (!isByAsset) return planWide(table, roles, columns);
  const values = groups(columns, ({ asset }) => asset).flatMap(([, own]) => pickColumn(table, own, overrides));
  const read = new Set(values.map(({ asset }) => asset));
  const lost = [...new Set(table.header.assets)].filter((asset) => asset !== '' && !read.has(asset));
  return {
    layout: 'fields',
    values,
    notes: lost.length > 0 ? [warning(`In ${table.file}, these have no values: ${listed(lost)}.`)] : [],
  };
}
