import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { atLeast, atMost, equalTo, type Program, type Term } from '../../solver/program';
import type { PortfolioProblem, Target } from '../problem';
import { dot } from '../vectors';
import type { Uncertainty } from './uncertainty';
import { addLargestWeight, perAsset, weightsProgram } from './weights';

/**
 * The one program behind the three robust models:
 *
 *     minimise    v,  or  F v² + Σ σᵢ² xᵢ²
 *     subject to  ‖y ± e dⱼ‖ + δ·x ≤ v        y = CᵀLx / s,  dⱼ = s CᵀBⱼ,  CCᵀ = Σ
 *                 μ·x − s² e ≥ w              e = ε u / s²
 *                 xᵢ ≤ u,  Σ xᵢ = 1,  x ≥ 0
 *
 * With one factor, y is β·x and the norm is two rows: the compact form of Theorem 2.2. With more, the norm is met by
 * cutting planes. ε stands in one coefficient only, so a cut holds for every ε and w. Risk is in units of the
 * market's standard deviation s, which keeps the program near 1 at any frequency.
 */
export class Formulation {
  readonly program: Program;
  readonly returnRow: number;
  /** The coefficient of u in e = ε u / s². */
  readonly epsilonCell?: { row: number; column: number };
  private readonly risk: number;
  private readonly error: number;
  private readonly exposures: number[];
  private readonly directions: number[][];
  private readonly unit: number;

  constructor(
    { fit, limits }: PortfolioProblem,
    private readonly uncertainty: Uncertainty,
    target: Target,
  ) {
    const { assets, marketSd } = fit.estimates;
    const { factors } = uncertainty;
    const program = weightsProgram(assets, limits);
    this.program = program;
    this.unit = marketSd;

    const whiten = new CholeskyDecomposition(new Matrix(factors.covariance)).lowerTriangularMatrix.transpose();
    const rows = whiten.to2DArray();
    this.directions = uncertainty.directions.map((direction) => rows.map((row) => dot(row, direction) * marketSd));
    this.exposures = whiten
      .mmul(new Matrix(factors.loadings))
      .to2DArray()
      .map((loadings, k) => {
        const exposure = program.addColumn(`exposure ${k + 1}`, { lower: -Infinity });
        program.addRow(`define exposure ${k + 1}`, [...perAsset(loadings, 1 / marketSd), [exposure, -1]], equalTo(0));
        return exposure;
      });

    const usesEpsilon = this.directions.length > 0;
    this.error = program.addColumn('beta error', { upper: usesEpsilon ? Infinity : 0 });
    if (usesEpsilon) {
      const column = addLargestWeight(program, assets);
      const terms: Term[] = [
        [this.error, 1],
        [column, this.epsilonCoefficient(target.epsilon)],
      ];
      this.epsilonCell = { row: program.addRow('define beta error', terms, equalTo(0)), column };
    }
    this.returnRow = program.addRow(
      'worst case return',
      [...perAsset(uncertainty.mean, 1 / marketSd), [this.error, -marketSd]],
      atLeast(this.returnBound(target.minReturn)),
    );

    const objective = uncertainty.countsOwnRisk ? { squareCost: uncertainty.varianceScale } : { cost: 1 };
    this.risk = program.addColumn('worst case beta', objective);
    if (uncertainty.countsOwnRisk) {
      factors.residualSd.forEach((sd, column) => {
        program.columns[column].squareCost = (sd / marketSd) ** 2;
      });
    }
    for (const axis of Matrix.eye(rows.length).to2DArray()) {
      this.addCut(axis);
      this.addCut(axis.map((value) => -value));
    }
  }

  epsilonCoefficient(epsilon: number): number {
    return -epsilon / this.unit ** 2;
  }

  returnBound(minReturn: number): number {
    return minReturn / this.unit;
  }

  /** For a unit vector g:  g·y + maxⱼ |g·dⱼ| e + δ·x − v ≤ 0 */
  cut(g: number[]): Term[] {
    return [
      ...this.exposures.map((column, k): Term => [column, g[k]]),
      [this.error, Math.max(0, ...this.directions.map((direction) => Math.abs(dot(g, direction))))],
      ...perAsset(this.uncertainty.betaError ?? []),
      [this.risk, -1],
    ];
  }

  addCut(g: number[]): void {
    this.program.addRow(`risk ${this.program.rows.length - this.returnRow}`, this.cut(g), atMost(0));
  }

  /** The directions g in which a solution's v is below the norm by more than `tolerance`, relative to v. */
  violations(values: Float64Array, tolerance: number): number[][] {
    if (this.exposures.length === 1) return [];
    const allowed = values[this.risk] + tolerance * Math.max(values[this.risk], 0.05);
    return this.directions
      .flatMap((direction) =>
        [1, -1].map((sign) => this.exposures.map((y, k) => values[y] + sign * values[this.error] * direction[k])),
      )
      .map((point) => ({ point, norm: Math.hypot(...point) }))
      .filter(({ norm }) => norm > allowed)
      .sort((a, b) => b.norm - a.norm)
      .filter(({ norm }, index, all) => index === 0 || norm < all[index - 1].norm)
      .slice(0, 3)
      .map(({ point, norm }) => point.map((value) => value / norm));
  }
}
