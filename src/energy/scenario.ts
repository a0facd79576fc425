/**
 * A checked scenario. Shares, rates and deviations are fractions; a deviation is half the range over the nominal
 * value. Every `years` array runs over the whole horizon, in order. `null` means no limit.
 */
export interface Scenario {
  technologies: Technology[];
  families: Family[];
  years: Year[];
  settings: Settings;
}

export const COST_BASES = ['published', 'present-value'] as const;
export type CostBasis = (typeof COST_BASES)[number];

export interface Settings {
  transmissionLoss: number;
  reserveMargin: number;
  discountRate: number;
  costBasis: CostBasis;
}

/** Section 3.4.1 of the dissertation. */
export const DEFAULT_SETTINGS: Settings = {
  transmissionLoss: 0.045,
  reserveMargin: 0.139,
  discountRate: 0.0376,
  costBasis: 'published',
};

export interface Technology {
  name: string;
  family: string;
  renewable: boolean;
  clean: boolean;
  /** Cannot be expanded. */
  existing: boolean;
  initialCapacityMw: number;
  potentialMw: number | null;
  unitSizeMw: number;
  leadTimeYears: number;
  lifetimeYears: number;
  capacityFactor: number;
  heatRateMmbtuPerMwh: number;
  years: TechnologyYear[];
}

export interface TechnologyYear {
  capitalCostUsdPerKw: number;
  fixedOmUsdPerKwYear: number;
  fixedOmDeviation: number;
  variableOmUsdPerMwh: number;
  variableOmDeviation: number;
  fuelPriceUsdPerMmbtu: number;
  fuelPriceDeviation: number;
  plannedAdditionsMw: number;
  plannedRetirementsMw: number;
}

/** Every family that a technology names has an entry, in order of first mention. */
export interface Family {
  name: string;
  years: FamilyYear[];
}

export interface FamilyYear {
  step1LimitMw: number | null;
  step2LimitMw: number | null;
  /** At least 1; 1 when there is no surcharge. */
  step2CostRatio: number;
  /** 0 when there is none. */
  minShare: number;
  minGenerationMwh: number;
}

export interface Year {
  year: number;
  demandMwh: number;
  demandDeviation: number;
  importPriceUsdPerMwh: number;
  importPriceDeviation: number;
  /** 0 means no imports. */
  importMaxShare: number;
  importMaxChange: number | null;
  renewableTarget: number;
  renewableMaxGrowth: number | null;
  cleanTarget: number;
}
