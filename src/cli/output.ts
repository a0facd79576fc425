import { writeFileSync } from 'node:fs';
import { InputError, type Note } from '../tables/input';

export const EXIT = { solved: 0, fault: 1, badInput: 2, infeasible: 3, noPlan: 4 } as const;

export function printJson(value: object): void {
  console.log(JSON.stringify(value, null, 2));
}

export function printNotes(notes: Note[]): void {
  for (const { level, text } of notes) console.error(`${level === 'warning' ? 'Warning' : 'Note'}: ${text}`);
}

/** Prints aligned columns: the first `textColumns` to the left, the others to the right. */
export function printTable(header: string[], rows: string[][], textColumns = 1): void {
  const lines = [header, ...rows].map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, ' ')));
  const widths = header.map((_, column) => lines.reduce((width, row) => Math.max(width, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  console.log(lines.map((row) => row.map(pad).join('  ').trimEnd()).join('\n'));
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new InputError({
      file: path,
      cause: `It cannot be written (${(error as NodeJS.ErrnoException).code}).`,
      cure: 'Name a file in a folder that exists and that you may write to.',
    });
  }
  console.error(`Wrote ${path}`);
}
