import { range, sum } from 'd3-array';
import type { Scenario, Settings, Technology } from '../scenario';
import { UNCERTAIN, type UncertainCost } from '../schema/costs';
import { creditUsdPerMwh } from './credit';
import type { EnergyModel, Start } from './model';

/** The weight of a cost in year t: 1 as published, (1 + DR)^−t as a present value. */
export function discountFactor({ costBasis, discountRate }: Settings, t: number): number {
  return costBasis === 'published' ? 1 : (1 + discountRate) ** -t;
}

/**
 * (3.2), for one unit at a price of 1: SZ · r / (1 − (1 + r)^−RT), where r is the technology's cost of capital. As
 * published it is paid once. As a present value it is paid in every year of service within the horizon.
 */
function annuities({ scenario, scale }: EnergyModel, { technology, t }: Start): number {
  const { settings } = scenario;
  const { unitSizeMw, leadTimeYears, lifetimeYears, costOfCapital, years } = scenario.technologies[technology];
  const rate = costOfCapital ?? settings.discountRate;
  const annuityFactor = rate === 0 ? 1 / lifetimeYears : rate / (1 - (1 + rate) ** -lifetimeYears);
  const inService = range(t + leadTimeYears, Math.min(t + leadTimeYears + lifetimeYears, years.length));
  const payments = settings.costBasis === 'published' ? 1 : sum(inService, (s) => discountFactor(settings, s));
  return (unitSizeMw / scale.mw) * annuityFactor * payments;
}

/** What one unit adds to the investment cost. */
export function unitPrice(model: EnergyModel, start: Start): number {
  return model.scenario.technologies[start.technology].years[start.t].capitalCostUsdPerKw * annuities(model, start);
}

/** No plan costs less than this: the largest credit, on the highest demand. */
export function lowestCostUsd(scenario: Scenario): number {
  const creditsUsd = sum(
    scenario.years,
    ({ demandMwh, demandDeviation }, t) =>
      creditUsdPerMwh(scenario, t) * demandMwh * (1 + demandDeviation) * discountFactor(scenario.settings, t),
  );
  return 0 - creditsUsd;
}

/** A column with a price that may lie anywhere within price × (1 ± deviation). */
export interface UncertainPrice {
  column: number;
  price: number;
  deviation: number;
}

/** (3.2) to (3.6): the columns that pay one kind of cost, at their discounted prices. */
export function uncertainPrices(model: EnergyModel, kind: UncertainCost): UncertainPrice[] {
  const { technologies, years, settings } = model.scenario;
  const cost = UNCERTAIN[kind];
  if (cost.paidOn === 'imports') {
    return years.map((year, t) => ({
      column: model.imports[t],
      price: cost.price(year) * discountFactor(settings, t),
      deviation: cost.deviation(year),
    }));
  }
  if (cost.paidOn === 'starts') {
    return model.starts.flat().map((start) => {
      const technology = technologies[start.technology];
      const year = technology.years[start.t];
      const price = cost.price(year, technology) * annuities(model, start);
      return { column: start.column, price, deviation: cost.deviation(year) };
    });
  }
  const yearly = (technology: Technology, columns: number[]): UncertainPrice[] =>
    technology.years.map((year, t) => ({
      column: columns[t],
      price: cost.price(year, technology) * discountFactor(settings, t),
      deviation: cost.deviation(year),
    }));
  if (cost.paidOn === 'capacity') return technologies.flatMap((technology, i) => yearly(technology, model.capacity[i]));
  return model.fleets.flatMap(({ typical }, f) => yearly(typical, model.generation[f]));
}
