import { randomLcg, randomNormal } from 'd3-random';

/**
 * Standard normal draws that depend only on the seed and the name. Each asset has a stream of its own, so it meets
 * the same scenarios in every portfolio and no matrix of draws need be kept.
 */
export function normalStream(seed: number, name: string): () => number {
  let hash = 0x811c9dc5;
  for (const character of `${seed} ${name}`) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return randomNormal.source(randomLcg((hash >>> 0) / 2 ** 32))();
}
