import Papa from 'papaparse';

export type OutputCell = string | number | null | undefined;

/** CSV with full-precision numbers. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(header: string[], rows: OutputCell[][]): string {
  return `${Papa.unparse([header, ...rows], { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}
