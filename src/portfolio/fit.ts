import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../tables/input';
import type { Estimates } from './estimates';
import { countPresent, type Factors, type History, periodsPerYearOf } from './history';
import { average, dot } from './vectors';

/** Returns as riskFree + α + loadings · factors + residual. The single-index model has the market as its factor. */
export interface FactorModel {
  names: string[];
  factorMean: number[];
  /** Σ, the population covariance of the factors. */
  covariance: number[][];
  riskFree: number;
  alpha: number[];
  /** For each factor, every asset's loading. */
  loadings: number[][];
  residualSd: number[];
}

/** All that the models know of the assets. */
export interface Fit {
  estimates: Estimates;
  /** μᵢ, the mean total return. For the periods that an asset lacks, its regression stands in. */
  mean: number[];
  /** Only with histories of their own: the number of returns behind each asset's estimates. */
  counts?: number[];
  /** Only with a factor file. */
  factors?: FactorModel;
}

export function singleIndex({ alpha, beta, residualSd, marketMean, marketSd }: Estimates): FactorModel {
  const covariance = [[marketSd ** 2]];
  return { names: ['Market'], factorMean: [marketMean], covariance, riskFree: 0, alpha, loadings: [beta], residualSd };
}

export const factorModelOf = (fit: Fit): FactorModel => fit.factors ?? singleIndex(fit.estimates);

/** μᵢ = αᵢ + βᵢ m */
export function fitOf(estimates: Estimates): Fit {
  return { estimates, mean: estimates.alpha.map((alpha, i) => alpha + estimates.beta[i] * estimates.marketMean) };
}

function invert(covariance: number[][], names: string[]): number[][] {
  const cholesky = new CholeskyDecomposition(new Matrix(covariance));
  // The k-th pivot is the part of factor k that the factors before it do not explain.
  const redundant = names.findIndex(
    (_, k) => !(cholesky.lowerTriangularMatrix.get(k, k) > Math.max(1e-10, 1e-6 * Math.sqrt(covariance[k][k]))),
  );
  if (redundant >= 0) {
    throw new InputError({
      file: names[redundant],
      cause:
        'Over the fitted periods this series is flat, or repeats other factors, so no loading can be fitted on it.',
      cure: 'Choose other dates or a longer window, or leave the series out.',
    });
  }
  return cholesky.solve(Matrix.eye(names.length)).to2DArray();
}

/** Least squares of each asset's returns, less the risk-free rate, on the factors. σᵢ² = RSS / (T − K − 1). */
function regressComplete(returns: Float64Array[], { names, returns: series, riskFree }: Factors): FactorModel {
  const periods = series[0].length;
  if (periods < names.length + 2) {
    throw new InputError({
      file: names.join(', '),
      cause: `${periods} returns are too few to fit ${names.length === 1 ? 'a beta' : `${names.length} factors`}.`,
      cure: `Use at least ${names.length + 2} periods.`,
    });
  }
  const factorMean = series.map(average);
  const centred = series.map((values, k) => values.map((value) => value - factorMean[k]));
  const covariance = centred.map((row) => centred.map((column) => dot(row, column) / periods));
  const inverse = invert(covariance, names);
  const fits = returns.map((total) => {
    const excess = riskFree ? total.map((value, t) => value - riskFree[t]) : total;
    const mean = average(excess);
    const covariances = centred.map((factor) => dot(factor, excess) / periods);
    const loadings = inverse.map((row) => dot(row, covariances));
    let squares = 0;
    for (let t = 0; t < periods; t++) {
      let residual = excess[t] - mean;
      for (let k = 0; k < loadings.length; k++) residual -= loadings[k] * centred[k][t];
      squares += residual * residual;
    }
    const residualSd = Math.sqrt(squares / (periods - names.length - 1));
    return { loadings, alpha: mean - dot(loadings, factorMean), residualSd };
  });
  return {
    names,
    factorMean,
    covariance,
    riskFree: riskFree ? average(riskFree) : 0,
    alpha: fits.map((fit) => fit.alpha),
    loadings: names.map((_, k) => fits.map((fit) => fit.loadings[k])),
    residualSd: fits.map((fit) => fit.residualSd),
  };
}

/** As `regressComplete`, with each asset on the periods that it has. The factors' moments are those of all periods. */
function regress(returns: Float64Array[], factors: Factors): FactorModel {
  const model = regressComplete(returns, factors);
  returns.forEach((series, asset) => {
    if (countPresent(series) === series.length) return;
    const present = (values: Float64Array): Float64Array => values.filter((_, t) => !Number.isNaN(series[t]));
    const own = regressComplete([present(series)], {
      names: factors.names,
      returns: factors.returns.map(present),
      riskFree: factors.riskFree && present(factors.riskFree),
    });
    model.alpha[asset] = own.alpha[0];
    model.residualSd[asset] = own.residualSd[0];
    for (const [k, loadings] of model.loadings.entries()) loadings[asset] = own.loadings[k][0];
  });
  return model;
}

/** Fits on the periods from `start` up to, not including, `end`. */
export function fitHistory(history: History, start = 0, end = history.dates.length): Fit {
  const cut = (series: Float64Array): Float64Array => series.subarray(start, end);
  const returns = history.returns.map(cut);
  const index = regress(returns, { names: [history.marketName], returns: [cut(history.market)] });
  const fit = fitOf({
    assets: history.assets,
    alpha: index.alpha,
    beta: index.loadings[0],
    residualSd: index.residualSd,
    marketMean: index.factorMean[0],
    marketSd: Math.sqrt(index.covariance[0][0]),
    periods: end - start,
    periodsPerYear: periodsPerYearOf(history),
  });
  if (history.minHistory) fit.counts = returns.map(countPresent);
  if (!history.factors) return fit;
  const { names, returns: series, riskFree } = history.factors;
  const factors = regress(returns, { names, returns: series.map(cut), riskFree: riskFree && cut(riskFree) });
  const mean = fit.mean.map((singleIndexMean, asset) => {
    if (countPresent(returns[asset]) === end - start) return singleIndexMean;
    const loadings = factors.loadings.map((factor) => factor[asset]);
    return factors.riskFree + factors.alpha[asset] + dot(loadings, factors.factorMean);
  });
  return { ...fit, mean, factors };
}
