import { sum } from 'd3-array';
import { type CheckedSchedule, checkSchedule } from '../check';
import type { Violation } from '../check/violations';
import { lowestCostUsd } from '../model/prices';
import type { Plan, Schedule, SolveProgress } from '../plan';
import type { Protection } from '../protection';
import type { Scenario } from '../scenario';
import type { Clock } from './clock';

/** The relative error of an objective value as HiGHS reports it. */
const ACCURACY = 1e-7;

/** Costs that differ by no more than this share are a tie. */
const TIE = 1e-9;

function withBound(checked: CheckedSchedule, status: Plan['status'], boundUsd: number): Plan {
  const { costUsd } = checked;
  const lowerBoundUsd = Math.min(boundUsd, costUsd);
  const gap = (costUsd - lowerBoundUsd) / Math.max(Math.abs(costUsd), 1);
  return { ...checked, status, lowerBoundUsd, gap };
}

const retiredEarlyMw = ({ technologies }: Schedule): number => sum(technologies, (one) => sum(one.retiredEarlyMw));

/** Cheaper, or no dearer with less plant closed early. */
function isBetter(next: CheckedSchedule, before?: CheckedSchedule): boolean {
  if (!before) return true;
  const isTie = Math.abs(next.costUsd - before.costUsd) <= TIE * Math.abs(before.costUsd);
  if (isTie) return retiredEarlyMw(next) < retiredEarlyMw(before) - 1e-6;
  return next.costUsd < before.costUsd;
}

export interface Goal {
  scenario: Scenario;
  protection: Protection;
  gap: number;
  clock: Clock;
  onProgress?: (progress: SolveProgress) => void;
}

/** The incumbent and the lower bound of one solve. Nothing reaches the listener but through here, and so checked. */
export class Best {
  /** Why the checker last refused a schedule. */
  lastViolation?: Violation;
  /** The cheapest whole-unit schedule so far. */
  private cheapest?: CheckedSchedule;
  /** The last schedule with fractions of units. */
  private relaxed?: CheckedSchedule;
  /** All that were the highest in their time, so that one shown to be wrong can be dropped without losing the others. */
  private readonly boundsUsd: number[] = [];
  private stage: SolveProgress['stage'] = 'relaxing';
  /** The bound that holds before any is proven. */
  private readonly lowestUsd: number;

  constructor(readonly goal: Goal) {
    this.lowestUsd = lowestCostUsd(goal.scenario);
  }

  get costUsd(): number {
    return this.cheapest?.costUsd ?? Infinity;
  }

  /** The highest bound that is credible: a "bound" above a plan that has passed the checker is no bound. */
  get boundUsd(): number {
    const ceilingUsd = this.costUsd + 10 * ACCURACY * Math.abs(this.costUsd);
    const credibleUsd = this.boundsUsd.findLast((usd) => usd <= ceilingUsd);
    if (credibleUsd === undefined) return this.lowestUsd;
    return Math.max(this.lowestUsd, credibleUsd);
  }

  get closeEnough(): boolean {
    return this.isWithin(this.goal.gap);
  }

  isWithin(gap: number): boolean {
    if (!this.cheapest) return false;
    return this.costUsd - this.boundUsd <= (gap + ACCURACY) * Math.abs(this.costUsd);
  }

  /** The best whole-unit plan. */
  get plan(): Plan | undefined {
    if (!this.cheapest) return undefined;
    const status = this.closeEnough ? 'optimal' : 'feasible';
    return withBound(this.cheapest, status, this.boundUsd);
  }

  get preview(): Plan | undefined {
    if (!this.relaxed) return undefined;
    return withBound(this.relaxed, 'preview', this.boundUsd);
  }

  begin(stage: SolveProgress['stage']): void {
    this.stage = stage;
    this.post();
  }

  offerPreview(schedule: Schedule): void {
    this.relaxed = this.check({ ...schedule, storeLevels: undefined }, { wholeUnits: false });
  }

  /** Returns whether the schedule passed the checker. */
  offer(schedule: Schedule): boolean {
    const checked = this.check(schedule, { wholeUnits: true });
    if (!checked) return false;
    if (isBetter(checked, this.cheapest)) {
      this.cheapest = checked;
      this.post();
    }
    return true;
  }

  /** Takes a lower bound of the full model. Returns whether that has raised the bound. */
  prove(boundUsd: number): boolean {
    const beforeUsd = this.boundUsd;
    const isHigher = Number.isFinite(boundUsd) && boundUsd > beforeUsd;
    if (!isHigher) return false;
    this.boundsUsd.push(boundUsd);
    const isCredible = this.boundUsd > beforeUsd;
    return isCredible;
  }

  post(): void {
    const { onProgress, clock } = this.goal;
    onProgress?.({
      stage: this.stage,
      elapsedS: clock.elapsedS,
      plan: this.plan ?? this.preview,
    });
  }

  private check(schedule: Schedule, { wholeUnits }: { wholeUnits: boolean }): CheckedSchedule | undefined {
    const verdict = checkSchedule(this.goal.scenario, this.goal.protection, schedule, wholeUnits);
    if ('passed' in verdict) return verdict.passed;
    [this.lastViolation] = verdict.violations;
    return undefined;
  }
}
