import { inverse, Matrix } from 'ml-matrix';
import { InputError } from '../../tables/input';
import { type FactorModel, type Fit, factorModelOf, singleIndex } from '../fit';
import type { PortfolioProblem } from '../problem';
import { dot } from '../vectors';
import { type ShrunkCovariance, shrunkCovariance } from './shrinkage';

/** What a model guards against. The models differ only in this. */
export interface Uncertainty {
  factors: FactorModel;
  /** Each asset's worst-case mean return, before the charge ε u. */
  mean: number[];
  /** Bⱼ: the portfolio's loadings range over the hull of Lx ± ε u Bⱼ. Empty when ε plays no part. */
  directions: number[][];
  /** δᵢ: how far each asset's own beta may be off. */
  betaError?: number[];
  /** Multiplies the factor variance in the objective. */
  varianceScale: number;
  /** Whether the objective counts Σ σᵢ² xᵢ². */
  countsOwnRisk: boolean;
  /** For minimum variance, where it takes the place of the factors and own risks in the objective. */
  covariance?: ShrunkCovariance;
}

/**
 * (2.13): every (α, L) whose least-squares gradient has an ℓ₁ norm of at most ε.
 * The factor rows of (XᵀX / T)⁻¹ are [−Σ⁻¹m, Σ⁻¹]; with one factor, [−m / s², 1 / s²].
 */
function gradientBall(fit: Fit, countsOwnRisk: boolean): Uncertainty {
  const factors = factorModelOf(fit);
  const precision = inverse(new Matrix(factors.covariance)).to2DArray();
  const directions = [precision.map((row) => -dot(row, factors.factorMean)), ...precision];
  return { factors, mean: fit.mean, directions, varianceScale: 1, countsOwnRisk };
}

/** The ω-quantile of F(2, T − 2). */
export const fQuantile = (confidence: number, periods: number): number =>
  ((periods - 2) / 2) * ((1 - confidence) ** (-2 / (periods - 2)) - 1);

/** Goldfarb and Iyengar, on the market alone: γᵢ = σᵢ √(2c / T), δᵢ = γᵢ / s, F = s² T / (T − 1). */
function confidenceRegions({ estimates, mean, counts }: Fit, confidence: number): Uncertainty {
  const { periods, residualSd, marketSd } = estimates;
  const meanError = residualSd.map((sd, i) => {
    const own = counts?.[i] ?? periods;
    return sd * Math.sqrt((2 * fQuantile(confidence, own)) / own);
  });
  return {
    factors: singleIndex(estimates),
    mean: mean.map((value, i) => value - meanError[i]),
    directions: [],
    betaError: meanError.map((error) => error / marketSd),
    varianceScale: periods / (periods - 1),
    countsOwnRisk: true,
  };
}

/** Minimum variance takes the means as they are, and guards against error in the covariance by shrinking it. */
function shrinkageAlone({ fit, sample }: PortfolioProblem): Uncertainty {
  if (!sample) {
    throw new InputError({
      file: 'Minimum variance',
      cause: 'Its covariance is measured on a history of returns, and a table of estimates has none.',
      cure: 'Load prices or returns, or choose another model. Total risk at ε = 0 is the nearest.',
    });
  }
  const covariance = shrunkCovariance(sample, fit.estimates);
  return {
    factors: factorModelOf(fit),
    mean: fit.mean,
    directions: [],
    varianceScale: 1,
    countsOwnRisk: true,
    covariance,
  };
}

export function uncertaintyOf(problem: PortfolioProblem): Uncertainty {
  const { fit, model, confidence } = problem;
  if (model === 'min-variance') return shrinkageAlone(problem);
  if (model === 'goldfarb-iyengar') return confidenceRegions(fit, confidence);
  return gradientBall(fit, model === 'total-risk');
}
