import { max, sum } from 'd3-array';
import type { Mix } from '../../model/rules/durations';
import { type Cut, cutAt } from './cuts';
import { Leveller } from './levelling';
import type { StepPrices } from './relaxation';
import { guessScarcity } from './scarcity';
import { supplyCurve } from './supply-curve';
import type { HourlySystem } from './system';

/** A store that is not built is run at this share of average demand, so that it has a schedule if it comes to be. */
const TOKEN_POWER = 2e-3;

/** As a share of the price of lost load. No band is free, so the stores level the load even in a year with no price on it. */
const LEAST_PRICE = 1e-4;

/** The leveller stops within this share of a year's cost of energy. The fewer the steps in all years, the more it can afford. */
const toleranceFor = (steps: number): number => Math.max(1e-6, Math.min(2e-3, 1e-8 * steps));

/** Cuts up to this many neighbouring bands say much the same, and share a group. */
const BANDS_IN_GROUP = 3;

export interface Dispatched {
  /** For each kind of store, the MWh in each MW at the end of each step. */
  levels: Float64Array[];
  /** The marginal cost of load in each step, where 1 is usual. */
  prices: Float64Array;
}

/** Runs the hours of one year's mix, and finds cuts in them. */
export class Operator {
  private readonly leveller: Leveller;

  constructor(private readonly system: HourlySystem) {
    this.leveller = new Leveller(system.steps, system.kinds.length);
  }

  /** Runs the stores at the yearly model's own prices. */
  dispatch(mix: Mix, prices: StepPrices): Dispatched {
    const { system } = this;
    const inDemands = (power: number): number => power / (mix.demand || 1);
    const { bands, lostLoad } = this.usual(prices);
    const curve = supplyCurve(mix.classes.map(inDemands), bands, lostLoad);
    const stores = system.storesOf(mix.stores.map((power) => Math.max(inDemands(power), TOKEN_POWER)));
    const levelled = this.leveller.run(
      system.loadOf(mix).map(inDemands),
      curve,
      stores,
      toleranceFor(system.steps * system.columns.length),
    );
    const levels = levelled.fills.map((fills, s) => fills.map((fill) => fill * system.kinds[s].hours));
    return { levels, prices: levelled.prices };
  }

  /** Cuts from a quick look, which takes the stores as one. */
  roughCuts(mix: Mix, prices?: StepPrices): Cut[] {
    const { system } = this;
    return this.rankedCuts(guessScarcity(system.loadOf(mix), system.storesOf(mix.stores)), prices);
  }

  /** Cuts from a dispatch at these prices. */
  exactCuts(dispatched: Dispatched, prices: StepPrices): Cut[] {
    const own = cutAt(this.system, dispatched.prices, -2);
    return [...this.rankedCuts(dispatched.prices, prices), ...(own ? [own] : [])];
  }

  /** With the steps in order of scarcity: a price of 1 up to the end of each band in turn, and then the bands' own prices. */
  private rankedCuts(scarcity: Float64Array, prices?: StepPrices): Cut[] {
    const { system } = this;
    const { durations, steps } = system;
    // Equal steps stay in order of time, so that a band ends within one spell of scarcity and not within all of them.
    const ranked = new Uint32Array(steps).map((_, h) => h).sort((a, b) => scarcity[b] - scarcity[a] || a - b);
    const bands = prices && this.usual(prices).bands;
    const [ones, banded] = [new Float64Array(steps), new Float64Array(steps)];
    const cuts = durations.map((duration, k) => {
      for (const h of ranked.subarray(durations[k - 1] ?? 0, duration)) {
        ones[h] = 1;
        banded[h] = bands?.[k] ?? 0;
      }
      return cutAt(system, ones, Math.floor(k / BANDS_IN_GROUP));
    });
    return [...cuts, cutAt(system, banded, -1)].filter((cut) => cut !== undefined);
  }

  /** The same prices, falling from band to band and 1 on average. */
  private usual({ bands, lostLoad }: StepPrices): StepPrices {
    const { durations, steps } = this.system;
    const least = LEAST_PRICE * (lostLoad || 1);
    const falling = bands.map((_, k) => Math.max(0, max(bands.slice(k)) ?? 0) + least * (1.5 - durations[k] / steps));
    const average = sum(falling, (price, k) => price * (durations[k] - (durations[k - 1] ?? 0))) / steps;
    return { bands: falling.map((price) => price / average), lostLoad: lostLoad / average };
  }
}
