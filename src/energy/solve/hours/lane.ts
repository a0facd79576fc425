/** Keeps the give of a variable far from its bounds, such as the level of a seasonal store, from drowning the others. */
const DAMPING = 1e-6;

/**
 * One variable of the levelling problem, in every step: 0 ≤ x ≤ width, at a marginal cost of price + slope · x. It holds
 * the interior-point method's state for that variable, and knows nothing of the rows.
 */
export class Lane {
  readonly value: Float64Array;
  /** The Newton step is give × (earning + push), where the earning is what the rows' prices pay for x. */
  readonly give: Float64Array;
  readonly push: Float64Array;
  /** The multipliers of the two bounds. */
  private readonly floor: Float64Array;
  private readonly ceiling: Float64Array;
  private readonly step: Float64Array;
  private readonly floorStep: Float64Array;
  private readonly ceilingStep: Float64Array;
  /** This lane's share of the barrier, so that a small store is scheduled as sharply as a large one. */
  weight = 1;
  private width = 1;
  private price = 0;
  private slope = 0;

  constructor(steps: number) {
    const fresh = (): Float64Array => new Float64Array(steps);
    [this.value, this.give, this.push, this.floor, this.ceiling] = [fresh(), fresh(), fresh(), fresh(), fresh()];
    [this.step, this.floorStep, this.ceilingStep] = [fresh(), fresh(), fresh()];
  }

  /** Starts afresh from the values in `value`, with multipliers that suit this earning. */
  start(
    shape: { width: number; weight: number; price?: number; slope?: number },
    earning: number,
    barrier: number,
  ): void {
    Object.assign(this, { price: 0, slope: 0, ...shape });
    const { value, width, weight, price, slope } = this;
    for (let h = 0; h < value.length; h++) {
      const loss = price + slope * value[h] - earning;
      this.floor[h] = (barrier * weight) / value[h] + Math.max(0, loss);
      this.ceiling[h] = (barrier * weight) / (width - value[h]) + Math.max(0, -loss);
    }
  }

  /** Sets up the step that aims straight at the optimum, and returns the duality gap. */
  aim(): number {
    const { value, floor, ceiling, give, push, floorStep, ceilingStep, width, price, slope } = this;
    let gap = 0;
    for (let h = 0; h < value.length; h++) {
      const x = value[h];
      const room = width - x;
      gap += x * floor[h] + room * ceiling[h];
      give[h] = (x * room) / ((slope + DAMPING) * x * room + floor[h] * room + ceiling[h] * x);
      push[h] = -price - slope * x;
      floorStep[h] = 0;
      ceilingStep[h] = 0;
    }
    return gap;
  }

  /** Mehrotra's correction: bends the last step back toward the central path, at this barrier. */
  bend(barrier: number): void {
    const { value, step, push, floorStep, ceilingStep, width } = this;
    const target = barrier * this.weight;
    for (let h = 0; h < value.length; h++) {
      floorStep[h] = (target - step[h] * floorStep[h]) / value[h];
      ceilingStep[h] = (target + step[h] * ceilingStep[h]) / (width - value[h]);
      push[h] += floorStep[h] - ceilingStep[h];
    }
  }

  /** Works out the step at these earnings, and returns the inverse of the longest part of it that stays inside. */
  respond(earnings: Float64Array): number {
    const { value, floor, ceiling, give, push, step, floorStep, ceilingStep, width } = this;
    let reach = 0;
    for (let h = 0; h < value.length; h++) {
      const move = give[h] * (earnings[h] + push[h]);
      const down = -move / value[h];
      const up = move / (width - value[h]);
      const floorMove = floorStep[h] + floor[h] * (down - 1);
      const ceilingMove = ceilingStep[h] + ceiling[h] * (up - 1);
      step[h] = move;
      floorStep[h] = floorMove;
      ceilingStep[h] = ceilingMove;
      if (down > reach) reach = down;
      if (up > reach) reach = up;
      if (-floorMove > reach * floor[h]) reach = -floorMove / floor[h];
      if (-ceilingMove > reach * ceiling[h]) reach = -ceilingMove / ceiling[h];
    }
    return reach;
  }

  advance(length: number): void {
    const { value, floor, ceiling, step, floorStep, ceilingStep } = this;
    for (let h = 0; h < value.length; h++) {
      value[h] += length * step[h];
      floor[h] += length * floorStep[h];
      ceiling[h] += length * ceilingStep[h];
    }
  }
}
