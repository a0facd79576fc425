import { type Command, Option } from 'commander';
import type { Distribution } from '../../portfolio/study/distribution';
import {
  DEFAULT_SIMULATION,
  FEWEST_SCENARIOS,
  MOST_SCENARIOS,
  REDRAWS,
  type SimulationSettings,
} from '../../portfolio/study/simulation-settings';
import { type MenuStudy, studyMenu } from '../../portfolio/study/study';
import { Solver } from '../../solver/solver';
import { datasetFrom, minReturnOption, percent } from '../options/portfolio';
import { numberIn } from '../options/values';
import { printJson, printTable } from '../output';
import { describeOutOfReach } from './portfolio/command';
import { namedHoldings, runSweeps, type SweepOptions, sweepCommand, sweptProblem } from './sweep';

interface Options extends SweepOptions, SimulationSettings {
  minReturn: number;
}

const withoutDensity = ({ density: _, ...figures }: Distribution): object => figures;

function printStudy({ menu, goldfarbIyengar: { allocation, distribution } }: MenuStudy, minReturn: number): void {
  if (menu.length === 0) {
    console.log(
      `A worst-case return of ${percent(minReturn, 3)} per period is out of reach even at ε = 0. Lower --min-return.`,
    );
    return;
  }
  const row = (label: string, held: number, d: Distribution): string[] => [
    label,
    String(held),
    ...[d.mean, d.median, d.sd, d.valueAtRisk, d.conditionalValueAtRisk].map((value) => percent(value, 3)),
  ];
  const rows = menu.map((entry) =>
    row(`ε = ${entry.epsilon}${entry.candidate ? ' *' : ''}`, entry.holdings.length, entry.distribution),
  );
  if (allocation.status === 'optimal' && distribution)
    rows.push(row('Goldfarb-Iyengar', allocation.holdings.length, distribution));
  printTable(['Simulated, per period', 'Held', 'Mean', 'Median', 'SD', '5% VaR', '5% CVaR'], rows);
  const any = menu.some((entry) => entry.candidate);
  console.log(`\n${any ? '* Candidate: beats' : 'No portfolio beats'} ε = 0 on mean, median and standard deviation.`);
  console.log(
    "These figures are the fitted model's, so the risk is likely too low. With a history, `portfolio` gives the held-out risk.",
  );
  if (allocation.status === 'infeasible') console.log(`Goldfarb-Iyengar: ${describeOutOfReach(allocation, minReturn)}`);
  if (allocation.status === 'unknown') console.log(`Goldfarb-Iyengar: ${allocation.message}`);
}

async function run(paths: string[], options: Options): Promise<void> {
  const dataset = await datasetFrom(paths, options);
  const solver = await Solver.load();
  const problem = sweptProblem(dataset, options);
  const { minReturn, scenarios, spread, seed, redraw } = options;
  const settings = { scenarios, spread, seed, redraw };
  const study = studyMenu(solver, problem, runSweeps(solver, problem, [minReturn], options)[0], settings);
  if (!options.json) {
    printStudy(study, minReturn);
    return;
  }
  const { allocation, distribution } = study.goldfarbIyengar;
  printJson({
    minReturn,
    ...settings,
    menu: study.menu.map(({ epsilon, candidate, holdings, distribution }) => ({
      epsilon,
      candidate,
      ...withoutDensity(distribution),
      assets: namedHoldings(dataset, holdings),
    })),
    goldfarbIyengar:
      allocation.status === 'optimal' && distribution
        ? {
            status: allocation.status,
            ...withoutDensity(distribution),
            assets: namedHoldings(dataset, allocation.holdings),
          }
        : allocation,
  });
}

export function addSimulate(program: Command): void {
  const { scenarios, spread, seed, redraw } = DEFAULT_SIMULATION;
  sweepCommand(program, 'simulate', "simulate a sweep's portfolios and mark those that beat ε = 0")
    .addOption(minReturnOption())
    .option(
      '--scenarios <n>',
      'how many to draw',
      numberIn({ min: FEWEST_SCENARIOS, max: MOST_SCENARIOS, whole: true }),
      scenarios,
    )
    .option('--spread <x>', 'the error in each alpha and beta, as a share of it', numberIn({ min: 0, max: 2 }), spread)
    .option('--seed <n>', 'seed of the draws', numberIn({ min: 0, whole: true }), seed)
    .addOption(
      new Option('--redraw <when>', 'draw alpha and beta in each scenario, or once').choices(REDRAWS).default(redraw),
    )
    .action(run);
}
