import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { type FactorModel, type Fit, factorModelOf } from '../fit';
import { type Holding, weighted } from '../holdings';
import { dot, quadraticForm } from '../vectors';
import { type Distribution, type Grid, summarise } from './distribution';
import { fillWithNormals, normalStream } from './draws';
import type { SimulationSettings } from './simulation-settings';

/** Portfolios are simulated in batches of at most this many returns in all (32 MB). */
const BATCH_VALUES = 4_000_000;
const GRID_POINTS = 161;

export interface Simulation {
  /** The returns at which every density is given. */
  grid: number[];
  distributions: Distribution[];
}

/** mean = μ·x;  variance = bᵀΣb + Σ xᵢ² (σᵢ² + spread² (αᵢ² + Σₖ Lₖᵢ² E[fₖ²])), for fresh draws in each scenario. */
export function exactMoments(fit: Fit, holdings: Holding[], spread: number): { mean: number; sd: number } {
  const { loadings, covariance, factorMean, alpha, residualSd } = factorModelOf(fit);
  let variance = quadraticForm(
    covariance,
    loadings.map((row) => weighted(holdings, row)),
  );
  const factorSquares = factorMean.map((mean, k) => covariance[k][k] + mean ** 2);
  for (const { asset, weight } of holdings) {
    const drawn =
      alpha[asset] ** 2 +
      dot(
        factorSquares,
        loadings.map((row) => row[asset] ** 2),
      );
    variance += weight ** 2 * (residualSd[asset] ** 2 + spread ** 2 * drawn);
  }
  return { mean: weighted(holdings, fit.mean), sd: Math.sqrt(variance) };
}

function drawFactors({ covariance, factorMean }: FactorModel, { scenarios, seed }: SimulationSettings): Float64Array[] {
  const mix = new CholeskyDecomposition(new Matrix(covariance)).lowerTriangularMatrix.to2DArray();
  const normal = normalStream(seed, 'factors');
  const factors = factorMean.map(() => new Float64Array(scenarios));
  const z = factorMean.map(() => 0);
  for (let s = 0; s < scenarios; s++) {
    for (let k = 0; k < z.length; k++) {
      z[k] = normal();
      factors[k][s] = factorMean[k] + dot(mix[k], z);
    }
  }
  return factors;
}

/**
 * rᵢ = αᵢ(1 + spread z) + Σₖ Lₖᵢ(1 + spread zₖ) fₖ + σᵢ z′. With fresh draws the errors are, given f, independent
 * normals, so one draw with their summed variance stands for them all.
 */
function drawAsset(
  into: Float64Array,
  model: FactorModel,
  asset: number,
  factors: Float64Array[],
  normals: Float64Array,
  { spread, redraw }: SimulationSettings,
): void {
  let used = 0;
  const drawn = (value: number): number => (redraw === 'once' ? value * (1 + spread * normals[used++]) : value);
  const fresh = redraw === 'once' ? 0 : spread ** 2;
  const alpha = drawn(model.alpha[asset]);
  const loadings = model.loadings.map((row) => drawn(row[asset]));
  const ownVariance = model.residualSd[asset] ** 2 + fresh * alpha ** 2;
  for (let s = 0; s < into.length; s++) {
    let mean = model.riskFree + alpha;
    let variance = ownVariance;
    for (let k = 0; k < loadings.length; k++) {
      const part = loadings[k] * factors[k][s];
      mean += part;
      variance += fresh * part * part;
    }
    into[s] = mean + Math.sqrt(variance) * normals[used + s];
  }
}

function gridFor(fit: Fit, portfolios: Holding[][], spread: number): Grid {
  const moments = portfolios.map((holdings) => exactMoments(fit, holdings, spread));
  const reach = (sd: number): number => Math.max(3.5 * sd, 1e-6);
  const from = Math.min(...moments.map(({ mean, sd }) => mean - reach(sd)));
  const to = Math.max(...moments.map(({ mean, sd }) => mean + reach(sd)));
  return { from, step: (to - from) / (GRID_POINTS - 1), count: GRID_POINTS };
}

/** Section 2.4.2: one period's return of each portfolio, all on the same scenarios. */
export function simulate(
  fit: Fit,
  portfolios: Holding[][],
  settings: SimulationSettings,
  onPortfolio?: (done: number) => void,
): Simulation {
  if (portfolios.length === 0) return { grid: [], distributions: [] };
  const model = factorModelOf(fit);
  const factors = drawFactors(model, settings);
  const grid = gridFor(fit, portfolios, settings.spread);
  const returns = new Float64Array(settings.scenarios);
  const normals = new Float64Array(settings.scenarios + 1 + factors.length);
  const batchSize = Math.min(portfolios.length, Math.ceil(BATCH_VALUES / settings.scenarios));
  const totals = Array.from({ length: batchSize }, () => new Float64Array(settings.scenarios));
  const distributions: Distribution[] = [];
  while (distributions.length < portfolios.length) {
    const batch = portfolios.slice(distributions.length, distributions.length + batchSize);
    const holders = fit.mean.map((): { total: Float64Array; weight: number }[] => []);
    batch.forEach((holdings, index) => {
      for (const { asset, weight } of holdings) holders[asset].push({ total: totals[index], weight });
      totals[index].fill(0);
    });
    holders.forEach((shares, asset) => {
      if (shares.length === 0) return;
      fillWithNormals(normals, settings.seed, `asset ${fit.estimates.assets[asset]}`);
      drawAsset(returns, model, asset, factors, normals, settings);
      for (const { total, weight } of shares) for (let s = 0; s < total.length; s++) total[s] += weight * returns[s];
    });
    for (const total of totals.slice(0, batch.length)) {
      distributions.push(summarise(total, grid));
      onPortfolio?.(distributions.length);
    }
  }
  return { grid: Array.from({ length: grid.count }, (_, index) => grid.from + index * grid.step), distributions };
}
