import { info, type Note, warning } from '../../../tables/input';
import { isNumber } from '../../../tables/numbers';
import { listed } from '../../../tables/wording';
import type { SeriesTable } from '../1-table';
import { DROPPED } from '../1-table/dropped-rows';
import type { DroppedRows } from '../data';
import type { RawSeries } from './raw-series';

/** Rows that the user might have expected to count. */
function droppedNotes(file: string, dropped: DroppedRows[]): Note[] {
  return dropped
    .filter(({ reason }) => reason !== DROPPED.title && reason !== DROPPED.laterTable)
    .map(({ reason, count, rows }) =>
      info(`In ${file}, ${count === 1 ? 'row' : 'rows'} ${listed(rows, 5, count)} went unused: ${reason}.`),
    );
}

function gapNotes(file: string, series: RawSeries[]): Note[] {
  const empty = series.filter(({ days }) => days.length === 0).map(({ name }) => name);
  const gappy = series
    .filter(({ days, missing }) => days.length > 0 && missing > 0)
    .map(({ name, missing }) => `${name} (${missing})`);
  return [
    ...(empty.length > 0 ? [warning(`In ${file}, these have no values and were left out: ${listed(empty)}.`)] : []),
    ...(gappy.length > 0 && series.length > 1
      ? [info(`In ${file}, missing values were left out, not filled: ${listed(gappy)}.`)]
      : []),
  ];
}

/** A cell lost from the middle of a row moves the later ones under the wrong headings. */
function shortRowNotes({ file, rows, dateColumn, dateColumns }: SeriesTable, series: RawSeries[]): Note[] {
  if (dateColumns.length > 1) return [];
  const lastColumn = Math.max(dateColumn, ...series.map(({ column }) => column));
  const short = rows.filter(({ cells }) => cells.length <= lastColumn && cells.some(isNumber));
  if (short.length === 0) return [];
  const numbers = listed(short.map(({ number }) => number));
  return [
    warning(
      `In ${file}, these rows stop short, so check that their values stand under the right headings: ${numbers}.`,
    ),
  ];
}

/** Tells of the rows, the cells and the series that gave no value. */
export const omissionNotes = (table: SeriesTable, series: RawSeries[]): Note[] => [
  ...droppedNotes(table.file, table.dropped.list()),
  ...gapNotes(table.file, series),
  ...shortRowNotes(table, series),
];
