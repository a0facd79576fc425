import { randomLcg, randomUniform } from 'd3-random';
import type { UncertainCost } from '../schema/costs';
import type { StressSettings } from './results';

/** One level for each kind of cost and one for demand, held over the horizon: −1 is the bottom of the range, 1 the top. */
export type Future = Record<UncertainCost | 'demand', number>;

/** Independent, uniform levels. They depend on the settings alone, so that every plan meets the same futures. */
export function drawFutures({ futures, seed }: StressSettings): Future[] {
  const level = randomUniform.source(randomLcg(seed))(-1, 1);
  return Array.from({ length: futures }, () => ({
    demand: level(),
    fuel: level(),
    variableOm: level(),
    fixedOm: level(),
    imports: level(),
  }));
}
