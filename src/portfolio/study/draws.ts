import { randomLcg, randomNormal } from 'd3-random';

function stateOf(seed: number, name: string): number {
  let hash = 0x811c9dc5;
  for (const character of `${seed} ${name}`) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/**
 * Standard normal draws that depend only on the seed and the name. Each asset has a stream of its own, so it meets
 * the same scenarios in every portfolio and no matrix of draws need be kept.
 */
export function normalStream(seed: number, name: string): () => number {
  return randomNormal.source(randomLcg(stateOf(seed, name) / 2 ** 32))();
}

const advance = (state: number): number => (Math.imul(state, 1664525) + 1013904223) | 0;

/** The first draws of `normalStream`, by the same polar method. A plain loop is four times as fast in a browser. */
export function fillWithNormals(into: Float64Array, seed: number, name: string): void {
  let state = stateOf(seed, name) | 0;
  for (let filled = 0; filled < into.length; ) {
    const between = advance(state);
    state = advance(between);
    const x = (between >>> 0) / 2 ** 31 - 1;
    const y = (state >>> 0) / 2 ** 31 - 1;
    const square = x * x + y * y;
    if (square === 0 || square > 1) continue;
    const stretch = Math.sqrt((-2 * Math.log(square)) / square);
    into[filled++] = y * stretch;
    if (filled < into.length) into[filled++] = x * stretch;
  }
}
