import type { ColumnSpec } from '../../tables/column-spec';
import type { TableName } from './tables';

const column = (name: string, label: string, type: ColumnSpec['type'], more?: Partial<ColumnSpec>): ColumnSpec => ({
  name,
  label,
  type,
  ...more,
});

const YEAR = column('year', 'Year', 'whole', { min: 1, max: 9999 });
const TECHNOLOGY = column('technology', 'Technology', 'text', { aliases: ['tech', 'technology name', 'name'] });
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
  column('reserve_margin', 'Reserve margin (fraction)', 'fraction', { max: Infinity }),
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
    column('potential_mw', 'Potential (MW)', 'number'),
    column('unit_size_mw', 'Unit size (MW)', 'number'),
    column('lead_time_years', 'Lead time (years)', 'whole'),
    column('lifetime_years', 'Lifetime (years)', 'whole'),
    column('capacity_factor', 'Capacity factor (fraction)', 'fraction'),
    column('heat_rate_mmbtu_per_mwh', 'Heat rate (MMBtu/MWh)', 'number'),
    ...COST_COLUMNS,
  ],
  technology_years: [TECHNOLOGY, YEAR, ...COST_COLUMNS, ...PLANNED_COLUMNS],
  years: [
    YEAR,
    column('demand_mwh', 'Demand (MWh)', 'number'),
    column('demand_deviation', 'Demand deviation (fraction)', 'fraction'),
    column('import_price_usd_per_mwh', 'Import price ($/MWh)', 'number'),
    column('import_price_deviation', 'Import price deviation (fraction)', 'fraction'),
    column('import_max_share', 'Largest share of imports (fraction)', 'fraction'),
    column('import_max_change', 'Largest yearly change in imports (fraction)', 'fraction', { max: Infinity }),
    column('renewable_target', 'Renewable target (fraction)', 'fraction'),
    column('renewable_max_growth', 'Largest yearly renewable growth (fraction)', 'fraction', { max: Infinity }),
    column('clean_target', 'Clean target (fraction)', 'fraction'),
  ],
  family_years: [
    FAMILY,
    YEAR,
    column('step1_limit_mw', 'Step 1 limit (MW a year)', 'number'),
    column('step2_limit_mw', 'Step 2 limit (MW a year)', 'number'),
    column('step2_cost_ratio', 'Step 2 cost ratio', 'number', { min: 1 }),
    column('min_share', 'Least share of generation (fraction)', 'fraction'),
    column('min_generation_mwh', 'Least generation (MWh)', 'number'),
  ],
  settings: [
    column('setting', 'Setting', 'text', { aliases: ['parameter', 'key', 'name'] }),
    column('value', 'Value', 'text'),
  ],
};
