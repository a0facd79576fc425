import type { Protection } from './protection';
import type { CostBasis } from './scenario';
import type { CostComponent } from './schema/costs';
import type { RuleName } from './schema/rules';

/** Every array runs over the years of the horizon. */
export interface TechnologySchedule {
  unitsStarted: number[];
  startedMw: number[];
  retiredEarlyMw: number[];
  capacityMw: number[];
  generationMwh: number[];
}

/** What is built, retired, generated and bought. Technologies are in the scenario's order. */
export interface Schedule {
  technologies: TechnologySchedule[];
  importsMwh: number[];
  certificatesMwh: number[];
  /** Zero without hours. */
  unservedMwh: number[];
  /**
   * How the stores run, from which `dispatchOf` gives every hour. Present on a plan with hours unless it is a preview.
   * For each year and kind of store, the MWh held by each MW at the end of each step.
   */
  storeLevels?: Float64Array[][];
}

/** Over the whole horizon, on the plan's cost basis. */
export type CostsUsd = Record<CostComponent, number>;

/** A schedule that has passed the checker, with the figures that the checker worked out. Plain data. */
export interface Plan extends Schedule {
  /** A `preview` has fractions of units. The others have whole units; `optimal` is within the gap asked for. */
  status: 'preview' | 'feasible' | 'optimal';
  protection: Protection;
  costBasis: CostBasis;
  /** The demand that the plan had to cover in each year. */
  protectedDemandMwh: number[];
  /** Generation and imports beyond that. */
  surplusMwh: number[];
  /** Imports included. */
  co2Tonnes: number[];
  nominal: CostsUsd;
  worstCase: CostsUsd;
  nominalCostUsd: number;
  /** The worst-case total, which the model minimises. */
  costUsd: number;
  /** No whole-unit plan has a lower worst-case cost. */
  lowerBoundUsd: number;
  /** (cost − bound) / |cost|. Credits can make a cost negative. */
  gap: number;
  /** Present when HiGHS failed, and this is the best plan found before that. */
  solverFault?: string;
}

/** One value of the input that cannot be met. The three figures are in the unit of the rule's column. */
export interface Conflict {
  rule: RuleName;
  year: number;
  /** The family or technology, where the rule has one. */
  subject?: string;
  asked: number;
  /** The nearest value that can be met. Infinite when only removing the limit helps. */
  reachable: number;
  shortfall: number;
  /** Conflicts with one number make up one way out, and 0 is the preferred one. */
  remedy: number;
  /** The column as the user headed it, with the figures in the user's unit, where either is not the standard one. */
  written?: { heading: string; unit?: string; asked: number; reachable: number };
  message: string;
}

export interface Infeasible {
  status: 'infeasible';
  summary: string;
  conflicts: Conflict[];
  /** Fractions of units could meet every rule. */
  wholeUnitsOnly: boolean;
  /** Present when a plan exists at Γ = 0: the largest whole percentage at which one was found. */
  largestGammaPercent?: number;
}

/** Time ran out with neither a plan nor a proof that there is none. */
export interface Unknown {
  status: 'unknown';
  lowerBoundUsd: number;
}

export type Outcome = Plan | Infeasible | Unknown;

export const isPlan = (outcome: Outcome): outcome is Plan => 'technologies' in outcome;

export interface SolveLimits {
  /** Stop once (cost − bound) / cost is at most this. */
  gap: number;
  timeLimitS: number;
}

export const DEFAULT_LIMITS: SolveLimits = { gap: 0.001, timeLimitS: 60 };
export const HOURLY_LIMITS: SolveLimits = { gap: 0.01, timeLimitS: 300 };

export interface SolveProgress {
  stage: 'relaxing' | 'dispatching' | 'bounding' | 'rounding' | 'searching' | 'diagnosing';
  elapsedS: number;
  /** The best so far, with the best bound so far: first a preview, then whole-unit plans. */
  plan?: Plan;
}

/** One technology in service. A weather plant is before spill; a store is positive when it gives. */
export interface Running {
  /** Its index in the scenario. */
  technology: number;
  mw: Float64Array;
  /** For a store: what it holds at the end of each step. */
  levelMwh?: Float64Array;
}

/** One year, step by step. In each, Σ plant + imports + unserved − spilled = demand. */
export interface YearDispatch {
  demandMw: Float64Array;
  importsMw: Float64Array;
  unservedMw: Float64Array;
  spilledMw: Float64Array;
  plant: Running[];
}
