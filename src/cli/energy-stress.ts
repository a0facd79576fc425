import type { Command } from 'commander';
import { ruleLabel } from '../energy/labels';
import { isPlan } from '../energy/plan';
import { protectionAt, protectionKey } from '../energy/protection';
import { noticesOf, resultUnits, type Units } from '../energy/report';
import { hasEmissions } from '../energy/scenario';
import { withPlanner } from '../energy/solve/planner';
import { DEFAULT_STRESS, type StressResult, type StressSettings } from '../energy/study/results';
import { stressTest } from '../energy/study/stress';
import { Solver } from '../solver/solver';
import {
  addProtectionOptions,
  type EnergyOptions,
  energyCommand,
  limitsFrom,
  type ProtectionOptions,
  protectionFrom,
  scenarioFrom,
} from './energy-options';
import { reportNoPlan, share } from './energy-output';
import { numberIn } from './options';
import { printJson, printNotes, printTable } from './output';

type Options = EnergyOptions & ProtectionOptions & StressSettings;

type Results = [name: string, result: StressResult][];

function printResults(results: Results, { money, energy }: Units): void {
  printTable(
    [money.heading('Cost'), 'Mean', 'Lowest', '5%', 'Median', '95%', 'Highest'],
    results.map(([name, { costUsd: usd }]) => [
      `${name} plan`,
      ...[usd.mean, usd.min, usd.p5, usd.median, usd.p95, usd.max].map(money.text),
    ]),
  );
  console.log();
  printTable(
    ['Plan', 'Rule', 'Futures that miss it', energy.heading('Mean shortfall in those'), energy.heading('Largest')],
    results.flatMap(([name, { misses }]) =>
      misses.map((miss) => [
        name,
        ruleLabel(miss),
        share(miss.frequency),
        ...[miss.meanShortfallMwh, miss.maxShortfallMwh].map((mwh) => (miss.frequency > 0 ? energy.text(mwh) : '-')),
      ]),
    ),
    2,
  );
  console.log('\nShortfalls are summed over the horizon. The costs put no price on them.');
}

function printEmissions(results: Results, { co2: unit }: Units): void {
  const isCapped = results.some(([, { co2 }]) => co2?.cap);
  const capHeadings = isCapped ? ['Futures over the cap', 'Mean excess in those', 'Largest'] : [];
  const rows = results.flatMap(([name, { co2 }]) => {
    if (!co2) return [];
    const row = [`${name} plan`, unit.text(co2.meanTonnes), unit.text(co2.maxTonnes)];
    if (!co2.cap) return [row];
    const { frequency, meanExcessTonnes, maxExcessTonnes } = co2.cap;
    const excess = [meanExcessTonnes, maxExcessTonnes].map((tonnes) => (frequency > 0 ? unit.text(tonnes) : '-'));
    return [[...row, share(frequency), ...excess]];
  });
  console.log();
  printTable([unit.heading('CO2 in all years'), 'Mean', 'Highest', ...capHeadings], rows);
}

async function run(paths: string[], options: Options): Promise<void> {
  const { scenario } = await scenarioFrom(paths, options);
  const protections = { nominal: protectionAt(scenario, 0), robust: protectionFrom(scenario, options) };
  const same = protectionKey(protections.nominal) === protectionKey(protections.robust);
  if (same) printNotes([{ level: 'info', text: 'Give --gamma to compare the nominal plan with a robust one.' }]);
  const solver = await Solver.load();
  const results: Results = [];
  for (const [name, protection] of Object.entries(protections).slice(0, same ? 1 : 2)) {
    console.error(`Solving the ${name} plan`);
    const outcome = withPlanner(solver, scenario, (planner) =>
      planner.solve(protection, limitsFrom(scenario, options)),
    );
    if (!isPlan(outcome)) return reportNoPlan(outcome, options.json);
    printNotes(noticesOf(scenario, [outcome]));
    console.error(`Dispatching it in ${options.futures} futures`);
    results.push([name, stressTest(solver, scenario, outcome, options)]);
  }
  const { costBasis, currency } = scenario.settings;
  if (options.json) return printJson({ costBasis, currency, ...Object.fromEntries(results) });
  const units = resultUnits(scenario);
  printResults(results, units);
  if (hasEmissions(scenario)) printEmissions(results, units);
}

export function addEnergyStress(program: Command): void {
  const description = 'try the nominal and a robust energy plan in random futures';
  addProtectionOptions(energyCommand(program, 'energy-stress', description))
    .option(
      '--futures <n>',
      'how many to draw',
      numberIn({ min: 1, max: 100_000, whole: true }),
      DEFAULT_STRESS.futures,
    )
    .option('--seed <n>', 'the seed of the draws', numberIn({ min: 0, max: 2 ** 31, whole: true }), DEFAULT_STRESS.seed)
    .action(run);
}
