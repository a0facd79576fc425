import { inverse, Matrix } from 'ml-matrix';

/** Keeps values that decay along the ring from becoming subnormal, which is very slow. */
const FLOOR = 1e-100;

/**
 * A symmetric positive definite system on a ring of steps with `size` unknowns each. Step h has a dense block of its
 * own, and its unknown s is tied to that of the next step by a spring: stiffness × (yₕₛ − yₕ₊₁,ₛ)². It is solved in time
 * linear in the steps, by eliminating along the open chain and then closing the ring with Woodbury's formula.
 */
export class Ring {
  /** To be filled before `factor`, which overwrites it: by step, row and column. */
  readonly blocks: Float64Array;
  /** To be filled before `factor`: by step and unknown. */
  readonly springs: Float64Array;
  /** For each unknown, the open chain's answer to a pull on the spring that closes it. */
  private readonly pulls: Float64Array[];
  private closing: number[][] = [];
  private readonly scratch: Float64Array;

  constructor(
    private readonly steps: number,
    private readonly size: number,
  ) {
    this.blocks = new Float64Array(steps * size * size);
    this.springs = new Float64Array(steps * size);
    this.pulls = Array.from({ length: size }, () => new Float64Array(steps * size));
    this.scratch = new Float64Array(size);
  }

  factor(): void {
    const { steps, size, blocks, springs, pulls } = this;
    const area = size * size;
    for (let h = 0; h < steps; h++) {
      const at = h * area;
      for (let i = 0; i < size; i++) {
        if (h < steps - 1) blocks[at + i * size + i] += springs[h * size + i];
        if (h === 0) continue;
        const before = springs[(h - 1) * size + i];
        blocks[at + i * size + i] += before;
        for (let j = 0; j < size; j++) {
          blocks[at + i * size + j] -= before * blocks[at - area + i * size + j] * springs[(h - 1) * size + j];
        }
      }
      this.invertBlock(at);
    }
    const last = (steps - 1) * size;
    pulls.forEach((pull, s) => {
      pull.fill(FLOOR);
      pull[s] += 1;
      pull[last + s] -= 1;
      this.solveChain(pull);
    });
    const give = pulls.map((pull, s) =>
      pulls.map((_, i) => pull[i] - pull[last + i] + (i === s ? 1 / springs[last + s] : 0)),
    );
    this.closing = inverse(new Matrix(give)).to2DArray();
  }

  /** Replaces a right side, by step and unknown, with the solution. */
  solve(values: Float64Array): void {
    const last = (this.steps - 1) * this.size;
    this.solveChain(values);
    const forces = this.closing.map((row) =>
      row.reduce((force, entry, i) => force + entry * (values[i] - values[last + i]), 0),
    );
    this.pulls.forEach((pull, s) => {
      const force = forces[s];
      for (let at = 0; at < values.length; at++) values[at] -= force * pull[at];
    });
  }

  /** Gauss-Jordan in place. A positive definite block needs no pivoting. */
  private invertBlock(at: number): void {
    const { size, blocks } = this;
    for (let k = 0; k < size; k++) {
      const pivotRow = at + k * size;
      const reciprocal = 1 / blocks[pivotRow + k];
      blocks[pivotRow + k] = 1;
      for (let j = 0; j < size; j++) blocks[pivotRow + j] *= reciprocal;
      for (let i = 0; i < size; i++) {
        if (i === k) continue;
        const row = at + i * size;
        const factor = blocks[row + k];
        blocks[row + k] = 0;
        for (let j = 0; j < size; j++) blocks[row + j] -= factor * blocks[pivotRow + j];
      }
    }
  }

  private solveChain(values: Float64Array): void {
    const { steps, size, blocks, springs, scratch } = this;
    for (let h = 0; h < steps; h++) {
      const at = h * size;
      for (let i = 0; i < size; i++) {
        scratch[i] = h === 0 ? values[i] : values[at + i] + springs[at - size + i] * values[at - size + i];
      }
      for (let i = 0; i < size; i++) {
        let total = 0;
        for (let j = 0; j < size; j++) total += blocks[(at + i) * size + j] * scratch[j];
        values[at + i] = total;
      }
    }
    for (let h = steps - 2; h >= 0; h--) {
      const at = h * size;
      for (let i = 0; i < size; i++) scratch[i] = springs[at + i] * values[at + size + i];
      for (let i = 0; i < size; i++) {
        let total = 0;
        for (let j = 0; j < size; j++) total += blocks[(at + i) * size + j] * scratch[j];
        values[at + i] += total;
      }
    }
  }
}
