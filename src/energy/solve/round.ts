import { least, max } from 'd3-array';
import type { EnergyModel, Start } from '../model/model';
import type { Scenario, Technology } from '../scenario';
import type { Clock } from './clock';
import { type Batch, type Dive, Diver } from './dive';
import type { Fixings } from './fixings';
import type { Point, Relaxation } from './relaxation';

/** A unit is large when, run all year, it would make more than this share of the peak demand. */
const LARGE_SHARE = 0.0075;

export function isLarge({ years }: Scenario): (technology: Technology) => boolean {
  const largeMw = (LARGE_SHARE * (max(years, (year) => year.demandMwh) ?? 0)) / 8760;
  return ({ unitSizeMw }) => unitSizeMw > largeMw;
}

/** The starts of large units, and those of small ones by whether they are renewable. */
type Kinds = Record<'large' | 'renewable' | 'conventional', Start[]>;

function kindsOf({ scenario, starts }: EnergyModel): Kinds {
  const large = isLarge(scenario);
  const where = (counts: (technology: Technology) => boolean): Start[] =>
    starts.flat().filter(({ technology }) => counts(scenario.technologies[technology]));
  return {
    large: where(large),
    renewable: where((one) => !large(one) && one.renewable),
    conventional: where((one) => !large(one) && !one.renewable),
  };
}

/** A cost raised by a share of its size. Credits can make it negative. */
const above = (cost: number, share: number): number => cost + share * Math.abs(cost);

/** The plan that is rounded all at once is kept if it uses no more than this share of the gap. */
const ROUGH_SHARE_OF_GAP = 0.5;

/** The share of the room below the target that each batch may use up. */
const SHARE_OF_ROOM = { renewable: 0.4, conventional: 0.6, stage: 0.7 };

/** The room that a stage has even when the target is out of reach, as a share of the cost. */
const LEAST_STAGE_ROOM = 0.004;

/**
 * Relax-and-fix: which units are made whole, in what order and at what cost. The moves are in `dive.ts`. Every dive
 * starts from the LP with the surcharge `steps` fixed.
 */
export class Rounding {
  private readonly diver: Diver;

  constructor(
    private readonly relaxation: Relaxation,
    clock: Clock,
  ) {
    this.diver = new Diver(relaxation, clock);
  }

  /**
   * Rounds all units at once, and unless that plan is close to the bound, dives again kind by kind. `onPlan` hears of
   * both plans, and the cheaper is returned.
   */
  run(steps: Fixings, bound: number, gap: number, onPlan: (point: Point) => void): Point | undefined {
    const root = this.diver.solve(steps);
    if (!root) return undefined;
    const rootBasis = this.relaxation.session.basis();
    const kinds = kindsOf(this.relaxation.model);

    const rough = this.allAtOnce(root, kinds);
    if (rough) {
      onPlan(rough);
      const isCloseEnough = rough.objective <= above(bound, ROUGH_SHARE_OF_GAP * gap);
      if (isCloseEnough) return rough;
    }

    this.relaxation.restore(rootBasis);
    const fine = this.kindByKind(root, kinds, bound, gap);
    if (fine) onPlan(fine);
    return least([fine, rough], (point) => point?.objective);
  }

  /** Makes the caller's stages whole in turn, trying to stay below a target. */
  inStages(steps: Fixings, stages: Batch[], target: number): Point | undefined {
    let dive = this.diver.solve(steps);
    for (const stage of stages) {
      if (!dive) return undefined;
      const withinReach = Math.max(target, above(dive.point.objective, LEAST_STAGE_ROOM));
      dive = this.diver.byHalves(dive, stage, { target: withinReach, share: SHARE_OF_ROOM.stage });
    }
    return dive?.point;
  }

  /** One LP. Small conventional units are rounded up, because the reserve rests on them. */
  private allAtOnce(root: Dive, { large, renewable, conventional }: Kinds): Point | undefined {
    const toNearest = { starts: [...large, ...renewable], round: Math.round };
    const upward = { starts: conventional, round: Math.ceil };
    return this.diver.solve(this.diver.rounded(root, toNearest, upward))?.point;
  }

  /** Large units first, then small renewables, then the small conventional units that their reserve needs. */
  private kindByKind(root: Dive, kinds: Kinds, bound: number, gap: number): Point | undefined {
    const withLarge = this.diver.yearByYear(root, kinds.large);
    if (!withLarge) return undefined;

    // If the large units have lost the gap already, small batches cannot win it back, so the target gives way.
    const target = Math.max(above(bound, gap), above(withLarge.point.objective, gap / 4));

    const renewable = { starts: kinds.renewable, round: Math.round };
    const withRenewable = this.diver.byHalves(withLarge, renewable, { target, share: SHARE_OF_ROOM.renewable });
    if (!withRenewable) return undefined;

    const conventional = { starts: kinds.conventional, round: Math.ceil };
    return this.diver.byHalves(withRenewable, conventional, { target, share: SHARE_OF_ROOM.conventional })?.point;
  }
}
