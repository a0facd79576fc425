import { max } from 'd3-array';
import type { Scenario } from '../scenario';

/** The largest production credit of year t, or 0. */
export function creditUsdPerMwh({ technologies }: Scenario, t: number): number {
  return Math.max(0, max(technologies, ({ years }) => -years[t].variableOmUsdPerMwh) ?? 0);
}
