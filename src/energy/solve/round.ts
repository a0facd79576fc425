import { extent, least, max } from 'd3-array';
import type { Start } from '../model/model';
import type { Scenario, Technology } from '../scenario';
import type { Clock } from './clock';
import type { Fixings } from './fixings';
import { guessUnits } from './guess';
import type { Point, Relaxation } from './relaxation';

/** A unit is large when, run all year, it would make more than this share of the peak demand. */
const LARGE_SHARE = 0.0075;

export function isLarge({ years }: Scenario): (technology: Technology) => boolean {
  const largeMw = (LARGE_SHARE * (max(years, (year) => year.demandMwh) ?? 0)) / 8760;
  return ({ unitSizeMw }) => unitSizeMw > largeMw;
}

type Round = (units: number) => number;

/** Starts that are made whole together, and which way. */
export interface Stage {
  starts: Start[];
  round: Round;
}

/** Some columns fixed, and the best that the rest can do. */
interface Dive {
  fixings: Fixings;
  point: Point;
}

const fractional = ({ point }: Dive, starts: Start[]): Start[] =>
  starts.filter(({ column }) => Math.abs(point.values[column] - Math.round(point.values[column])) > 1e-7);

/** A cost raised by a share of its size. Credits can make it negative. */
const above = (cost: number, share: number): number => cost + share * Math.abs(cost);

/** The share of the room below the target that a batch may use up, and how that shrinks for each half of it. */
const ROOM = { all: 0.5, renewable: 0.4, conventional: 0.6, stage: 0.7, half: 0.7 };

/** The room that a stage has even when the target is out of reach, as a share of the cost. */
const LEAST_STAGE_ROOM = 0.004;

/** Relax-and-fix: makes the units whole in batches, and lets the rest of the plan adjust after each. */
export class Rounding {
  /** The objective that would be close enough. The less room it leaves, the smaller the batches. */
  private target = Infinity;
  /** Once this runs out, any batch that can be fixed at once is. */
  private readonly careful: Clock;
  private readonly kinds: Record<'large' | 'renewable' | 'conventional', Start[]>;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly clock: Clock,
  ) {
    this.careful = clock.part(0.5);
    const { scenario, starts } = relaxation.model;
    const large = isLarge(scenario);
    const where = (counts: (technology: Technology) => boolean): Start[] =>
      starts.flat().filter(({ technology }) => counts(scenario.technologies[technology]));
    this.kinds = {
      large: where(large),
      renewable: where((one) => !large(one) && one.renewable),
      conventional: where((one) => !large(one) && !one.renewable),
    };
  }

  /** Tries all units at once, and unless that is close, kind by kind. `onPlan` hears both; the cheaper is returned. */
  run(steps: Fixings, bound: number, gap: number, onPlan: (point: Point) => void): Point | undefined {
    const from = this.solve(steps);
    if (!from) return undefined;
    const basis = this.relaxation.session.basis();
    const rough = this.allAtOnce(from);
    if (rough) {
      onPlan(rough);
      if (rough.objective <= above(bound, ROOM.all * gap)) return rough;
    }
    this.relaxation.restore(basis);
    const fine = this.kindByKind(from, bound, gap);
    if (fine) onPlan(fine);
    return least([fine, rough], (point) => point?.objective);
  }

  /** Makes each stage whole in turn, trying to stay below a target. */
  inStages(steps: Fixings, stages: Stage[], target: number): Point | undefined {
    let dive = this.solve(steps);
    for (const { starts, round } of stages) {
      if (!dive) return undefined;
      this.target = Math.max(target, above(dive.point.objective, LEAST_STAGE_ROOM));
      dive = this.inBatches(dive, starts, round, ROOM.stage);
    }
    return dive?.point;
  }

  private allAtOnce({ fixings, point }: Dive): Point | undefined {
    const { model } = this.relaxation;
    const { large, renewable, conventional } = this.kinds;
    const nearest = guessUnits(model, [...large, ...renewable], point.values, fixings, Math.round);
    const up = guessUnits(model, conventional, point.values, fixings, Math.ceil);
    return this.solve(new Map([...fixings, ...nearest, ...up]))?.point;
  }

  /** Large units first, then small renewables, then the small conventional units that their reserve needs. */
  private kindByKind(from: Dive, bound: number, gap: number): Point | undefined {
    const { large, renewable, conventional } = this.kinds;
    const withLarge = this.yearByYear(from, large);
    if (!withLarge) return undefined;
    // If the gap is lost already, small batches cannot win it back.
    this.target = Math.max(above(bound, gap), above(withLarge.point.objective, gap / 4));
    const withRenewable = this.inBatches(withLarge, renewable, Math.round, ROOM.renewable);
    if (!withRenewable) return undefined;
    return this.inBatches(withRenewable, conventional, Math.ceil, ROOM.conventional)?.point;
  }

  private solve(fixings: Fixings): Dive | undefined {
    const point = this.relaxation.solve(this.clock, fixings);
    return point.status === 'optimal' ? { fixings, point } : undefined;
  }

  private fix(from: Dive, starts: Start[], round: Round): Dive | undefined {
    const guess = guessUnits(this.relaxation.model, starts, from.point.values, from.fixings, round);
    const fixings = new Map([...from.fixings, ...guess]);
    return fractional(from, starts).length === 0 ? { ...from, fixings } : this.solve(fixings);
  }

  /** Fixes the starts at once if that uses no more than a share of the room left, and otherwise by halves. */
  private inBatches(from: Dive, starts: Start[], round: Round, share: number): Dive | undefined {
    const atOnce = this.fix(from, starts, round);
    const allowed = from.point.objective + share * Math.max(0, this.target - from.point.objective);
    const hurried = this.careful.leftS === 0;
    if (atOnce && (atOnce.point.objective <= allowed || hurried)) return atOnce;

    const [first = 0, last = 0] = extent(starts, ({ t }) => t);
    if (first === last) return this.oneByOne(from, starts) ?? atOnce;
    const middle = (first + last) / 2;
    const [early, late] = [starts.filter(({ t }) => t <= middle), starts.filter(({ t }) => t > middle)];
    const withEarly = this.inBatches(from, early, round, share * ROOM.half);
    if (!withEarly) return atOnce;
    return this.inBatches(withEarly, late, round, share * ROOM.half) ?? atOnce;
  }

  private yearByYear(from: Dive, starts: Start[]): Dive | undefined {
    let dive = from;
    for (const t of this.relaxation.model.scenario.years.keys()) {
      const ofYear = starts.filter((start) => start.t === t);
      const hurried = this.careful.leftS === 0;
      const atOnce = hurried ? this.fix(dive, ofYear, Math.round) : undefined;
      const next = atOnce ?? this.oneByOne(dive, ofYear);
      if (!next) return undefined;
      dive = next;
    }
    return dive;
  }

  /** Tries each fraction down and up, and keeps the cheaper. */
  private oneByOne(from: Dive, starts: Start[]): Dive | undefined {
    const [start] = fractional(from, starts);
    if (!start) return this.fix(from, starts, Math.round);
    const units = from.point.values[start.column];
    const sides = [Math.floor(units), Math.ceil(units)].flatMap(
      (whole) => this.solve(new Map(from.fixings).set(start.column, whole)) ?? [],
    );
    const cheaper = least(sides, ({ point }) => point.objective);
    const others = starts.filter((other) => other !== start);
    return cheaper && this.oneByOne(cheaper, others);
  }
}
