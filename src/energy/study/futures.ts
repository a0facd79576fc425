import { randomLcg, randomUniform } from 'd3-random';
import { recordOf } from '../record';
import type { UncertainCost } from '../schema/costs';
import { UNCERTAIN_COSTS } from '../schema/costs';
import type { StressSettings } from './results';

/** One level for each kind of cost and one for demand, held over the horizon: −1 is the bottom of the range, 1 the top. */
export type Future = Record<UncertainCost | 'demand', number>;

/** The future in which every forecast is right. */
export const FORECAST: Future = recordOf([...UNCERTAIN_COSTS, 'demand'], () => 0);

/** These are drawn future by future, and any others after them all, so that a new kind of cost changes no seed's draws. */
const DRAWN_FIRST: (keyof Future)[] = ['demand', 'fuel', 'variableOm', 'fixedOm', 'imports'];

/** Independent, uniform levels. They depend on the settings alone, so that every plan meets the same futures. */
export function drawFutures({ futures, seed }: StressSettings): Future[] {
  const level = randomUniform.source(randomLcg(seed))(-1, 1);
  const others = UNCERTAIN_COSTS.filter((kind) => !DRAWN_FIRST.includes(kind));
  const firsts = Array.from({ length: futures }, () => recordOf(DRAWN_FIRST, level));
  return firsts.map((first) => ({ ...first, ...recordOf(others, level) }));
}
