import type { Note } from '../../tables/input';
import { DEFAULT_SETTINGS, type Scenario } from '../scenario';
import type { ScenarioTable, ScenarioTables } from './tables';

export interface CheckedScenario {
  scenario: Scenario;
  notes: Note[];
}

type Row = Record<string, string>;
const records = (table?: ScenarioTable): Row[] =>
  table?.rows.map((row) => Object.fromEntries(table.header.map((name, c) => [name, row[c]]))) ?? [];
const n = (text?: string): number => Number(text || 0);
const limit = (text?: string): number | null => (text ? Number(text) : null);

export function checkScenario(tables: ScenarioTables): CheckedScenario {
  const years = records(tables.years).map((r) => ({
    year: n(r.year),
    demandMwh: n(r.demand_mwh),
    demandDeviation: n(r.demand_deviation),
    importPriceUsdPerMwh: n(r.import_price_usd_per_mwh),
    importPriceDeviation: n(r.import_price_deviation),
    importMaxShare: n(r.import_max_share),
    importMaxChange: limit(r.import_max_change),
    renewableTarget: n(r.renewable_target),
    renewableMaxGrowth: limit(r.renewable_max_growth),
    cleanTarget: n(r.clean_target),
  }));
  const byYear = new Map([
    ...records(tables.technology_years).map((r): [string, Row] => [`t${r.technology}${r.year}`, r]),
    ...records(tables.family_years).map((r): [string, Row] => [`f${r.family}${r.year}`, r]),
  ]);
  const rowsOf = (key: string): Row[] => years.map(({ year }) => byYear.get(key + year) ?? {});
  const technologies = records(tables.technologies).map((t) => ({
    name: t.technology,
    family: t.family,
    renewable: t.renewable === '1',
    clean: t.clean === '1',
    existing: t.existing === '1',
    initialCapacityMw: n(t.initial_capacity_mw),
    potentialMw: limit(t.potential_mw),
    unitSizeMw: n(t.unit_size_mw),
    leadTimeYears: n(t.lead_time_years),
    lifetimeYears: n(t.lifetime_years),
    capacityFactor: n(t.capacity_factor),
    heatRateMmbtuPerMwh: n(t.heat_rate_mmbtu_per_mwh),
    years: rowsOf(`t${t.technology}`).map((r) => ({
      capitalCostUsdPerKw: n(r.capital_cost_usd_per_kw),
      fixedOmUsdPerKwYear: n(r.fixed_om_usd_per_kw_year),
      fixedOmDeviation: n(r.fixed_om_deviation),
      variableOmUsdPerMwh: n(r.variable_om_usd_per_mwh),
      variableOmDeviation: n(r.variable_om_deviation),
      fuelPriceUsdPerMmbtu: n(r.fuel_price_usd_per_mmbtu),
      fuelPriceDeviation: n(r.fuel_price_deviation),
      plannedAdditionsMw: n(r.planned_additions_mw),
      plannedRetirementsMw: n(r.planned_retirements_mw),
    })),
  }));
  const families = [...new Set(technologies.map(({ family }) => family))].map((name) => ({
    name,
    years: rowsOf(`f${name}`).map((r) => ({
      step1LimitMw: limit(r.step1_limit_mw),
      step2LimitMw: limit(r.step2_limit_mw),
      step2CostRatio: limit(r.step2_cost_ratio) ?? 1,
      minShare: n(r.min_share),
      minGenerationMwh: n(r.min_generation_mwh),
    })),
  }));
  const s: Row = Object.fromEntries(tables.settings?.rows ?? []);
  const settings = {
    ...DEFAULT_SETTINGS,
    ...(tables.settings && {
      transmissionLoss: n(s.transmission_loss),
      reserveMargin: n(s.reserve_margin),
      discountRate: n(s.discount_rate),
    }),
  };
  return { scenario: { technologies, families, years, settings }, notes: [] };
}
