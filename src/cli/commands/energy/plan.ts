import { ruleLabel } from '../../../energy/labels';
import type { Plan } from '../../../energy/plan';
import {
  balanceOf,
  componentsIn,
  currencyLabel,
  resultUnits,
  supplyColumns,
  targetColumns,
  totalsByGroup,
  type Units,
  YEAR_COLUMN,
  type YearColumn,
  yearSummaries,
} from '../../../energy/report';
import { hasEmissions, type Scenario } from '../../../energy/scenario';
import { COMPONENTS } from '../../../energy/schema/costs';
import type { Marginals } from '../../../energy/study/results';
import { printTable } from '../../output';
import { gapText, moneyText, orDash, share } from './output';

export function planJson(scenario: Scenario, plan: Plan): object {
  const { status, costUsd, lowerBoundUsd, gap, nominalCostUsd, costBasis, protection, nominal, worstCase } = plan;
  return {
    status,
    costUsd,
    lowerBoundUsd,
    gap,
    nominalCostUsd,
    costBasis,
    balance: balanceOf(scenario),
    currency: scenario.settings.currency,
    targetBasis: scenario.settings.targetBasis,
    hasEmissionsData: hasEmissions(scenario),
    solverFault: plan.solverFault,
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

function printCosts(plan: Plan, { money }: Units): void {
  printTable(
    [money.heading('Cost'), 'Nominal', 'Worst case'],
    [
      ...componentsIn(plan.nominal, plan.worstCase).map((part) => [
        COMPONENTS[part].label,
        money.text(plan.nominal[part]),
        money.text(plan.worstCase[part]),
      ]),
      ['Total', money.text(plan.nominalCostUsd), money.text(plan.costUsd)],
    ],
  );
}

function printTechnologies(scenario: Scenario, plan: Plan, { plant, energy }: Units): void {
  printTable(
    [
      'Technology',
      ...['Started', 'Retired early', 'At the end'].map(plant.heading),
      energy.heading('Generation'),
      'Share',
    ],
    totalsByGroup(scenario, plan, { by: 'technology' }).map((total) => [
      total.label,
      ...[total.startedMw, total.retiredEarlyMw, total.finalCapacityMw].map(plant.text),
      energy.text(total.generationMwh),
      share(total.generationShare),
    ]),
  );
}

export function printYears<Row extends { year: number }>(years: Row[], figures: YearColumn<Row>[]): void {
  const columns = [YEAR_COLUMN, ...figures];
  printTable(
    columns.map(({ label }) => label),
    years.map((year) => columns.map(({ value, format }) => orDash(value(year), format))),
  );
}

export function printPlan(scenario: Scenario, plan: Plan): void {
  const horizon = `${scenario.years[0].year} to ${scenario.years.at(-1)?.year}`;
  const stopped = plan.status === 'feasible' ? ' The solve ended before it reached the gap asked for.' : '';
  console.log(`Worst-case cost, ${horizon}: ${moneyText(plan.costUsd, scenario)} on the ${plan.costBasis} basis.`);
  console.log(
    `No plan costs less than ${moneyText(plan.lowerBoundUsd, scenario)}: a gap of ${gapText(plan.gap)}.${stopped}\n`,
  );
  const units = resultUnits(scenario);
  printCosts(plan, units);
  console.log();
  printTechnologies(scenario, plan, units);
  console.log();
  const years = yearSummaries(scenario, plan);
  printYears(years, supplyColumns(scenario));
  console.log();
  printYears(years, targetColumns(scenario));
  console.log(`\nShares and targets are of ${scenario.settings.targetBasis}.`);
}

/** Such as "2027-2030, 2035". */
function yearRanges(years: number[]): string {
  const firsts = years.filter((year) => !years.includes(year - 1));
  const lasts = years.filter((year) => !years.includes(year + 1));
  return firsts.map((first, k) => (first === lasts[k] ? first : `${first}-${lasts[k]}`)).join(', ');
}

export function printMarginals({ years, settings }: Scenario, { costs, binding, co2UsdPerTonne }: Marginals): void {
  const currency = currencyLabel(settings.currency);
  const columns = costs.map((cost) => ({ label: `${ruleLabel(cost)} (${currency}/MWh)`, values: cost.usdPerMwh }));
  if (co2UsdPerTonne) columns.push({ label: `CO2 cap (${currency}/t)`, values: co2UsdPerTonne });
  console.log('\nMarginal costs with the units fixed, not discounted\n');
  printTable(
    ['Year', ...columns.map(({ label }) => label)],
    years.map(({ year }, t) => [String(year), ...columns.map(({ values }) => values[t]?.toFixed(2) ?? '-')]),
  );
  console.log();
  const rows = binding.map((limit) => [ruleLabel(limit), yearRanges(limit.years)]);
  if (rows.length > 0) printTable(['Binding', 'Years'], rows, 2);
  else console.log('No target or limit binds.');
}
