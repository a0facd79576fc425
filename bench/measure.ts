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

/** Such as "0.36 (0.34 to 0.41)". */
export function medianAndRange(values: number[], digits = 0): string {
  const [least = Number.NaN, most = Number.NaN] = extent(values);
  return `${medianOf(values).toFixed(digits)} (${least.toFixed(digits)} to ${most.toFixed(digits)})`;
}

/** The same for timings, with their unit. */
export const withRange = (timesMs: number[], unit: 's' | 'ms' = 's'): string =>
  unit === 's'
    ? `${medianAndRange(
        timesMs.map((ms) => ms / 1000),
        2,
      )} s`
    : `${medianAndRange(timesMs)} ms`;

export function report(title: string, header: string[], rows: string[][]): void {
  console.log(`\n${title}\n`);
  printTable(header, rows);
}

export const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');
