import { range } from 'd3-array';
import type { Mix } from '../../model/rules/durations';
import type { Clock } from '../clock';
import type { Attempt, Point } from '../relaxation';
import type { Cut } from './cuts';
import { Operator } from './operator';
import type { HourlyRelaxation, StoreLevels } from './relaxation';
import { mixAt, slackOf } from './system';

/** A cut goes into the pool if the mix that it came from meets it by less than this share of demand. */
const NEARLY_BROKEN = 0.02;

/** As shares of average demand: much of one kind of weather plant, and stores to go with it. */
const TYPICAL = { weather: 0.8, stores: 0.6 };

/** The last bands hold most of the energy, so each has a cut from the start. Of the others, one in each group has. */
const LONG_BANDS = 6;

/** Fills a relaxation's pool with the cuts that its solutions break. */
export class Explorer {
  private readonly operator: Operator;

  constructor(private readonly relaxation: HourlyRelaxation) {
    this.operator = new Operator(relaxation.system);
  }

  /** Gives every year the cuts of some typical mixes, so that even the first solve sees the night. */
  seed(): void {
    const { system, pool } = this.relaxation;
    const stores = system.kinds.map(() => TYPICAL.stores / system.kinds.length);
    for (const only of range(Math.max(1, system.weather.length))) {
      const weather = system.weather.map((_, p) => (p === only ? TYPICAL.weather : 0));
      const cuts = this.operator.roughCuts({ demand: 1, weather, stores, classes: [] });
      pool.push(...cuts);
      const telling = cuts.filter((cut, at) => at >= cuts.length - LONG_BANDS || cuts[at + 1].group !== cut.group);
      for (const t of system.columns.keys()) this.relaxation.seed(t, telling);
    }
  }

  /** Every `stride`th year, counted back from the last but `offset`. */
  yearsEvery(stride: number, offset: number): number[] {
    const count = this.relaxation.system.columns.length;
    return range(count - 1 - (offset % Math.min(stride, count)), -1, -stride);
  }

  /** Takes a quick look at some years of the last solution, and solves again. */
  glance(point: Point, years: number[], clock: Clock): Attempt {
    const { relaxation, operator } = this;
    const prices = relaxation.pricesAt(point);
    for (const t of years) {
      const mix = mixAt(relaxation.system.columns[t], point.values);
      this.keep(mix, operator.roughCuts(mix, prices[t]));
    }
    return this.solveAgain(point, clock);
  }

  /**
   * Dispatches some years at the last solution's prices, and returns their stores' levels. The mixes are those of
   * `values`. Undefined if time runs out.
   */
  dispatch(point: Point, years: number[], clock: Clock, values = point.values): StoreLevels | undefined {
    const { relaxation, operator } = this;
    const prices = relaxation.pricesAt(point);
    const levels: StoreLevels = [];
    for (const t of years) {
      if (clock.leftS === 0) return undefined;
      const mix = mixAt(relaxation.system.columns[t], values);
      const dispatched = operator.dispatch(mix, prices[t]);
      this.keep(mix, operator.exactCuts(dispatched, prices[t]));
      levels[t] = dispatched.levels;
    }
    return levels;
  }

  solveAgain(point: Point, clock: Clock): Attempt {
    this.relaxation.refresh(point);
    return this.relaxation.solve(clock);
  }

  private keep(mix: Mix, cuts: Cut[]): void {
    this.relaxation.pool.push(...cuts.filter(({ row }) => slackOf(row, mix) < NEARLY_BROKEN * mix.demand));
  }
}
