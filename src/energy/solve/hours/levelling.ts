import { extent, range, sum } from 'd3-array';
import { Lane } from './lane';
import { Ring } from './ring';

/** A stretch of the supply curve, over which the price rises evenly. */
export interface Segment {
  width: number;
  price: number;
  slope: number;
}

export interface Store {
  power: number;
  /** The steps for which it can give its full power. */
  span: number;
  efficiency: number;
}

export interface Levelled {
  /** The marginal cost of load in each step. */
  prices: Float64Array;
  /** For each store, how full it is at the end of each step, from 0 to 1. */
  fills: Float64Array[];
}

const MOST_ITERATIONS = 60;

/** The part of the way to a bound that a step may go. */
const CAUTION = 0.99;

interface StoreLanes {
  taken: Lane;
  given: Lane;
  level: Lane;
}

/** Levels as shares of a full store. Where rounding has let a step pass the store's power, all shrink until it does not. */
function fillsOf(levels: Float64Array, { power, span, efficiency }: Store): Float64Array {
  let strain = 1;
  levels.forEach((level, h) => {
    const gained = level - levels[(h + levels.length - 1) % levels.length];
    strain = Math.max(strain, gained / (efficiency * power), -gained / power);
  });
  return levels.map((level) => level / (power * span * strain));
}

/**
 * Runs the stores against a load so that the rest is cheapest on a supply curve:
 *
 *     min Σₕ cost(xₕ)    with    xₕ − spillₕ + Σ (outₕ − inₕ) = loadₕ,    eₕ = eₕ₋₁ + efficiency · inₕ − outₕ in a loop
 *
 * It is an interior-point method whose linear algebra follows the ring of steps. Every iterate keeps the stores within
 * their limits, and the answer lies between the corners that a simplex method would give: such a schedule still suits a
 * slightly different mix, and its prices rank the steps. Loads and prices should be near 1.
 */
export class Leveller {
  private readonly supply: Lane[] = [];
  private readonly spill: Lane;
  private readonly storeLanes: StoreLanes[];
  private readonly ring: Ring;
  /** The balance rows' diagonal, and how each store's row is tied to them. */
  private readonly diagonal: Float64Array;
  private readonly ties: Float64Array;
  private readonly prices: Float64Array;
  /** The value of stored energy, by step and store. */
  private readonly worths: Float64Array;
  private readonly earnings: Float64Array;

  constructor(
    private readonly steps: number,
    storeCount: number,
  ) {
    const lane = (): Lane => new Lane(steps);
    this.spill = lane();
    this.storeLanes = range(storeCount).map(() => ({ taken: lane(), given: lane(), level: lane() }));
    this.ring = new Ring(steps, storeCount);
    [this.diagonal, this.prices, this.earnings] = range(3).map(() => new Float64Array(steps));
    [this.ties, this.worths] = range(2).map(() => new Float64Array(steps * storeCount));
  }

  /** The last segment of the curve has no end. The tolerance is on the mean cost of a step. */
  run(load: Float64Array, curve: Segment[], stores: Store[], tolerance: number): Levelled {
    while (this.supply.length < curve.length) this.supply.push(new Lane(this.steps));
    const supply = this.supply.slice(0, curve.length);
    const lanes = [...supply, this.spill, ...this.storeLanes.flatMap((store) => Object.values(store) as Lane[])];
    this.start(load, curve, stores);
    const pairs = 2 * this.steps * sum(lanes, ({ weight }) => weight);
    for (let iterations = 0; iterations < MOST_ITERATIONS; iterations++) {
      const gap = sum(lanes, (lane) => lane.aim());
      if (gap < tolerance * this.steps) break;
      this.factor(supply, stores);
      const straight = Math.min(1, 1 / this.solve(load, supply, stores));
      const centring = Math.min(0.5, Math.max(0.05, (1 - straight) ** 2));
      for (const lane of lanes) lane.bend((centring * gap) / pairs);
      const reach = this.solve(load, supply, stores);
      // Rounding has taken over, and the last iterate is as good as it gets.
      if (!this.prices.every(Number.isFinite)) break;
      for (const lane of lanes) lane.advance(Math.min(1, CAUTION / reach));
    }
    const fills = this.storeLanes.map(({ level }, s) => fillsOf(level.value, stores[s]));
    return { prices: this.prices.map((price) => (Number.isFinite(price) ? Math.max(0, price) : 0)), fills };
  }

  /** A point inside every bound that meets every row: idle stores, and supply and spill to match the load. */
  private start(load: Float64Array, curve: Segment[], stores: Store[]): void {
    const [price, barrier] = [1, 1];
    const top = curve.length - 1;
    let standing = 0;
    stores.forEach(({ power, span, efficiency }, s) => {
      const { taken, given, level } = this.storeLanes[s];
      taken.value.fill(power / 2);
      given.value.fill((efficiency * power) / 2);
      level.value.fill((span * power) / 2);
      standing += ((efficiency - 1) * power) / 2;
      taken.start({ width: power, weight: power }, (efficiency - 1) * price, barrier);
      given.start({ width: power, weight: power }, 0, barrier);
      level.start({ width: span * power, weight: power }, 0, barrier);
    });
    curve.slice(0, top).forEach((segment, j) => {
      this.supply[j].value.fill(segment.width / 2);
      standing += segment.width / 2;
      this.supply[j].start({ ...segment, weight: segment.width }, price, barrier);
    });
    const margin = 0.05;
    load.forEach((value, h) => {
      this.supply[top].value[h] = Math.max(0, value - standing) + margin;
      this.spill.value[h] = Math.max(0, standing - value) + margin;
    });
    const [lowest = 0, highest = 0] = extent(load);
    const width =
      1 + 2 * (Math.abs(lowest) + Math.abs(highest) + Math.abs(standing) + sum(stores, ({ power }) => power));
    this.supply[top].start({ ...curve[top], width, weight: 0.2 }, price, barrier);
    this.spill.start({ width, weight: 0.2 }, -price, barrier);
  }

  /** The normal equations, with each step's balance row eliminated so that only the stores' rows remain. */
  private factor(supply: Lane[], stores: Store[]): void {
    const { steps, diagonal, ties } = this;
    const { blocks, springs } = this.ring;
    const size = stores.length;
    diagonal.set(this.spill.give);
    for (const { give } of supply) for (let h = 0; h < steps; h++) diagonal[h] += give[h];
    blocks.fill(0);
    this.storeLanes.forEach(({ taken, given, level }, s) => {
      const { efficiency } = stores[s];
      for (let h = 0; h < steps; h++) {
        diagonal[h] += taken.give[h] + given.give[h];
        ties[h * size + s] = efficiency * taken.give[h] + given.give[h];
        blocks[(h * size + s) * size + s] = efficiency * efficiency * taken.give[h] + given.give[h];
        springs[h * size + s] = level.give[h];
      }
    });
    for (let h = 0; h < steps; h++) {
      for (let i = h * size; i < (h + 1) * size; i++) {
        const share = ties[i] / diagonal[h];
        for (let j = 0; j < size; j++) blocks[i * size + j] -= share * ties[h * size + j];
      }
    }
    if (size > 0) this.ring.factor();
  }

  /** Finds the prices at which every row holds after the step, and each lane's step. Returns the largest reach. */
  private solve(load: Float64Array, supply: Lane[], stores: Store[]): number {
    const { steps, diagonal, ties, prices, worths, earnings } = this;
    const size = stores.length;
    const drifted = (lane: Lane): Float64Array => {
      const { value, give, push } = lane;
      for (let h = 0; h < steps; h++) earnings[h] = value[h] + give[h] * push[h];
      return earnings;
    };
    const addTo = (
      target: Float64Array,
      stride: number,
      offset: number,
      factor: number,
      values: Float64Array,
    ): void => {
      for (let h = 0; h < steps; h++) target[h * stride + offset] += factor * values[h];
    };
    prices.set(load);
    worths.fill(0);
    for (const lane of supply) addTo(prices, 1, 0, -1, drifted(lane));
    addTo(prices, 1, 0, 1, drifted(this.spill));
    this.storeLanes.forEach(({ taken, given, level }, s) => {
      addTo(prices, 1, 0, 1, drifted(taken));
      addTo(worths, size, s, -stores[s].efficiency, earnings);
      addTo(prices, 1, 0, -1, drifted(given));
      addTo(worths, size, s, 1, earnings);
      const levels = drifted(level);
      for (let h = 0; h < steps; h++) worths[h * size + s] += levels[h] - levels[h === 0 ? steps - 1 : h - 1];
    });
    for (let h = 0; h < steps; h++) {
      prices[h] /= diagonal[h];
      for (let at = h * size; at < (h + 1) * size; at++) worths[at] += ties[at] * prices[h];
    }
    if (size > 0) this.ring.solve(worths);
    for (let h = 0; h < steps; h++) {
      let tied = 0;
      for (let at = h * size; at < (h + 1) * size; at++) tied += ties[at] * worths[at];
      prices[h] += tied / diagonal[h];
    }
    return this.respond(supply, stores);
  }

  private respond(supply: Lane[], stores: Store[]): number {
    const { steps, prices, worths, earnings } = this;
    const size = stores.length;
    const reaches = supply.map((lane) => lane.respond(prices));
    for (let h = 0; h < steps; h++) earnings[h] = -prices[h];
    reaches.push(this.spill.respond(earnings));
    this.storeLanes.forEach(({ taken, given, level }, s) => {
      const { efficiency } = stores[s];
      for (let h = 0; h < steps; h++) earnings[h] = efficiency * worths[h * size + s] - prices[h];
      reaches.push(taken.respond(earnings));
      for (let h = 0; h < steps; h++) earnings[h] = prices[h] - worths[h * size + s];
      reaches.push(given.respond(earnings));
      for (let h = 0; h < steps; h++)
        earnings[h] = worths[(h === steps - 1 ? 0 : h + 1) * size + s] - worths[h * size + s];
      reaches.push(level.respond(earnings));
    });
    return Math.max(...reaches);
  }
}
