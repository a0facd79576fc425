// The checker prices a finished schedule by itself. It must import nothing from ../model.
import { descending, max, range, rollup, sum } from 'd3-array';
import type { CostsUsd, Schedule } from '../plan';
import type { Budgets } from '../protection';
import { recordOf } from '../record';
import type { Scenario, Technology } from '../scenario';
import { COST_COMPONENTS, type CostComponent, UNCERTAIN, UNCERTAIN_COSTS } from '../schema/costs';

const KW_PER_MW = 1000;

interface Bill {
  usd: number;
  deviation: number;
}

/** Records a sum that is paid in year t, before discounting. */
type Charge = (component: CostComponent, t: number, usd: number, deviation?: number) => void;

/** A schedule with the yearly amounts that follow from it. */
export interface Worked extends Schedule {
  surplusMwh: number[];
  co2Tonnes: number[];
}

function yearWeights({ years, settings }: Scenario): number[] {
  return years.map((_, t) => (settings.costBasis === 'present-value' ? 1 / (1 + settings.discountRate) ** t : 1));
}

/** For each family and year, what its starts cost over the plain price: the step 2 ratio once it passes step 1. */
function costRatios({ technologies, families, years }: Scenario, schedule: Schedule): Map<string, number[]> {
  const familyMw = rollup(
    range(technologies.length),
    (members) => years.map((_, t) => sum(members, (i) => schedule.technologies[i].startedMw[t])),
    (i) => technologies[i].family,
  );
  return new Map(
    families.map(({ name, years: limits }) => [
      name,
      limits.map(({ step1LimitMw, step2CostRatio }, t) =>
        (familyMw.get(name)?.[t] ?? 0) > (step1LimitMw ?? Infinity) * (1 + 1e-9) + 1e-9 ? step2CostRatio : 1,
      ),
    ]),
  );
}

/** The level payment whose discounted sum over the lifetime is one dollar. */
function annuityOf({ lifetimeYears, costOfCapital }: Technology, discountRate: number): number {
  return 1 / sum(range(1, lifetimeYears + 1), (age) => (1 + (costOfCapital ?? discountRate)) ** -age);
}

/** (3.2): one bill for each technology's starts in each year. */
function chargeBuilding(scenario: Scenario, schedule: Schedule, charge: Charge): void {
  const { technologies, settings } = scenario;
  const weights = yearWeights(scenario);
  const ratios = costRatios(scenario, schedule);
  technologies.forEach((technology, i) => {
    const { family, leadTimeYears, lifetimeYears, years } = technology;
    schedule.technologies[i].startedMw.forEach((startedMw, t) => {
      if (startedMw === 0) return;
      const priceUsd = startedMw * KW_PER_MW * years[t].capitalCostUsdPerKw;
      const served = weights.slice(t + leadTimeYears, t + leadTimeYears + lifetimeYears);
      const payments = settings.costBasis === 'present-value' ? sum(served) : 1;
      // The payments are discounted already, so they count in the first year.
      const usd = priceUsd * annuityOf(technology, settings.discountRate) * payments;
      charge('investment', 0, usd, years[t].capitalCostDeviation);
      charge('surcharge', 0, usd * ((ratios.get(family)?.[t] ?? 1) - 1));
    });
  });
}

/** (3.3) to (3.5), and decommissioning: one bill for each technology and year. */
function chargePlant({ technologies }: Scenario, schedule: Schedule, charge: Charge): void {
  technologies.forEach((technology, i) => {
    const { capacityMw, generationMwh, startedMw } = schedule.technologies[i];
    technology.years.forEach((year, t) => {
      const fuelMmbtu = generationMwh[t] * technology.heatRateMmbtuPerMwh;
      charge('fuel', t, fuelMmbtu * year.fuelPriceUsdPerMmbtu, year.fuelPriceDeviation);
      charge('variableOm', t, generationMwh[t] * year.variableOmUsdPerMwh, year.variableOmDeviation);
      charge('fixedOm', t, capacityMw[t] * KW_PER_MW * year.fixedOmUsdPerKwYear, year.fixedOmDeviation);
      const arrivedMw = year.plannedAdditionsMw + (startedMw[t - technology.leadTimeYears] ?? 0);
      const leftMw = (capacityMw[t - 1] ?? technology.initialCapacityMw) + arrivedMw - capacityMw[t];
      charge('decommissioning', t, Math.max(0, leftMw) * KW_PER_MW * technology.decommissioningCostUsdPerKw);
    });
  });
}

/** (3.6), and whatever else the region pays as a whole. */
function chargeRegion({ technologies, years, settings }: Scenario, worked: Worked, charge: Charge): void {
  years.forEach((year, t) => {
    const largestCredit = max(technologies, (one) => -one.years[t].variableOmUsdPerMwh) ?? 0;
    charge('imports', t, worked.importsMwh[t] * year.importPriceUsdPerMwh, year.importPriceDeviation);
    charge('lostLoad', t, worked.unservedMwh[t] * settings.lostLoadUsdPerMwh);
    charge('carbon', t, worked.co2Tonnes[t] * year.co2PriceUsdPerTonne);
    charge('certificates', t, worked.certificatesMwh[t] * (year.certificatePriceUsdPerMwh ?? 0));
    charge('surplus', t, worked.surplusMwh[t] * Math.max(0, largestCredit));
  });
}

/** The worst case within (3.30), found directly: the budget goes to the bills that can rise the most. */
function worstRiseUsd(bills: Bill[], budget: number): number {
  const risesUsd = bills.map(({ usd, deviation }) => Math.abs(usd * deviation)).sort(descending);
  return sum(risesUsd, (riseUsd, rank) => riseUsd * Math.min(1, Math.max(0, budget - rank)));
}

export function costsOf(
  scenario: Scenario,
  worked: Worked,
  budgets: Budgets,
): { nominal: CostsUsd; worstCase: CostsUsd } {
  const weights = yearWeights(scenario);
  const bills = recordOf(COST_COMPONENTS, (): Bill[] => []);
  const charge: Charge = (component, t, usd, deviation = 0) => {
    if (usd !== 0) bills[component].push({ usd: usd * weights[t], deviation });
  };
  chargeBuilding(scenario, worked, charge);
  chargePlant(scenario, worked, charge);
  chargeRegion(scenario, worked, charge);
  const nominal = recordOf(COST_COMPONENTS, (component) => sum(bills[component], ({ usd }) => usd));
  const worstCase = { ...nominal };
  for (const kind of UNCERTAIN_COSTS) {
    const { component } = UNCERTAIN[kind];
    worstCase[component] += worstRiseUsd(bills[component], budgets[kind]);
  }
  return { nominal, worstCase };
}
