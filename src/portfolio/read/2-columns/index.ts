import { groups } from 'd3-array';
import { cellAt, columnLetter } from '../../../tables/grid';
import { InputError, info, type Note, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import { chosenColumn, type SeriesTable } from '../1-table';
import type { Layout } from '../data';
import type { Overrides } from '../overrides';
import { fieldOf } from '../vocabulary';
import { bestColumns, chosenColumns, describeColumns, findNameColumn } from './choose';
import { areFieldsOfOneAsset, type FieldColumn } from './fields';
import { columnRoles, type Role, withRole } from './roles';

/** Which columns hold the series, and where their names come from. */
export interface ColumnPlan {
  layout: Layout;
  /** In the long layout there is one, and its asset comes from `nameColumn`. */
  values: FieldColumn[];
  nameColumn?: number;
  notes: Note[];
}

/** A file of one asset is named after it, and so is a sheet. */
function nameFromFile({ grid: { file, sheet } }: SeriesTable): string {
  if (sheet && !/^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|data|prices) ?\d*$/i.test(sheet)) return sheet;
  const name = (sheet ? file.slice(0, -sheet.length - 1) : file).replace(/^.*[/\\]/, '');
  return name.replace(/\.(csv|tsv|tab|txt|xls[xm])$/i, '').replace(/( historical data)?( ?\(\d+\))?$/i, '') || name;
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

function planSingle(table: SeriesTable, columns: FieldColumn[], picked: FieldColumn[]): ColumnPlan {
  const [{ label, field }] = picked;
  const asset = field || label === '' || areFieldsOfOneAsset(columns) ? nameFromFile(table) : label;
  const unknown = columns.filter((found) => !found.field && found.label !== label).map((found) => found.label);
  const text = `${table.file} was read as one asset, so these columns went unused: ${listed(unknown)}.`;
  return {
    layout: 'single',
    values: picked.map((found) => ({ ...found, asset })),
    notes: unknown.length > 0 ? [info(text)] : [],
  };
}

function planFields({ file, header }: SeriesTable, values: FieldColumn[]): ColumnPlan {
  const read = new Set(values.map(({ asset }) => asset));
  const lost = [...new Set(header.assets)].filter((asset) => asset !== '' && !read.has(asset));
  return {
    layout: 'fields',
    values,
    notes: lost.length > 0 ? [warning(`In ${file}, these have no values: ${listed(lost)}.`)] : [],
  };
}

export function planColumns(table: SeriesTable, overrides: Overrides): ColumnPlan {
  const { priceColumn, kind } = overrides;
  const roles = columnRoles(table);
  const chosenName =
    overrides.nameColumn === undefined ? undefined : chosenColumn(table.file, table.columns, overrides.nameColumn);
  const nameColumn = chosenName ?? (table.header.assets ? undefined : findNameColumn(table, roles));
  // A price column full of faulty cells must be reported, not passed over for the next best.
  const isCandidate = (column: number): boolean =>
    column !== nameColumn && (roles[column] === 'numbers' || fieldOf(table.header.headings[column]) !== undefined);
  const columns = describeColumns(table, withRole(roles, 'numbers', 'text').filter(isCandidate));
  const chosen = priceColumn === undefined ? undefined : chosenColumns(table, columns, priceColumn);
  const pick = (): FieldColumn[] =>
    chosen ?? groups(columns, ({ asset }) => asset).flatMap(([, own]) => bestColumns(table, own, kind));
  if (nameColumn !== undefined) {
    return { layout: 'long', values: chosen ?? bestColumns(table, columns, kind), nameColumn, notes: [] };
  }

  const isByAsset = columns.some(({ asset }) => asset !== undefined);
  const isSingle = chosen || areFieldsOfOneAsset(columns) || (columns.length === 1 && columns[0].label === '');
  if (!isByAsset && isSingle) return planSingle(table, columns, pick());
  if (overrides.dateColumn === undefined) refuseSecondDates(table, roles);
  return isByAsset ? planFields(table, pick()) : planWide(table, roles, columns);
}
