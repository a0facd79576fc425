import { type Columns, NO_LIMIT, PRICE } from './column';

/** What `technologies` says of each technology. */
export const TECHNOLOGY_COLUMNS = {
  name: {
    name: 'technology',
    label: 'Technology',
    type: 'text',
    required: true,
    aliases: ['tech', 'technology name', 'name'],
  },
  family: { name: 'family', label: 'Family', type: 'text', aliases: ['master technology', 'technology family'] },
  renewable: { name: 'renewable', label: 'Renewable', type: 'flag' },
  clean: { name: 'clean', label: 'Clean', type: 'flag' },
  existing: { name: 'existing', label: 'Existing (cannot be expanded)', type: 'flag' },
  initialCapacityMw: { name: 'initial_capacity_mw', label: 'Initial capacity', unit: 'MW', type: 'number' },
  potentialMw: {
    name: 'potential_mw',
    label: 'Potential',
    unit: 'MW',
    type: 'number',
    ...NO_LIMIT,
    rule: { label: 'Potential', role: 'limit' },
  },
  unitSizeMw: { name: 'unit_size_mw', label: 'Unit size', unit: 'MW', type: 'number', blank: 1 },
  leadTimeYears: {
    name: 'lead_time_years',
    label: 'Lead time',
    unit: 'years',
    type: 'whole',
    max: 1000,
    aliases: ['lead time'],
  },
  lifetimeYears: {
    name: 'lifetime_years',
    label: 'Lifetime',
    unit: 'years',
    type: 'whole',
    max: 1000,
    aliases: ['lifetime'],
  },
  capacityFactor: { name: 'capacity_factor', label: 'Capacity factor', type: 'fraction', required: true },
  heatRateMmbtuPerMwh: { name: 'heat_rate_mmbtu_per_mwh', label: 'Heat rate', unit: 'MMBtu/MWh', type: 'number' },
  co2KgPerMmbtu: { name: 'co2_kg_per_mmbtu', label: 'CO2 in the fuel', unit: 'kg/MMBtu', type: 'number' },
  /** The reader turns it into a planned retirement. */
  retirementYear: { name: 'retirement_year', label: 'Retirement year', type: 'whole', min: 1, max: 9999, blank: null },
  decommissioningCostUsdPerKw: {
    name: 'decommissioning_cost_usd_per_kw',
    label: 'Decommissioning cost',
    unit: '$/kW',
    type: 'number',
  },
  /** Blank: the discount rate. */
  costOfCapital: {
    name: 'cost_of_capital',
    label: 'Cost of capital',
    unit: 'fraction a year',
    type: 'fraction',
    max: 0.99,
    blank: null,
    aliases: ['wacc'],
  },
} as const satisfies Columns;

/** Costs stand in `technology_years`, or in `technologies` to hold in every year. */
export const COST_COLUMNS = {
  capitalCostUsdPerKw: {
    name: 'capital_cost_usd_per_kw',
    label: 'Capital cost',
    unit: '$/kW',
    type: 'number',
    aliases: ['capex usd per kw'],
    ...PRICE,
  },
  capitalCostDeviation: { name: 'capital_cost_deviation', label: 'Capital cost deviation', type: 'fraction', ...PRICE },
  fixedOmUsdPerKwYear: {
    name: 'fixed_om_usd_per_kw_year',
    label: 'Fixed O&M',
    unit: '$/kW a year',
    type: 'number',
    aliases: ['fixed om usd per kw yr'],
    ...PRICE,
  },
  fixedOmDeviation: { name: 'fixed_om_deviation', label: 'Fixed O&M deviation', type: 'fraction', ...PRICE },
  /** Below zero it is a production credit. */
  variableOmUsdPerMwh: {
    name: 'variable_om_usd_per_mwh',
    label: 'Variable O&M',
    unit: '$/MWh',
    type: 'number',
    min: -1e15,
    ...PRICE,
  },
  variableOmDeviation: { name: 'variable_om_deviation', label: 'Variable O&M deviation', type: 'fraction', ...PRICE },
  fuelPriceUsdPerMmbtu: {
    name: 'fuel_price_usd_per_mmbtu',
    label: 'Fuel price',
    unit: '$/MMBtu',
    type: 'number',
    ...PRICE,
  },
  fuelPriceDeviation: { name: 'fuel_price_deviation', label: 'Fuel price deviation', type: 'fraction', ...PRICE },
} as const satisfies Columns;

/** What happens in one year, and so is never filled in. */
export const PLANNED_COLUMNS = {
  plannedAdditionsMw: { name: 'planned_additions_mw', label: 'Planned additions', unit: 'MW', type: 'number' },
  plannedRetirementsMw: {
    name: 'planned_retirements_mw',
    label: 'Planned retirements',
    unit: 'MW',
    type: 'number',
    rule: { label: 'Planned retirements', role: 'fact' },
  },
} as const satisfies Columns;

export const TECHNOLOGY_YEAR_COLUMNS = { ...COST_COLUMNS, ...PLANNED_COLUMNS };
