import { ruleLabel } from '../energy/labels';
import type { Plan } from '../energy/plan';
import { totalsByGroup, yearSummaries } from '../energy/report';
import type { Scenario } from '../energy/scenario';
import { COMPONENTS, COST_COMPONENTS } from '../energy/schema/costs';
import type { Marginals } from '../energy/study/results';
import { gapText, millions, share, thousands, whole } from './energy-output';
import { printTable } from './output';

export function planJson(scenario: Scenario, plan: Plan): object {
  const { status, costUsd, lowerBoundUsd, gap, nominalCostUsd, costBasis, protection, nominal, worstCase } = plan;
  return {
    status,
    costUsd,
    lowerBoundUsd,
    gap,
    nominalCostUsd,
    costBasis,
    budgets: protection.budgets,
    demandYears: scenario.years.filter((_, t) => protection.demandYears[t]).map(({ year }) => year),
    costsUsd: { nominal, worstCase },
    years: yearSummaries(scenario, plan),
    plan: plan.technologies.flatMap((schedule, i) =>
      scenario.years.map(({ year }, t) => ({
        technology: scenario.technologies[i].name,
        year,
        unitsStarted: schedule.unitsStarted[t],
        startedMw: schedule.startedMw[t],
        retiredEarlyMw: schedule.retiredEarlyMw[t],
        capacityMw: schedule.capacityMw[t],
        generationMwh: schedule.generationMwh[t],
      })),
    ),
  };
}

function printCosts(plan: Plan): void {
  printTable(
    ['Cost ($M)', 'Nominal', 'Worst case'],
    [
      ...COST_COMPONENTS.map((part) => [
        COMPONENTS[part].label,
        millions(plan.nominal[part]),
        millions(plan.worstCase[part]),
      ]),
      ['Total', millions(plan.nominalCostUsd), millions(plan.costUsd)],
    ],
  );
}

function printTechnologies(scenario: Scenario, plan: Plan): void {
  printTable(
    ['Technology', 'Started (MW)', 'Retired early (MW)', 'At the end (MW)', 'Generation (GWh)', 'Share'],
    totalsByGroup(scenario, plan, { by: 'technology' }).map((total) => [
      total.label,
      ...[total.startedMw, total.retiredEarlyMw, total.finalCapacityMw].map(whole),
      thousands(total.generationMwh),
      share(total.generationShare),
    ]),
  );
}

function printYears(scenario: Scenario, plan: Plan): void {
  const energies = ['Demand covered', 'Generation', 'Imports', 'Surplus'].map((label) => `${label} (GWh)`);
  printTable(
    ['Year', ...energies, 'Renewable', 'Target', 'Clean', 'Target'],
    yearSummaries(scenario, plan).map((one) => [
      String(one.year),
      ...[one.protectedDemandMwh, one.generationMwh, one.importsMwh, one.surplusMwh].map(thousands),
      ...[one.renewableShare, one.renewableTarget || null, one.cleanShare, one.cleanTarget || null].map((value) =>
        value === null ? '-' : share(value),
      ),
    ]),
  );
}

export function printPlan(scenario: Scenario, plan: Plan): void {
  const horizon = `${scenario.years[0].year} to ${scenario.years.at(-1)?.year}`;
  const stopped = plan.status === 'feasible' ? ' The solve ended before it reached the gap asked for.' : '';
  console.log(`Worst-case cost, ${horizon}: $${millions(plan.costUsd)}M on the ${plan.costBasis} basis.`);
  console.log(`No plan costs less than $${millions(plan.lowerBoundUsd)}M: a gap of ${gapText(plan.gap)}.${stopped}\n`);
  printCosts(plan);
  console.log();
  printTechnologies(scenario, plan);
  console.log();
  printYears(scenario, plan);
}

/** Such as "2027-2030, 2035". */
function yearRanges(years: number[]): string {
  const firsts = years.filter((year) => !years.includes(year - 1));
  const lasts = years.filter((year) => !years.includes(year + 1));
  return firsts.map((first, k) => (first === lasts[k] ? first : `${first}-${lasts[k]}`)).join(', ');
}

export function printMarginals({ years }: Scenario, { costs, binding }: Marginals): void {
  console.log('\nMarginal costs with the units fixed ($/MWh, not discounted)\n');
  printTable(
    ['Year', ...costs.map(ruleLabel)],
    years.map(({ year }, t) => [String(year), ...costs.map(({ usdPerMwh }) => usdPerMwh[t]?.toFixed(2) ?? '-')]),
  );
  console.log();
  const rows = binding.map((limit) => [ruleLabel(limit), yearRanges(limit.years)]);
  if (rows.length > 0) printTable(['Binding', 'Years'], rows, 2);
  else console.log('No target or limit binds.');
}
