import { groups } from 'd3-array';
import { simplifyDate } from '../../../tables/date-formats';
import { cellAt, columnLetter } from '../../../tables/grid';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { InputError, info, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import { chosenColumn, type SeriesTable } from '../1-table';
import type { Days } from '../1-table/days';
import type { Overrides, SeriesKind } from '../overrides';
import { fieldOf } from '../vocabulary';
import { bestColumns, chosenColumns, describeColumns, findNameColumn } from './choose';
import type { FieldColumn } from './fields';
import { planSingle, whySingle } from './one-asset';
import type { ColumnPlan } from './plan';
import { columnRoles, type Role, withRole } from './roles';

/** A fund's table of a row for each year and a column for each month is one series, not twelve. */
function refuseMonthsAcross({ file }: SeriesTable, columns: FieldColumn[]): void {
  const months = new Set(columns.map(({ label }) => simplifyDate(label)).filter((text) => /^m\d\d?$/.test(text)));
  if (months.size < 9) return;
  throw new InputError({
    file,
    cause: 'Its columns are the months of each year, not assets.',
    cure: 'Give a row for each month, with its date and its value.',
  });
}

/** Dates among the assets that form no even blocks: it is not clear which values they go with. */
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
  if (columns.length === 0) {
    const cure =
      'Give a column of prices or returns for each asset, or choose the price column in the reading options.';
    throw new InputError({ file: table.file, cause: 'It has dates, but no column of values.', cure });
  }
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
  const layout = table.grid.transposedFrom ? 'across' : 'wide';
  return { layout: guess(layout, 'nothing shows them to be fields of one asset'), values, notes };
}

/** An asset that has only returns cannot stand beside prices, nor the other way round. */
function planFields(
  { file, header, headings }: SeriesTable,
  picked: Guess<FieldColumn[]>,
  kind?: SeriesKind,
): ColumnPlan {
  const returns = picked.value.filter(({ field }) => field === 'return');
  const prices = picked.value.filter(({ field }) => field !== 'return');
  const readsReturns = prices.length === 0 || (kind === 'returns' && returns.length > 0);
  const [values, others] = readsReturns ? [returns, prices] : [prices, returns];
  const read = new Set(picked.value.map(({ asset }) => asset));
  const lost = [...new Set(header.assets)].filter((asset) => asset !== '' && !read.has(asset));
  const notes = lost.length > 0 ? [warning(`In ${file}, these have no values: ${listed(lost)}.`)] : [];
  if (others.length > 0) {
    const names = listed(others.map(({ column }) => headings[column]));
    notes.push(
      warning(
        `${file} mixes prices and returns. It was read as ${readsReturns ? 'returns' : 'prices'}, so these were left out: ${names}.`,
      ),
    );
  }
  return {
    layout: guess('fields', 'the headings name an asset and a field'),
    values,
    valueEvidence: picked.evidence,
    notes,
  };
}

/** Stage 2: which columns hold the series, and where their names come from. */
export function planColumns(table: SeriesTable, days: Days, overrides: Overrides): ColumnPlan {
  const { file, header } = table;
  const roles = columnRoles(table);
  if (overrides.layout === 'wide') {
    const all = withRole(roles, 'numbers').map((column) => ({ column, label: table.headings[column] }));
    const plan = planWide(table, roles, all);
    return { ...plan, layout: chosen(plan.layout.value) };
  }

  const mayBeLong = !header.assets && table.dateColumns.length === 1;
  const guessedName = (): Guess<number> | undefined => (mayBeLong ? findNameColumn(table, roles) : undefined);
  const nameColumn =
    overrides.nameColumn === undefined
      ? guessedName()
      : chosen(chosenColumn(file, table.columns, overrides.nameColumn));
  // A price column full of faulty cells must be reported, not passed over for the next best.
  const isCandidate = (column: number): boolean =>
    column !== nameColumn?.value && (roles[column] === 'numbers' || fieldOf(header.headings[column]) !== undefined);
  const columns = describeColumns(table, withRole(roles, 'numbers', 'text').filter(isCandidate));
  const candidates = { table, columns, rows: days.of(table.dateColumn).rows };
  const given = overrides.priceColumn === undefined ? undefined : chosenColumns(table, columns, overrides.priceColumn);

  if (nameColumn) {
    const nameIn = (index: number): string => cellAt(table.rows[index], nameColumn.value);
    const rows = candidates.rows.filter((index) => nameIn(index) === nameIn(0));
    const { value: values, evidence } = given ?? bestColumns({ ...candidates, rows }, overrides);
    return {
      layout: guess('long', 'a column names the assets'),
      values,
      valueEvidence: evidence,
      nameColumn,
      notes: [],
    };
  }

  const isByAsset = columns.some(({ asset }) => asset !== undefined);
  const single = isByAsset ? undefined : whySingle(candidates, overrides);
  if (single) return planSingle(table, columns, given ?? bestColumns(candidates, overrides), single);
  if (overrides.dateColumn === undefined) refuseSecondDates(table, roles);
  if (!isByAsset) {
    refuseMonthsAcross(table, columns);
    return planWide(table, roles, columns);
  }
  if (given) return planFields(table, given, overrides.kind);
  const picks = groups(columns, ({ asset }) => asset).map(([, own]) =>
    bestColumns({ table, columns: own, rows: days.of(own[0].column).rows }, overrides),
  );
  return planFields(
    table,
    guess(
      picks.flatMap(({ value }) => value),
      picks[0].evidence,
    ),
    overrides.kind,
  );
}
