import { range, sum } from 'd3-array';
import type { UncertainCost } from '../protection';
import type { Settings } from '../scenario';
import { fuelUsdPerMwh } from './fleets';
import type { EnergyModel, Start } from './model';

/** The weight of a cost in year t: 1 as published, (1 + DR)^−t as a present value. */
export function discountFactor({ costBasis, discountRate }: Settings, t: number): number {
  return costBasis === 'published' ? 1 : (1 + discountRate) ** -t;
}

/**
 * (3.2), for one unit: IC · SZ · DR / (1 − (1 + DR)^−RT). As published it is paid once. As a present value it is
 * paid in every year of service within the horizon.
 */
export function unitPrice({ scenario, scale }: EnergyModel, { technology, t }: Start): number {
  const { settings } = scenario;
  const { unitSizeMw, leadTimeYears, lifetimeYears, years } = scenario.technologies[technology];
  const rate = settings.discountRate;
  const annuityFactor = rate === 0 ? 1 / lifetimeYears : rate / (1 - (1 + rate) ** -lifetimeYears);
  const inService = range(t + leadTimeYears, Math.min(t + leadTimeYears + lifetimeYears, years.length));
  const payments = settings.costBasis === 'published' ? 1 : sum(inService, (s) => discountFactor(settings, s));
  return (unitSizeMw / scale.mw) * years[t].capitalCostUsdPerKw * annuityFactor * payments;
}

/** A column with a price that may lie anywhere within price × (1 ± deviation). */
export interface UncertainPrice {
  column: number;
  price: number;
  deviation: number;
}

/**
 * (3.3) fuel: HRᵢ · RCᵢₜ · EGᵢₜ        (3.4) variable O&M: MVCᵢₜ · EGᵢₜ
 * (3.5) fixed O&M: MFCᵢₜ · CAPᵢₜ       (3.6) imports: BCₜ · Buyₜ
 */
export function uncertainPrices(model: EnergyModel): Record<UncertainCost, UncertainPrice[]> {
  const { scenario, fleets, generation, capacity, imports } = model;
  const priced = (columns: number[], t: number, price: number, deviation: number): UncertainPrice => ({
    column: columns[t],
    price: price * discountFactor(scenario.settings, t),
    deviation,
  });
  return {
    fuel: fleets.flatMap(({ typical }, f) =>
      typical.years.map((year, t) => priced(generation[f], t, fuelUsdPerMwh(typical, year), year.fuelPriceDeviation)),
    ),
    variableOm: fleets.flatMap(({ typical }, f) =>
      typical.years.map((year, t) => priced(generation[f], t, year.variableOmUsdPerMwh, year.variableOmDeviation)),
    ),
    fixedOm: scenario.technologies.flatMap(({ years }, i) =>
      years.map((year, t) => priced(capacity[i], t, year.fixedOmUsdPerKwYear, year.fixedOmDeviation)),
    ),
    imports: scenario.years.map((year, t) => priced(imports, t, year.importPriceUsdPerMwh, year.importPriceDeviation)),
  };
}
