import type { Technology, TechnologyYear, Year } from '../scenario';

interface ComponentSpec {
  label: string;
  /** Whether it is settled by what is built and retired, whatever is run. */
  sunk: boolean;
  /** Most scenarios have none, so it is shown only where it is not zero. */
  optional?: boolean;
}

/** The parts of a plan's cost. */
const PARTS = {
  investment: { label: 'Investment', sunk: true },
  surcharge: { label: 'Fast-build surcharge', sunk: true },
  fixedOm: { label: 'Fixed O&M', sunk: true },
  variableOm: { label: 'Variable O&M', sunk: false },
  fuel: { label: 'Fuel', sunk: false },
  imports: { label: 'Imports', sunk: false },
  decommissioning: { label: 'Decommissioning', sunk: true, optional: true },
  carbon: { label: 'CO2 price', sunk: false, optional: true },
  certificates: { label: 'Certificates', sunk: false, optional: true },
  surplus: { label: 'Credit lost on surplus', sunk: false, optional: true },
  lostLoad: { label: 'Lost load', sunk: false, optional: true },
} satisfies Record<string, ComponentSpec>;

export type CostComponent = keyof typeof PARTS;

export const COMPONENTS: Record<CostComponent, ComponentSpec> = PARTS;

export const COST_COMPONENTS = Object.keys(COMPONENTS) as CostComponent[];

/** A price that a technology pays on each MWh that it generates, each kW that it has, or each kW that it starts. */
export interface TechnologyPrice {
  paidOn: 'generation' | 'capacity' | 'starts';
  price: (year: TechnologyYear, technology: Technology) => number;
  deviation: (year: TechnologyYear) => number;
  /** A technology counts toward the largest budget if this holds in any of its years. */
  counts: (year: TechnologyYear) => boolean;
}

/** A price that the region pays on each MWh that it imports. */
export interface RegionPrice {
  paidOn: 'imports';
  price: (year: Year) => number;
  deviation: (year: Year) => number;
}

type UncertainSpec = (TechnologyPrice | RegionPrice) & {
  /** As a heading, and within a sentence. */
  label: string;
  prices: string;
  /** Where a plan reports it. */
  component: CostComponent;
};

const DECLARED = {
  /** (3.3) HRᵢ · RCᵢₜ · EGᵢₜ */
  fuel: {
    label: 'Fuel prices',
    prices: 'fuel prices',
    component: 'fuel',
    paidOn: 'generation',
    price: (year, technology) => technology.heatRateMmbtuPerMwh * year.fuelPriceUsdPerMmbtu,
    deviation: (year) => year.fuelPriceDeviation,
    counts: (year) => year.fuelPriceUsdPerMmbtu !== 0,
  },
  /** (3.4) MVCᵢₜ · EGᵢₜ */
  variableOm: {
    label: 'Variable O&M',
    prices: 'variable O&M costs',
    component: 'variableOm',
    paidOn: 'generation',
    price: (year) => year.variableOmUsdPerMwh,
    deviation: (year) => year.variableOmDeviation,
    counts: (year) => year.variableOmUsdPerMwh !== 0,
  },
  /** (3.5) MFCᵢₜ · CAPᵢₜ */
  fixedOm: {
    label: 'Fixed O&M',
    prices: 'fixed O&M costs',
    component: 'fixedOm',
    paidOn: 'capacity',
    price: (year) => year.fixedOmUsdPerKwYear,
    deviation: (year) => year.fixedOmDeviation,
    counts: () => true,
  },
  /** (3.6) BCₜ · Buyₜ */
  imports: {
    label: 'Import prices',
    prices: 'import prices',
    component: 'imports',
    paidOn: 'imports',
    price: (year) => year.importPriceUsdPerMwh,
    deviation: (year) => year.importPriceDeviation,
  },
  /** (3.2) ICᵢₜ · CEᵢₜ, as an annuity and without the surcharge */
  capital: {
    label: 'Capital costs',
    prices: 'capital costs',
    component: 'investment',
    paidOn: 'starts',
    price: (year) => year.capitalCostUsdPerKw,
    deviation: (year) => year.capitalCostDeviation,
    counts: (year) => year.capitalCostDeviation !== 0,
  },
} satisfies Record<string, UncertainSpec>;

/** A kind of cost with a budget of its own. Its flag, its key in a link and its saved setting are named after it. */
export type UncertainCost = keyof typeof DECLARED;

export const UNCERTAIN: Record<UncertainCost, UncertainSpec> = DECLARED;

export const UNCERTAIN_COSTS = Object.keys(UNCERTAIN) as UncertainCost[];
