import { budgetMaxima } from '../../energy/protection';
import { offersCertificates } from '../../energy/report';
import { type CostBasis, hasEmissions, hasHours, type Scenario } from '../../energy/scenario';

export const BASIS_LINES: Record<CostBasis, string> = {
  published:
    "As in the dissertation, a new plant pays one year's annuity and nothing is discounted, so building looks cheap.",
  'present-value':
    'A new plant pays its annuity in every year of service, and all costs are discounted to the first year.',
};

export const NO_HOURS = 'Balanced by the year, the plan sees no night and no storage, so it overrates solar.';

const emissionsCaveat = (scenario: Scenario): string =>
  hasEmissions(scenario)
    ? 'Emissions are those of burning fuel and of imports, at the demand that the plan covers. Whatever has no CO2 factor counts as emitting nothing.'
    : 'The scenario gives no CO2 factors, so its emissions are not known.';

const HOURLY_CAVEATS = [
  'One table of hours stands for every year. Other weather may leave the plan short.',
  "Dispatch knows the whole year's weather in advance. It has no ramping, no start-up, no network and no seasonal limit on dispatchable hydro.",
  'Demand may go unserved, at the price of lost load. No reserve margin is held: safety comes from availability, from Γ on demand and from the weather in the table.',
];

/** What the reader of a report must know of the model. */
export function caveatsOf(scenario: Scenario, costBasis: CostBasis): string[] {
  const { currency } = scenario.settings;
  const caveats = [
    ...(hasHours(scenario) ? HOURLY_CAVEATS : [NO_HOURS]),
    'The worst case is the worst within the stated deviations and budgets, not the worst that can occur.',
    BASIS_LINES[costBasis],
    'Plans of nearly equal cost can differ in what they build.',
    emissionsCaveat(scenario),
  ];
  if (budgetMaxima(scenario).capital === 0) caveats.push('Capital costs have no deviation, so they count as certain.');
  if (offersCertificates(scenario))
    caveats.push('Certificates count toward the renewable target only. They supply no energy and cut no emissions.');
  if (currency !== 'USD') caveats.push(`Money is in ${currency}, as the tables give it. No exchange rate is applied.`);
  return caveats;
}
