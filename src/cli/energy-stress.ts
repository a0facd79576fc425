import type { Command } from 'commander';
import { ruleLabel } from '../energy/labels';
import { isPlan } from '../energy/plan';
import { protectionAt, protectionKey } from '../energy/protection';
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
import { millions, reportNoPlan, share, thousands } from './energy-output';
import { numberIn } from './options';
import { printJson, printNotes, printTable } from './output';

type Options = EnergyOptions & ProtectionOptions & StressSettings;

function printResults(results: [name: string, result: StressResult][]): void {
  printTable(
    ['Cost ($M)', 'Mean', 'Lowest', '5%', 'Median', '95%', 'Highest'],
    results.map(([name, { costUsd: usd }]) => [
      `${name} plan`,
      ...[usd.mean, usd.min, usd.p5, usd.median, usd.p95, usd.max].map(millions),
    ]),
  );
  console.log();
  printTable(
    ['Plan', 'Rule', 'Futures that miss it', 'Mean shortfall in those (GWh)', 'Largest (GWh)'],
    results.flatMap(([name, { misses }]) =>
      misses.map((miss) => [
        name,
        ruleLabel(miss),
        share(miss.frequency),
        ...[miss.meanShortfallMwh, miss.maxShortfallMwh].map((mwh) => (miss.frequency > 0 ? thousands(mwh) : '-')),
      ]),
    ),
    2,
  );
  console.log('\nShortfalls are summed over the horizon. The costs put no price on them.');
}

async function run(paths: string[], options: Options): Promise<void> {
  const scenario = await scenarioFrom(paths, options);
  const protections = { nominal: protectionAt(scenario, 0), robust: protectionFrom(scenario, options) };
  const same = protectionKey(protections.nominal) === protectionKey(protections.robust);
  if (same) printNotes([{ level: 'info', text: 'Give --gamma to compare the nominal plan with a robust one.' }]);
  const solver = await Solver.load();
  const results: [string, StressResult][] = [];
  for (const [name, protection] of Object.entries(protections).slice(0, same ? 1 : 2)) {
    console.error(`Solving the ${name} plan`);
    const outcome = withPlanner(solver, scenario, (planner) => planner.solve(protection, limitsFrom(options)));
    if (!isPlan(outcome)) return reportNoPlan(outcome, options.json);
    console.error(`Dispatching it in ${options.futures} futures`);
    results.push([name, stressTest(solver, scenario, outcome, options)]);
  }
  if (options.json) printJson({ costBasis: scenario.settings.costBasis, ...Object.fromEntries(results) });
  else printResults(results);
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
