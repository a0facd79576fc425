import type { Estimates } from './estimates';
import type { Fit } from './fit';
import type { Frequency, History } from './history';
import { DEFAULT_CONFIDENCE, type Limits, type Model, type PortfolioProblem } from './problem';
import { normalStream } from './study/draws';

/** Seeded, made-up returns with a market and `extraFactors` further factors, at the scale of real stocks. */
export function madeUpMarket(
  count: number,
  periods: number,
  seed: number,
  frequency: Frequency = 'monthly',
  extraFactors = 0,
): History {
  const normal = normalStream(seed, 'market');
  const time = frequency === 'daily' ? 1 / 21 : 1;
  const series = (mean: number, sd: number): Float64Array =>
    Float64Array.from({ length: periods }, () => mean * time + sd * Math.sqrt(time) * normal());
  const factors = [series(0.013, 0.038), ...Array.from({ length: extraFactors }, () => series(0.001, 0.025))];
  const returns = Array.from({ length: count }, () => {
    const loadings = factors.map((_, k) => (k === 0 ? 1 : 0) + 0.4 * normal());
    return series(0.002 + 0.004 * normal(), 0.06 * Math.exp(0.3 * normal())).map((own, t) =>
      loadings.reduce((total, loading, k) => total + loading * factors[k][t], own),
    );
  });
  return {
    assets: returns.map((_, i) => `S${i}`),
    dates: Array.from({ length: periods }, (_, t) => new Date(Date.UTC(2000, t, 1)).toISOString().slice(0, 10)),
    returns,
    market: factors[0],
    marketName: 'Market',
    frequency,
    factors: extraFactors > 0 ? { names: factors.map((_, k) => `F${k}`), returns: factors } : undefined,
    notes: [],
  };
}

/** Assets A, B, C… given as [α, β, σ], in a market with m = 0.01 and s = 0.05. */
export function smallEstimates(rows: [number, number, number][]): Estimates {
  return {
    assets: rows.map((_, i) => String.fromCharCode(65 + i)),
    alpha: rows.map((row) => row[0]),
    beta: rows.map((row) => row[1]),
    residualSd: rows.map((row) => row[2]),
    marketMean: 0.01,
    marketSd: 0.05,
    periods: 120,
    periodsPerYear: 12,
  };
}

export function problemOf(fit: Fit, model: Model = 'robust', limits: Limits = {}): PortfolioProblem {
  return { fit, model, confidence: DEFAULT_CONFIDENCE, limits };
}
