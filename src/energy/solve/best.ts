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

function withBound(checked: CheckedSchedule, status: Plan['status'], boundUsd: number): Plan {
  const { costUsd } = checked;
  const lowerBoundUsd = Math.min(boundUsd, costUsd);
  const gap = costUsd === lowerBoundUsd ? 0 : (costUsd - lowerBoundUsd) / Math.max(Math.abs(costUsd), 1);
  return { ...checked, status, lowerBoundUsd, gap };
}

const retiredEarlyMw = ({ technologies }: Schedule): number => sum(technologies, (one) => sum(one.retiredEarlyMw));

/** Cheaper, or no dearer with less plant closed early. */
function isBetter(next: CheckedSchedule, before?: CheckedSchedule): boolean {
  if (!before) return true;
  const tied = Math.abs(next.costUsd - before.costUsd) <= 1e-9 * Math.abs(before.costUsd);
  return tied ? retiredEarlyMw(next) < retiredEarlyMw(before) - 1e-6 : next.costUsd < before.costUsd;
}

export interface Goal {
  scenario: Scenario;
  protection: Protection;
  gap: number;
  clock: Clock;
  onProgress?: (progress: SolveProgress) => void;
}

/** The cheapest checked plan and the highest bound of one solve. Nothing reaches the listener but through here. */
export class Best {
  /** Why the checker last refused a schedule. */
  lastViolation?: Violation;
  private cheapest?: CheckedSchedule;
  private relaxed?: CheckedSchedule;
  /** All that were the highest in their time, so that one shown to be wrong can be dropped without losing the others. */
  private readonly boundsUsd: number[] = [];
  private stage: SolveProgress['stage'] = 'relaxing';

  private readonly lowestUsd: number;

  constructor(readonly goal: Goal) {
    this.lowestUsd = lowestCostUsd(goal.scenario);
  }

  get costUsd(): number {
    return this.cheapest?.costUsd ?? Infinity;
  }

  /** A "bound" above a plan that has passed the checker is no bound. */
  get boundUsd(): number {
    const highestUsd = this.costUsd + 10 * ACCURACY * Math.abs(this.costUsd);
    return Math.max(this.lowestUsd, this.boundsUsd.findLast((usd) => usd <= highestUsd) ?? -Infinity);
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
    return this.cheapest && withBound(this.cheapest, this.closeEnough ? 'optimal' : 'feasible', this.boundUsd);
  }

  get preview(): Plan | undefined {
    return this.relaxed && withBound(this.relaxed, 'preview', this.boundUsd);
  }

  begin(stage: SolveProgress['stage']): void {
    this.stage = stage;
    this.post();
  }

  offerPreview(schedule: Schedule): void {
    this.relaxed = this.check({ ...schedule, storeLevels: undefined }, false);
  }

  /** Returns whether the schedule passed the checker. */
  offer(schedule: Schedule): boolean {
    const checked = this.check(schedule, true);
    if (checked && isBetter(checked, this.cheapest)) {
      this.cheapest = checked;
      this.post();
    }
    return checked !== undefined;
  }

  /** Takes a lower bound of the full model. Returns whether it is higher than any before. */
  prove(boundUsd: number): boolean {
    const before = this.boundUsd;
    if (Number.isFinite(boundUsd) && boundUsd > before) this.boundsUsd.push(boundUsd);
    return this.boundUsd > before;
  }

  post(): void {
    const { onProgress, clock } = this.goal;
    onProgress?.({
      stage: this.stage,
      elapsedS: clock.elapsedS,
      plan: this.plan ?? this.preview,
    });
  }

  private check(schedule: Schedule, wholeUnits: boolean): CheckedSchedule | undefined {
    const verdict = checkSchedule(this.goal.scenario, this.goal.protection, schedule, wholeUnits);
    if ('passed' in verdict) return verdict.passed;
    [this.lastViolation] = verdict.violations;
    return undefined;
  }
}
