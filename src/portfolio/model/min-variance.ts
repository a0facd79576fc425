import { atLeast, equalTo, type Program } from '../../solver/program';
import type { Session } from '../../solver/session';
import type { Cut } from '../../solver/tangents';
import type { PortfolioProblem, Target } from '../problem';
import type { Formulation } from './formulation';
import type { ShrunkCovariance } from './shrinkage';
import { perAsset, weightsProgram } from './weights';

/**
 * Minimum variance, with a column yₜ for each period in place of a matrix of assets by assets:
 *
 *     minimise    Σ yₜ² + Σ ownᵢ xᵢ² / s²
 *     subject to  yₜ = √scale dₜ·x / s,  μ·x ≥ w,  Σ xᵢ = 1,  x ≥ 0
 *
 * Dividing by the market's standard deviation s keeps the objective near 1 at any frequency.
 */
export class MinVarianceFormulation implements Formulation {
  readonly program: Program;
  private readonly returnRow: number;
  private readonly unit: number;

  constructor({ fit, limits }: PortfolioProblem, { deviations, scale, own }: ShrunkCovariance, target: Target) {
    const program = weightsProgram(fit.estimates.assets, limits);
    this.program = program;
    this.unit = fit.estimates.marketSd;
    own.forEach((variance, column) => {
      program.columns[column].squareCost = variance / this.unit ** 2;
    });
    deviations.forEach((deviation, t) => {
      const column = program.addColumn(`deviation ${t + 1}`, { lower: -Infinity, squareCost: 1 });
      const terms = perAsset([...deviation], Math.sqrt(scale) / this.unit);
      program.addRow(`define deviation ${t + 1}`, [...terms, [column, -1]], equalTo(0));
    });
    const bound = atLeast(target.minReturn / this.unit);
    this.returnRow = program.addRow('mean return', perAsset(fit.mean, 1 / this.unit), bound);
  }

  retarget(session: Session, from: Target, to: Target): void {
    if (to.minReturn !== from.minReturn) session.setRowBounds(this.returnRow, atLeast(to.minReturn / this.unit));
  }

  /** The program is whole from the start. */
  violatedCuts(): Cut[] {
    return [];
  }
}
