import { extent, least } from 'd3-array';
import type { Start } from '../model/model';
import type { Clock } from './clock';
import type { Fixings } from './fixings';
import { guessUnits } from './guess';
import type { Point, Relaxation } from './relaxation';

/** A node of a dive: some columns fixed, and the LP's optimum over the rest. */
export interface Dive {
  fixings: Fixings;
  point: Point;
}

/** Starts that are made whole together, and which way. */
export interface Batch {
  starts: Start[];
  round: (units: number) => number;
}

/** What a batch may add to the objective: a share of the room that is left below a target. */
export interface Allowance {
  target: number;
  share: number;
}

/** Each half of a batch gets this much of the batch's share. */
const SHARE_OF_A_HALF = 0.7;

/** After this part of the time, any batch that is feasible at once is taken, whatever it costs. */
const CAREFUL_TIME = 0.5;

const fractional = ({ point }: Dive, starts: Start[]): Start[] =>
  starts.filter(({ column }) => Math.abs(point.values[column] - Math.round(point.values[column])) > 1e-7);

function isAffordable(from: Dive, to: Dive, { target, share }: Allowance): boolean {
  const room = Math.max(0, target - from.point.objective);
  return to.point.objective <= from.point.objective + share * room;
}

/**
 * The moves of a dive. Each fixes some starts at whole numbers and solves the LP again, so that the rest of the plan
 * adjusts. Each returns the deeper node, or undefined if the LP is infeasible or the time is up.
 */
export class Diver {
  private readonly careful: Clock;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly clock: Clock,
  ) {
    this.careful = clock.part(CAREFUL_TIME);
  }

  solve(fixings: Fixings): Dive | undefined {
    const point = this.relaxation.solve(this.clock, fixings);
    if (point.status !== 'optimal') return undefined;
    return { fixings, point };
  }

  /** The node's fixings, and the starts of these batches rounded from its solution. */
  rounded({ fixings, point }: Dive, ...batches: Batch[]): Fixings {
    const { model } = this.relaxation;
    const guesses = batches.flatMap(({ starts, round }) => [
      ...guessUnits(model, starts, point.values, fixings, round),
    ]);
    return new Map([...fixings, ...guesses]);
  }

  /** Fixes a batch at once if that is affordable. If not, does the same with its early years, and then its late ones. */
  byHalves(from: Dive, batch: Batch, allowance: Allowance): Dive | undefined {
    const atOnce = this.atOnce(from, batch);
    const isGoodEnough = atOnce !== undefined && (this.isHurried || isAffordable(from, atOnce, allowance));
    if (isGoodEnough) return atOnce;

    // Should the finer dive fail, a dear node is better than none.
    return this.split(from, batch, allowance) ?? atOnce;
  }

  /** Fixes the starts from the first year to the last, one by one while there is time. */
  yearByYear(from: Dive, starts: Start[]): Dive | undefined {
    let dive = from;
    for (const t of this.relaxation.model.scenario.years.keys()) {
      const ofYear = starts.filter((start) => start.t === t);
      const deeper = this.oneYear(dive, ofYear);
      if (!deeper) return undefined;
      dive = deeper;
    }
    return dive;
  }

  private get isHurried(): boolean {
    return this.careful.leftS === 0;
  }

  private atOnce(from: Dive, batch: Batch): Dive | undefined {
    const fixings = this.rounded(from, batch);
    const isWholeAlready = fractional(from, batch.starts).length === 0;
    if (isWholeAlready) return { fixings, point: from.point };
    return this.solve(fixings);
  }

  private split(from: Dive, { starts, round }: Batch, { target, share }: Allowance): Dive | undefined {
    const [firstYear = 0, lastYear = 0] = extent(starts, ({ t }) => t);
    if (firstYear === lastYear) return this.oneByOne(from, starts);

    const middle = (firstYear + lastYear) / 2;
    const early = { starts: starts.filter(({ t }) => t <= middle), round };
    const late = { starts: starts.filter(({ t }) => t > middle), round };
    const allowance = { target, share: share * SHARE_OF_A_HALF };
    const withEarly = this.byHalves(from, early, allowance);
    if (!withEarly) return undefined;
    return this.byHalves(withEarly, late, allowance);
  }

  private oneYear(from: Dive, starts: Start[]): Dive | undefined {
    if (this.isHurried) {
      const atOnce = this.atOnce(from, { starts, round: Math.round });
      if (atOnce) return atOnce;
    }
    return this.oneByOne(from, starts);
  }

  /** Branches on each fractional start in turn, and follows the cheaper child without backtracking. */
  private oneByOne(from: Dive, starts: Start[]): Dive | undefined {
    const [start] = fractional(from, starts);
    if (!start) return this.atOnce(from, { starts, round: Math.round });

    const units = from.point.values[start.column];
    const down = this.solve(new Map(from.fixings).set(start.column, Math.floor(units)));
    const up = this.solve(new Map(from.fixings).set(start.column, Math.ceil(units)));
    const cheaper = least([down, up], (child) => child?.point.objective);
    if (!cheaper) return undefined;
    const others = starts.filter((other) => other !== start);
    return this.oneByOne(cheaper, others);
  }
}
