import { bin, extent, range } from 'd3-array';

export interface CostBin {
  fromUsd: number;
  toUsd: number;
  /** For each sample, the fraction of its costs that fall in the bin. */
  shares: number[];
}

/** Equal bins shared by several samples, such as the stress tests of two plans. */
export function costHistogram(samplesUsd: number[][], binCount = 30): CostBin[] {
  const [low, high] = extent(samplesUsd.flat());
  if (low === undefined) return [];
  const edges = high > low ? range(1, binCount).map((k) => low + ((high - low) * k) / binCount) : [];
  const binned = samplesUsd.map(bin().domain([low, high]).thresholds(edges));
  return binned[0].map(({ x0 = low, x1 = high }, k) => ({
    fromUsd: x0,
    toUsd: x1,
    shares: binned.map((bins, sample) => bins[k].length / samplesUsd[sample].length),
  }));
}
