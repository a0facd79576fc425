import { max } from 'd3-array';
import type { Scenario } from '../scenario';

/** What 1 stands for inside the solver. Prices in $/MWh and $/kW keep their values at every scale. */
export interface Scale {
  mw: number;
  mwh: number;
  usd: number;
  description: string;
}

const SCALES: Scale[] = [
  { mw: 1e3, mwh: 1e6, usd: 1e6, description: 'GW, TWh and millions of dollars' },
  { mw: 1, mwh: 1e3, usd: 1e3, description: 'MW, GWh and thousands of dollars' },
  { mw: 1e-3, mwh: 1, usd: 1, description: 'kW, MWh and dollars' },
];

/** The solver's tolerances are absolute, so a region that uses under 1 TWh a year gets smaller units. */
export function scaleOf({ years }: Scenario): Scale {
  const peakMwh = max(years, ({ demandMwh }) => demandMwh) ?? 0;
  return SCALES.find(({ mwh }) => peakMwh >= mwh) ?? SCALES[2];
}

/**
 * Ten thousand times the region's demand, or its largest unit. A limit this high gets no row, because whole numbers
 * with huge bounds can keep HiGHS past its time limit. The checker still holds every plan to it.
 */
export function outOfReachMw({ years, technologies }: Scenario): number {
  const averageMw = (max(years, ({ demandMwh }) => demandMwh) ?? 0) / 8760;
  return 1e4 * Math.max(averageMw, max(technologies, ({ unitSizeMw }) => unitSizeMw) ?? 0);
}
