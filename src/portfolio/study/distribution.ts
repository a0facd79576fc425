import { bisectLeft, bisectRight, deviation, quantileSorted } from 'd3-array';
import { average } from '../vectors';

export interface Grid {
  from: number;
  step: number;
  count: number;
}

export interface Tail {
  /** The loss passed by 5% of the returns; positive for a loss. */
  valueAtRisk: number;
  /** The mean loss in the worst 5%. */
  conditionalValueAtRisk: number;
}

/** A summary of simulated or held-out returns. */
export interface Distribution extends Tail {
  mean: number;
  median: number;
  sd: number;
  lowerQuartile: number;
  upperQuartile: number;
  /** The furthest returns within 1.5 interquartile ranges of the box. */
  lowerWhisker: number;
  upperWhisker: number;
  density: number[];
}

const TAIL = 0.05;

const quantileOf = (sorted: Float64Array, share: number): number =>
  quantileSorted(sorted as unknown as number[], share) ?? 0;

export function tailOf(sorted: Float64Array): Tail {
  return {
    valueAtRisk: -quantileOf(sorted, TAIL),
    conditionalValueAtRisk: -average(sorted.subarray(0, Math.ceil(TAIL * sorted.length))),
  };
}

/** A Gaussian kernel estimate from counts on the grid, with Silverman's bandwidth. */
function density(values: Float64Array, sd: number, { from, step, count }: Grid): number[] {
  const bandwidth = Math.max(1.06 * sd * values.length ** -0.2, step / 2);
  const counts = new Map<number, number>();
  for (const value of values) {
    const bin = Math.round((value - from) / step);
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  const reach = Math.ceil((4 * bandwidth) / step);
  const kernel = Array.from({ length: 2 * reach + 1 }, (_, i) =>
    Math.exp(-0.5 * (((i - reach) * step) / bandwidth) ** 2),
  );
  const scale = 1 / (average(kernel) * kernel.length * values.length * step);
  return Array.from({ length: count }, (_, bin) =>
    kernel.reduce((total, weight, i) => total + scale * weight * (counts.get(bin + i - reach) ?? 0), 0),
  );
}

/** Sorts `values` in place. */
export function summarise(values: Float64Array, grid: Grid): Distribution {
  values.sort();
  const [lowerQuartile, median, upperQuartile] = [0.25, 0.5, 0.75].map((share) => quantileOf(values, share));
  const fence = 1.5 * (upperQuartile - lowerQuartile);
  const sd = deviation(values) ?? 0;
  return {
    mean: average(values),
    median,
    sd,
    lowerQuartile,
    upperQuartile,
    lowerWhisker: values[bisectLeft(values, lowerQuartile - fence)],
    upperWhisker: values[bisectRight(values, upperQuartile + fence) - 1],
    ...tailOf(values),
    density: density(values, sd, grid),
  };
}
