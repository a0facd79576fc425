import type { ReactNode } from 'react';
import { type OutputCell, toCsv } from '../../tables/write';
import { downloadCsv, fileNameOf } from '../download';
import type { Format } from '../format';
import type { Axis } from './axes';

export interface TableColumn {
  label: string;
  /** A column with a format holds numbers. The CSV has them unrounded, with percentages as fractions. */
  format?: Format;
  /** Draws the cell, given its text and the index of its row. */
  render?: (text: string, row: number) => ReactNode;
}

export interface Table {
  columns: TableColumn[];
  rows: OutputCell[][];
}

/** A row for each x, and a column for each series. */
export function seriesTable(
  x: Axis,
  y: Axis,
  xs: number[],
  series: { label: string; values: (number | null)[] }[],
): Table {
  return {
    columns: [
      { label: x.label, format: x.format },
      ...series.map(({ label }) => ({ label: `${label}: ${y.label}`, format: y.format })),
    ],
    rows: xs.map((value, index) => [x.asText ? x.format(value) : value, ...series.map(({ values }) => values[index])]),
  };
}

export function downloadTable(title: string, { columns, rows }: Table): void {
  downloadCsv(
    fileNameOf(title, 'csv'),
    toCsv(
      columns.map((column) => column.label),
      rows,
    ),
  );
}
