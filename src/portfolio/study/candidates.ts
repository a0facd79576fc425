import { least, minIndex } from 'd3-array';
import type { Distribution } from './distribution';

type Figures = Pick<Distribution, 'mean' | 'median' | 'sd'>;

const beats = (a: Figures, b: Figures): boolean => a.mean > b.mean && a.median > b.median && a.sd < b.sd;

/** Section 2.4.2.2: those that beat the benchmark on mean, median and risk, less those that another such one beats. */
export function candidates(benchmark: Figures, menu: Figures[]): number[] {
  const kept = [...menu.keys()].filter((index) => beats(menu[index], benchmark));
  return kept.filter((index) => !kept.some((other) => beats(menu[other], menu[index])));
}

/** A readable part of a long menu: the first, the least risky, the last, and a spread by number of holdings. */
export function readableSpread(menu: { held: number; sd: number }[], count: number): number[] {
  if (menu.length <= count) return [...menu.keys()];
  const chosen = new Set([0, minIndex(menu, (entry) => entry.sd), menu.length - 1]);
  const distance = (index: number): number =>
    Math.min(...[...chosen].map((other) => Math.abs(Math.log(menu[index].held / menu[other].held))));
  while (chosen.size < count) {
    const others = [...menu.keys()].filter((index) => !chosen.has(index));
    chosen.add(least(others, (index) => -distance(index)) ?? others[0]);
  }
  return [...chosen].sort((a, b) => a - b);
}
