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

export function report(title: string, header: string[], rows: string[][]): void {
  console.log(`\n${title}\n`);
  printTable(header, rows);
}

export const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');
