import { sum } from 'd3-array';
import { dot } from '../vectors';

/** A pivot below this share of its diagonal entry means that a corner adds no new direction. */
const SMALLEST_PIVOT = 1e-14;

/**
 * The heart of Wolfe's method (Mathematical Programming 11, 1976): the mix of a few corners that is nearest to the
 * origin. Corners are known only by their inner products G, which should be near 1.
 */
export class NearestMix<Corner> {
  readonly corners: Corner[] = [];
  /** One for each corner. They are positive and sum to 1. */
  shares: number[] = [];
  /** The rows of the lower triangle L, where L Lᵀ = G + 11ᵀ. */
  private readonly factor: number[][] = [];

  constructor(private readonly product: (a: Corner, b: Corner) => number) {}

  /** Takes a corner in, and drops those that are no longer needed. False if it adds nothing, within rounding. */
  add(corner: Corner): boolean {
    const row = this.forward(this.corners.map((other) => this.product(corner, other) + 1));
    const diagonal = this.product(corner, corner) + 1;
    const pivot = diagonal - dot(row, row);
    if (pivot <= SMALLEST_PIVOT * diagonal) return false;
    this.factor.push([...row, Math.sqrt(pivot)]);
    this.corners.push(corner);
    this.shares.push(0);
    this.settle();
    return this.corners.at(-1) === corner;
  }

  /** Walks toward the nearest point of the corners' plane, dropping each corner whose share reaches 0 on the way. */
  private settle(): void {
    for (;;) {
      const aim = this.nearestInPlane();
      const steps = this.shares.map((share, j) => (aim[j] < 0 ? share / (share - aim[j]) : Infinity));
      const step = Math.min(...steps);
      if (step === Infinity) {
        this.shares = aim;
        return;
      }
      this.shares = this.shares.map((share, j) => Math.max(0, share + step * (aim[j] - share)));
      this.drop(steps.indexOf(step));
    }
  }

  /** λ ∝ (G + 11ᵀ)⁻¹ 1 */
  private nearestInPlane(): number[] {
    const shares = this.forward(this.corners.map(() => 1));
    for (let i = shares.length - 1; i >= 0; i--) {
      const row = this.factor[i];
      shares[i] /= row[i];
      for (let j = 0; j < i; j++) shares[j] -= row[j] * shares[i];
    }
    const total = sum(shares);
    return shares.map((share) => share / total);
  }

  /** L⁻¹ b */
  private forward(b: number[]): number[] {
    const solution: number[] = [];
    for (const [i, row] of this.factor.entries()) solution.push((b[i] - dot(solution, row)) / row[i]);
    return solution;
  }

  /** Without its row, each later row of L is one too long. Givens rotations make it a triangle again. */
  private drop(index: number): void {
    const { factor } = this;
    for (const list of [this.corners, this.shares, factor]) list.splice(index, 1);
    for (let i = index; i < factor.length; i++) {
      const length = Math.hypot(factor[i][i], factor[i][i + 1]);
      const [cos, sin] = [factor[i][i] / length, factor[i][i + 1] / length];
      for (const row of factor.slice(i)) {
        const left = row[i];
        row[i] = cos * left + sin * row[i + 1];
        row[i + 1] = cos * row[i + 1] - sin * left;
      }
      factor[i].pop();
    }
  }
}
