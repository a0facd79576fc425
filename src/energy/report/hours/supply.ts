import { co2TonnesPerMwh } from '../../model/fleets';
import type { Plan, YearDispatch } from '../../plan';
import { type HourlyScenario, isStore, type Technology, type Year } from '../../scenario';

/** Year `t` of a plan, in a table of hours. */
export interface PlanYear {
  scenario: HourlyScenario;
  plan: Plan;
  t: number;
}

export type DispatchedYear = PlanYear & { dispatch: YearDispatch };

export type PlantKind = 'weather' | 'dispatchable' | 'store';

export function kindOf(technology: Technology): PlantKind {
  if (isStore(technology)) return 'store';
  return technology.profile ? 'weather' : 'dispatchable';
}

export const capacityMw = ({ plan, t }: PlanYear, i: number): number => plan.technologies[i].capacityMw[t];

export const storageMwh = (year: PlanYear, i: number): number =>
  capacityMw(year, i) * (year.scenario.technologies[i].storageHours ?? 0);

/** What a dispatchable plant can deliver in any step. */
export function availableMw(year: PlanYear, i: number): number {
  const { technologies, settings } = year.scenario;
  return capacityMw(year, i) * technologies[i].availability * (1 - settings.transmissionLoss);
}

export const importLimitMw = ({ importMaxShare, importMaxMw }: Year): number =>
  importMaxShare === 0 ? 0 : (importMaxMw ?? Infinity);

/** Fuel, variable O&M and any CO2 price, as forecast. */
export function runningUsdPerMwh({ scenario, t }: PlanYear, i: number): number {
  const technology = scenario.technologies[i];
  const prices = technology.years[t];
  const carbon = co2TonnesPerMwh(technology) * scenario.years[t].co2PriceUsdPerTonne;
  const fuel = technology.heatRateMmbtuPerMwh * prices.fuelPriceUsdPerMmbtu;
  return fuel + prices.variableOmUsdPerMwh + carbon;
}

export const importUsdPerMwh = (year: Year): number =>
  year.importPriceUsdPerMwh + year.importCo2TonnesPerMwh * year.co2PriceUsdPerTonne;
