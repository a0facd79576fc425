import { extent, median } from 'd3-array';
import { printTable } from '../src/cli/output';

export interface Timed<Result> {
  result: Result;
  ms: number;
}

export function timed<Result>(work: () => Result): Timed<Result> {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

export async function timedAsync<Result>(work: () => Promise<Result>): Promise<Timed<Result>> {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

export const medianOf = (values: number[]): number => median(values) ?? Number.NaN;

/** The median of some timings and their range, such as "0.36 s (0.34 to 0.41)". */
export function withRange(timesMs: number[], unit: 's' | 'ms' = 's'): string {
  const figure = (ms = Number.NaN): string => (unit === 's' ? (ms / 1000).toFixed(2) : ms.toFixed(0));
  const [least, most] = extent(timesMs);
  return `${figure(medianOf(timesMs))} ${unit} (${figure(least)} to ${figure(most)})`;
}

export function report(title: string, header: string[], rows: string[][]): void {
  console.log(`\n${title}\n`);
  printTable(header, rows);
}

export const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');
