import type { ReactNode } from 'react';
import { type OutputCell, toCsv } from '../../tables/write';
import { downloadCsv, fileNameOf } from '../download';
import type { Format } from '../format';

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

export function downloadTable(title: string, { columns, rows }: Table): void {
  downloadCsv(
    fileNameOf(title, 'csv'),
    toCsv(
      columns.map((column) => column.label),
      rows,
    ),
  );
}
