import type { RuleName } from '../schema/rules';

export interface StressSettings {
  futures: number;
  /** One seed gives the same futures for every plan. */
  seed: number;
}

export const DEFAULT_STRESS: StressSettings = { futures: 1000, seed: 1 };

/** Each future is dispatched in every hour of every year, so there are fewer. */
export const HOURLY_STRESS: StressSettings = { futures: 20, seed: 1 };

/** How a plan fares against one rule. A future misses the rule if it does so in any year. */
export interface Miss {
  rule: RuleName;
  subject?: string;
  /** The fraction of futures that miss it. */
  frequency: number;
  /** The energy lacking over the horizon: its mean among the futures that miss, and its largest value. */
  meanShortfallMwh: number;
  maxShortfallMwh: number;
  /** The largest shortfall of any year and future, over that year's demand. */
  maxShareOfDemand: number;
  /** The fraction of futures that miss it in each year. */
  frequencyByYear: number[];
}

export interface CostSpread {
  mean: number;
  min: number;
  p5: number;
  p25: number;
  median: number;
  p75: number;
  p95: number;
  max: number;
}

export interface StressResult extends StressSettings {
  /** Money spent, on the plan's cost basis. A miss is given no price, so read this beside the misses. */
  costUsd: CostSpread;
  /** The cost in each future, in the order drawn, for `costHistogram`. */
  costsUsd: number[];
  /** The fraction of futures that miss any rule. */
  missFrequency: number;
  /** Demand, each target on energy, and the reserve margin, missed or not. */
  misses: Miss[];
  /** Present when the scenario says what anything emits. */
  co2?: StressedEmissions;
  /** Present with hours, where lost load is priced and so counts in the cost too. */
  hours?: { mean: HourlyOutcome; worst: HourlyOutcome };
}

/** Tonnes are over the horizon. */
export interface StressedEmissions {
  meanTonnes: number;
  maxTonnes: number;
  /** As for a `Miss`. Present when any year has a cap. */
  cap?: { frequency: number; meanExcessTonnes: number; maxExcessTonnes: number; frequencyByYear: number[] };
}

/** What one more MWh asked of a rule would add to the worst-case cost. */
export interface MarginalCost {
  rule: RuleName;
  subject?: string;
  /** In each year's own dollars, not discounted; `null` in a year without the rule. */
  usdPerMwh: (number | null)[];
}

export interface BindingLimit {
  rule: RuleName;
  subject?: string;
  /** The years in which it is met with no room to spare, or none for another unit. */
  years: number[];
}

export interface Marginals {
  /** Demand, then each target on energy. */
  costs: MarginalCost[];
  /** What a cap that is one tonne lower would add, in the same way. Present when any year has a cap. */
  co2UsdPerTonne?: (number | null)[];
  binding: BindingLimit[];
}

/** What the hours showed over the horizon. An hour is short when any demand goes unserved in it. */
export interface HourlyOutcome {
  unservedMwh: number;
  shortHours: number;
}

/** A plan's plant, dispatched at forecast prices and demand in one table of hours. */
export interface WeatherResult extends HourlyOutcome {
  co2Tonnes: number;
  /** On the plan's cost basis, with lost load at its price. */
  costUsd: number;
  years: (HourlyOutcome & { year: number; co2Tonnes: number })[];
}
