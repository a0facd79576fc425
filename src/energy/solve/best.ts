import { type CheckedSchedule, checkSchedule } from '../check';
import type { Violation } from '../check/violations';
import type { Plan, Schedule, SolveProgress } from '../plan';
import type { Protection } from '../protection';
import type { Scenario } from '../scenario';
import type { Clock } from './clock';

/** The relative error of an objective value as HiGHS reports it. */
const ACCURACY = 1e-7;

function withBound(checked: CheckedSchedule, status: Plan['status'], boundUsd: number): Plan {
  const { costUsd } = checked;
  const lowerBoundUsd = Math.min(boundUsd, costUsd);
  return { ...checked, status, lowerBoundUsd, gap: costUsd > 0 ? (costUsd - lowerBoundUsd) / costUsd : 0 };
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
  /** The latest from each source, so that one shown to be wrong can be dropped without losing the others. */
  private readonly boundsUsd = new Map<SolveProgress['stage'], number>();
  private stage: SolveProgress['stage'] = 'relaxing';

  constructor(readonly goal: Goal) {}

  get costUsd(): number {
    return this.cheapest?.costUsd ?? Infinity;
  }

  /** A "bound" above a plan that has passed the checker is no bound. */
  get boundUsd(): number {
    return Math.max(0, ...[...this.boundsUsd.values()].filter((usd) => usd <= this.costUsd * (1 + 10 * ACCURACY)));
  }

  get closeEnough(): boolean {
    return this.boundUsd >= this.costUsd * (1 - this.goal.gap - ACCURACY) && this.cheapest !== undefined;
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
    this.relaxed = this.check(schedule, false);
  }

  offer(schedule: Schedule): void {
    const checked = this.check(schedule, true);
    if (!checked || checked.costUsd >= this.costUsd) return;
    this.cheapest = checked;
    this.post();
  }

  /** Takes a lower bound of the full model. Returns whether it is higher than any before. */
  prove(boundUsd: number): boolean {
    const before = this.boundUsd;
    if (Number.isFinite(boundUsd)) this.boundsUsd.set(this.stage, boundUsd);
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
