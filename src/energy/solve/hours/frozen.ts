import type { Mix } from '../../model/rules/durations';
import type { HourlySystem } from './system';
import { LEAST_BREACH } from './system';

/**
 * With the stores' flows for each MW frozen, the classes serve every step exactly when, for every n, the n highest loads
 * sum to no more than Σₖ min(τₖ, n) Yₖ. Returns the rows that a mix breaks: the worst one between each pair of
 * durations. A row holds for these flows only. It asks for a `margin` more, as a share of demand, so that few rounds settle it.
 */
export function brokenMixRows(system: HourlySystem, flows: Float64Array[], mix: Mix, margin: number): Mix[] {
  const { durations } = system;
  const load = system.loadOf(mix);
  flows.forEach((flow, s) => {
    for (let h = 0; h < load.length; h++) load[h] -= mix.stores[s] * flow[h];
  });
  const sorted = load.toSorted().reverse();
  const rows: Mix[] = [];
  let power = mix.classes.reduce((total, one) => total + one, 0);
  let excess = 0;
  let n = 0;
  durations.forEach((duration, k) => {
    let worst = { n: 0, excess: 0 };
    while (n < duration) {
      excess += sorted[n++] - power;
      if (excess > worst.excess) worst = { n, excess };
    }
    if (worst.n > 0 && worst.excess > LEAST_BREACH * worst.n)
      rows.push(rowOver(system, flows, highestSteps(load, sorted, worst.n), margin));
    power -= mix.classes[k];
  });
  return rows;
}

function highestSteps(load: Float64Array, sorted: Float64Array, n: number): number[] {
  const lowest = sorted[n - 1];
  let ties = n - sorted.indexOf(lowest);
  const steps: number[] = [];
  for (let h = 0; h < load.length; h++) {
    if (load[h] > lowest || (load[h] === lowest && ties-- > 0)) steps.push(h);
  }
  return steps;
}

function rowOver(
  { demand, weather, durations }: HourlySystem,
  flows: Float64Array[],
  steps: number[],
  margin: number,
): Mix {
  const meanOf = (series: Float64Array): number => {
    let total = 0;
    for (const h of steps) total += series[h];
    return total / steps.length;
  };
  const classes = durations.map((duration) => Math.min(duration, steps.length) / steps.length);
  return {
    demand: -meanOf(demand) - margin,
    weather: weather.map(meanOf),
    stores: flows.map(meanOf),
    classes,
  };
}
