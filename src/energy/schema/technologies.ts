import { type Columns, NO_LIMIT, PRICE } from './column';

/** What `technologies` says of each technology. */
export const TECHNOLOGY_COLUMNS = {
  name: {
    name: 'technology',
    label: 'Technology',
    type: 'text',
    synonyms: ['resource', 'plant', 'generator'],
    required: true,
    aliases: ['tech', 'technology name', 'name'],
  },
  family: { name: 'family', label: 'Family', type: 'text', aliases: ['master technology', 'technology family'] },
  renewable: { name: 'renewable', label: 'Renewable', type: 'flag' },
  clean: { name: 'clean', label: 'Clean', type: 'flag' },
  existing: { name: 'existing', label: 'Existing (cannot be expanded)', type: 'flag' },
  initialCapacityMw: {
    name: 'initial_capacity_mw',
    label: 'Initial capacity',
    unit: 'MW',
    type: 'number',
    synonyms: ['capacity', 'installed capacity', 'existing capacity', 'existing cap'],
  },
  potentialMw: {
    name: 'potential_mw',
    label: 'Potential',
    unit: 'MW',
    type: 'number',
    synonyms: ['max capacity', 'maximum capacity'],
    ...NO_LIMIT,
    rule: { label: 'Potential', role: 'limit' },
  },
  unitSizeMw: {
    name: 'unit_size_mw',
    label: 'Unit size',
    unit: 'MW',
    type: 'number',
    synonyms: ['cap size'],
    blank: 1,
  },
  leadTimeYears: {
    name: 'lead_time_years',
    label: 'Lead time',
    unit: 'years',
    type: 'whole',
    synonyms: ['construction time', 'build time'],
    max: 1000,
    aliases: ['lead time'],
  },
  lifetimeYears: {
    name: 'lifetime_years',
    label: 'Lifetime',
    unit: 'years',
    type: 'whole',
    synonyms: ['life', 'technical lifetime', 'economic lifetime', 'operational life'],
    max: 1000,
    aliases: ['lifetime'],
  },
  capacityFactor: {
    name: 'capacity_factor',
    label: 'Capacity factor',
    type: 'fraction',
    synonyms: ['cf'],
    likely: { from: 0.01 },
    required: true,
  },
  heatRateMmbtuPerMwh: {
    name: 'heat_rate_mmbtu_per_mwh',
    label: 'Heat rate',
    unit: 'MMBtu/MWh',
    type: 'number',
    inverse: { names: ['efficiency', 'thermal efficiency', 'electrical efficiency'], of: 3.412 },
    likely: {
      from: 3.412,
      to: 100,
      below: 'an efficiency, which belongs under the heading efficiency',
      above: 'Btu per kWh',
    },
  },
  co2KgPerMmbtu: {
    name: 'co2_kg_per_mmbtu',
    label: 'CO2 in the fuel',
    unit: 'kg/MMBtu',
    type: 'number',
    synonyms: ['co2 intensity', 'co2 content', 'co2 emissions', 'emission factor', 'co2 emission factor'],
    likely: { from: 1.5, to: 500 },
  },
  /** The reader turns it into a planned retirement. */
  retirementYear: {
    name: 'retirement_year',
    label: 'Retirement year',
    type: 'whole',
    synonyms: ['retirement', 'retire year', 'closure year'],
    min: 1,
    max: 9999,
    blank: null,
  },
  decommissioningCostUsdPerKw: {
    name: 'decommissioning_cost_usd_per_kw',
    label: 'Decommissioning cost',
    unit: '$/kW',
    type: 'number',
    synonyms: ['decommissioning'],
    likely: { from: 3, to: 10_000 },
  },
  /** Blank: the discount rate. */
  costOfCapital: {
    name: 'cost_of_capital',
    label: 'Cost of capital',
    unit: 'fraction a year',
    type: 'fraction',
    synonyms: ['discount rate'],
    likely: { from: 0.002 },
    max: 0.99,
    blank: null,
    aliases: ['wacc'],
  },
  /** A series of the hours. It makes the technology a weather plant. */
  profile: { name: 'profile', label: 'Hourly profile', type: 'text' },
  /** The share of a dispatchable plant that can run in any hour. */
  availability: { name: 'availability', label: 'Availability', type: 'fraction', blank: 1 },
  /** These two together make the technology a store, whose capacity factor is 0. */
  storageHours: { name: 'storage_hours', label: 'Storage', unit: 'hours', type: 'number', max: 8760, blank: null },
  roundTripEfficiency: { name: 'round_trip_efficiency', label: 'Round-trip efficiency', type: 'fraction', blank: null },
} as const satisfies Columns;

/** Costs stand in `technology_years`, or in `technologies` to hold in every year. */
export const COST_COLUMNS = {
  capitalCostUsdPerKw: {
    name: 'capital_cost_usd_per_kw',
    label: 'Capital cost',
    unit: '$/kW',
    type: 'number',
    synonyms: [
      'capex',
      'investment',
      'investment cost',
      'inv cost',
      'cost invest',
      'overnight cost',
      'overnight capital cost',
      'cost',
    ],
    likely: { from: 60, to: 40_000, below: 'thousands per kW', above: 'dollars per MW' },
    aliases: ['capex usd per kw'],
    ...PRICE,
  },
  capitalCostDeviation: { name: 'capital_cost_deviation', label: 'Capital cost deviation', type: 'fraction', ...PRICE },
  fixedOmUsdPerKwYear: {
    name: 'fixed_om_usd_per_kw_year',
    label: 'Fixed O&M',
    unit: '$/kW a year',
    type: 'number',
    synonyms: ['fom', 'fixed om cost', 'fixed cost', 'cost fixed', 'fixed opex', 'opex', 'om', 'cost'],
    shareOf: 'capital_cost_usd_per_kw',
    likely: { from: 1.5, to: 1500, above: 'dollars per MW' },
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
    synonyms: [
      'vom',
      'variable om cost',
      'var om',
      'var om cost',
      'variable cost',
      'cost variable',
      'variable opex',
      'opex',
      'om',
    ],
    likely: { from: 0.1, to: 250, below: 'a cost per kWh' },
    min: -1e15,
    ...PRICE,
  },
  variableOmDeviation: { name: 'variable_om_deviation', label: 'Variable O&M deviation', type: 'fraction', ...PRICE },
  fuelPriceUsdPerMmbtu: {
    name: 'fuel_price_usd_per_mmbtu',
    label: 'Fuel price',
    unit: '$/MMBtu',
    type: 'number',
    synonyms: ['fuel', 'fuel cost'],
    likely: { from: 0.2, to: 100 },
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
