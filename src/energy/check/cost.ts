// The checker prices a finished schedule by itself. It must import nothing from ../model.

import { descending, range, rollup, sum } from 'd3-array';
import type { CostsUsd, Schedule } from '../plan';
import type { Budgets } from '../protection';
import type { Scenario } from '../scenario';
import { UNCERTAIN_COSTS, type UncertainCost } from '../schema/costs';

const KW_PER_MW = 1000;

interface Bill {
  usd: number;
  deviation: number;
}

function yearWeights({ years, settings }: Scenario): number[] {
  return years.map((_, t) => (settings.costBasis === 'present-value' ? 1 / (1 + settings.discountRate) ** t : 1));
}

/** (3.2), with the step 2 ratio on everything that a family starts in a year in which it passes step 1. */
function buildingCosts(scenario: Scenario, schedule: Schedule): Pick<CostsUsd, 'investment' | 'surcharge'> {
  const { technologies, families, settings } = scenario;
  const weights = yearWeights(scenario);
  const familyMw = rollup(
    range(technologies.length),
    (members) => weights.map((_, t) => sum(members, (i) => schedule.technologies[i].startedMw[t])),
    (i) => technologies[i].family,
  );
  const ratios = new Map(
    families.map(({ name, years }) => [
      name,
      years.map(({ step1LimitMw, step2CostRatio }, t) =>
        (familyMw.get(name)?.[t] ?? 0) > (step1LimitMw ?? Infinity) * (1 + 1e-9) + 1e-9 ? step2CostRatio : 1,
      ),
    ]),
  );
  const costs = { investment: 0, surcharge: 0 };
  technologies.forEach(({ family, leadTimeYears, lifetimeYears, years }, i) => {
    schedule.technologies[i].startedMw.forEach((startedMw, t) => {
      if (startedMw === 0) return;
      // The level payment whose discounted sum over the lifetime is the price.
      const repaid = sum(range(1, lifetimeYears + 1), (age) => (1 + settings.discountRate) ** -age);
      const annuityUsd = (startedMw * KW_PER_MW * years[t].capitalCostUsdPerKw) / repaid;
      const served = weights.slice(t + leadTimeYears, t + leadTimeYears + lifetimeYears);
      const usd = settings.costBasis === 'present-value' ? annuityUsd * sum(served) : annuityUsd;
      costs.investment += usd;
      costs.surcharge += usd * ((ratios.get(family)?.[t] ?? 1) - 1);
    });
  });
  return costs;
}

/** (3.3) to (3.6): one bill for each technology and year, or for each year's imports. */
function runningBills(scenario: Scenario, schedule: Schedule): Record<UncertainCost, Bill[]> {
  const weights = yearWeights(scenario);
  const bills: Record<UncertainCost, Bill[]> = { fuel: [], variableOm: [], fixedOm: [], imports: [] };
  const charge = (kind: UncertainCost, t: number, usd: number, deviation: number): void => {
    if (usd !== 0) bills[kind].push({ usd: usd * weights[t], deviation });
  };
  scenario.technologies.forEach(({ heatRateMmbtuPerMwh, years }, i) => {
    const { capacityMw, generationMwh } = schedule.technologies[i];
    years.forEach((year, t) => {
      charge('fuel', t, generationMwh[t] * heatRateMmbtuPerMwh * year.fuelPriceUsdPerMmbtu, year.fuelPriceDeviation);
      charge('variableOm', t, generationMwh[t] * year.variableOmUsdPerMwh, year.variableOmDeviation);
      charge('fixedOm', t, capacityMw[t] * KW_PER_MW * year.fixedOmUsdPerKwYear, year.fixedOmDeviation);
    });
  });
  scenario.years.forEach((year, t) => {
    charge('imports', t, schedule.importsMwh[t] * year.importPriceUsdPerMwh, year.importPriceDeviation);
  });
  return bills;
}

/** The worst case within (3.30), found directly: the budget goes to the bills that can rise the most. */
function worstRiseUsd(bills: Bill[], budget: number): number {
  const risesUsd = bills.map(({ usd, deviation }) => Math.abs(usd * deviation)).sort(descending);
  return sum(risesUsd, (riseUsd, rank) => riseUsd * Math.min(1, Math.max(0, budget - rank)));
}

export function costsOf(
  scenario: Scenario,
  schedule: Schedule,
  budgets: Budgets,
): { nominal: CostsUsd; worstCase: CostsUsd } {
  const bills = runningBills(scenario, schedule);
  const nominal = { ...buildingCosts(scenario, schedule), fixedOm: 0, variableOm: 0, fuel: 0, imports: 0 };
  const worstCase = { ...nominal };
  for (const kind of UNCERTAIN_COSTS) {
    nominal[kind] = sum(bills[kind], ({ usd }) => usd);
    worstCase[kind] = nominal[kind] + worstRiseUsd(bills[kind], budgets[kind]);
  }
  return { nominal, worstCase };
}
