import type { ColumnSpec } from '../../tables/column-spec';
import type { TableName } from './tables';

const column = (name: string, label: string, type: ColumnSpec['type'], more?: Partial<ColumnSpec>): ColumnSpec => ({
  name,
  label,
  type,
  ...more,
});

const NO_LIMIT = { blankWords: /^(unlimited|no limit|inf(inity)?|∞)$/i };
const ANY_SIZE = { max: 100 };

const YEAR = column('year', 'Year', 'whole', { min: 1, max: 9999, blankWords: /^(all|every|any|\*)$/i });
const TECHNOLOGY = column('technology', 'Technology', 'text', {
  required: true,
  aliases: ['tech', 'technology name', 'name'],
});
const FAMILY = column('family', 'Family', 'text', { aliases: ['master technology', 'technology family'] });

/** These hold for every year when they stand in `technologies`, and are interpolated between years. */
export const COST_COLUMNS: ColumnSpec[] = [
  column('capital_cost_usd_per_kw', 'Capital cost ($/kW)', 'number', { aliases: ['capex usd per kw'] }),
  column('fixed_om_usd_per_kw_year', 'Fixed O&M ($/kW a year)', 'number', { aliases: ['fixed om usd per kw yr'] }),
  column('fixed_om_deviation', 'Fixed O&M deviation (fraction)', 'fraction'),
  column('variable_om_usd_per_mwh', 'Variable O&M ($/MWh)', 'number'),
  column('variable_om_deviation', 'Variable O&M deviation (fraction)', 'fraction'),
  column('fuel_price_usd_per_mmbtu', 'Fuel price ($/MMBtu)', 'number'),
  column('fuel_price_deviation', 'Fuel price deviation (fraction)', 'fraction'),
];

export const PLANNED_COLUMNS: ColumnSpec[] = [
  column('planned_additions_mw', 'Planned additions (MW)', 'number'),
  column('planned_retirements_mw', 'Planned retirements (MW)', 'number'),
];

/** The rows of `settings`. */
export const SETTINGS: ColumnSpec[] = [
  column('transmission_loss', 'Transmission loss (fraction)', 'fraction', { max: 0.99 }),
  column('reserve_margin', 'Reserve margin (fraction)', 'fraction', ANY_SIZE),
  column('discount_rate', 'Discount rate (fraction a year)', 'fraction', { max: 0.99 }),
  column('cost_basis', 'Cost basis', 'text'),
];

/** Every column that each table may have. */
export const COLUMNS: Record<TableName, ColumnSpec[]> = {
  technologies: [
    TECHNOLOGY,
    FAMILY,
    column('renewable', 'Renewable', 'flag'),
    column('clean', 'Clean', 'flag'),
    column('existing', 'Existing (cannot be expanded)', 'flag'),
    column('initial_capacity_mw', 'Initial capacity (MW)', 'number'),
    column('potential_mw', 'Potential (MW)', 'number', NO_LIMIT),
    column('unit_size_mw', 'Unit size (MW)', 'number'),
    column('lead_time_years', 'Lead time (years)', 'whole', { max: 1000, aliases: ['lead time'] }),
    column('lifetime_years', 'Lifetime (years)', 'whole', { max: 1000, aliases: ['lifetime'] }),
    column('capacity_factor', 'Capacity factor (fraction)', 'fraction', { required: true }),
    column('heat_rate_mmbtu_per_mwh', 'Heat rate (MMBtu/MWh)', 'number'),
    ...COST_COLUMNS,
  ],
  technology_years: [TECHNOLOGY, YEAR, ...COST_COLUMNS, ...PLANNED_COLUMNS],
  years: [
    { ...YEAR, required: true },
    column('demand_mwh', 'Demand (MWh)', 'number', { required: true }),
    column('demand_deviation', 'Demand deviation (fraction)', 'fraction'),
    column('import_price_usd_per_mwh', 'Import price ($/MWh)', 'number'),
    column('import_price_deviation', 'Import price deviation (fraction)', 'fraction'),
    column('import_max_share', 'Largest share of imports (fraction)', 'fraction'),
    column('import_max_change', 'Largest yearly change in imports (fraction)', 'fraction', {
      ...ANY_SIZE,
      ...NO_LIMIT,
    }),
    column('renewable_target', 'Renewable target (fraction)', 'fraction'),
    column('renewable_max_growth', 'Largest yearly renewable growth (fraction)', 'fraction', {
      ...ANY_SIZE,
      ...NO_LIMIT,
    }),
    column('clean_target', 'Clean target (fraction)', 'fraction'),
  ],
  family_years: [
    { ...FAMILY, required: true },
    YEAR,
    column('step1_limit_mw', 'Step 1 limit (MW a year)', 'number', NO_LIMIT),
    column('step2_limit_mw', 'Step 2 limit (MW a year)', 'number', NO_LIMIT),
    column('step2_cost_ratio', 'Step 2 cost ratio', 'number', { min: 1, max: 100, allowsPercent: true }),
    column('min_share', 'Least share of generation (fraction)', 'fraction'),
    column('min_generation_mwh', 'Least generation (MWh)', 'number'),
  ],
  settings: [
    column('setting', 'Setting', 'text', { required: true, aliases: ['parameter', 'key', 'name'] }),
    column('value', 'Value', 'text'),
  ],
};
