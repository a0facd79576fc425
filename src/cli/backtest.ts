import type { Command } from 'commander';
import { walkForwardLimits } from '../portfolio/choices';
import { fitHistory } from '../portfolio/fit';
import { withOptimiser } from '../portfolio/model/optimiser';
import { type Comparison, compareWalkForward, trackWarnings } from '../portfolio/practice/comparison';
import type { Performance } from '../portfolio/practice/performance';
import type { Target } from '../portfolio/problem';
import { Solver } from '../solver/solver';
import { InputError } from '../tables/input';
import { exportModelOption, type ModelTarget, numberIn } from './options';
import { printJson, printNotes, printTable, writeOutput } from './output';
import {
  datasetFrom,
  epsilonOption,
  minReturnOption,
  type PortfolioOptions,
  percent,
  portfolioCommand,
} from './portfolio-options';

interface Options extends PortfolioOptions, Target {
  window: number;
  hold: number;
  costBps: number;
  riskFree?: number;
  exportModel?: ModelTarget;
}

type Result = Performance & { yearlyTurnover?: number };

function figures({ mean, sd, yearlyReturn, yearlyVolatility, sharpe, maxDrawdown, yearlyTurnover }: Result): object {
  return { mean, sd, yearlyReturn, yearlyVolatility, sharpe, maxDrawdown, yearlyTurnover };
}

function printComparison(result: Comparison, { model, epsilon }: Options): void {
  const row = (label: string, tested: Result): string[] => [
    label,
    percent(tested.mean, 3),
    percent(tested.sd, 3),
    percent(tested.yearlyReturn, 1),
    percent(tested.yearlyVolatility, 1),
    tested.sharpe?.toFixed(2) ?? '-',
    percent(tested.maxDrawdown, 1),
    tested.yearlyTurnover === undefined ? '-' : percent(tested.yearlyTurnover, 0),
  ];
  printTable(
    ['After costs', 'Mean', 'SD', 'Yearly return', 'Yearly volatility', 'Sharpe', 'Deepest fall', 'Yearly turnover'],
    [
      ...(epsilon > 0 && model !== 'goldfarb-iyengar' ? [row(`ε = ${epsilon}`, result.current)] : []),
      row('ε = 0', result.benchmark),
      row('Equal weights', result.equalWeights),
      row('Goldfarb-Iyengar', result.goldfarbIyengar),
      row('Market (no costs)', result.market),
    ],
  );
  const { dates, riskFreeRate, riskFreeSource } = result;
  console.log(
    `\n${dates.length} periods, ${dates[0]} to ${dates.at(-1)}. Risk-free rate ${percent(riskFreeRate)} a year (${riskFreeSource}).`,
  );
}

async function run(paths: string[], options: Options): Promise<void> {
  const dataset = await datasetFrom(paths, options);
  const { history } = dataset;
  if (!history) {
    throw new InputError({
      file: paths[0],
      cause: 'A table of estimates has no history to test on.',
      cure: 'Give prices or returns.',
    });
  }
  const solver = await Solver.load();
  const limits = walkForwardLimits(dataset, options);
  const result = compareWalkForward(solver, history, {
    ...options,
    limits,
    epsilons: [],
    riskFreeRate: options.riskFree,
  });
  if (options.exportModel) {
    const fit = fitHistory(history, history.dates.length - options.window);
    const program = withOptimiser(
      solver,
      { ...options, fit, limits: { ...limits, turnover: undefined } },
      (optimiser) => {
        optimiser.solve(options);
        return optimiser.formulate(options).program;
      },
    );
    writeOutput(options.exportModel.path, solver.write(program, options.exportModel.format));
  }
  const { current, dates, riskFreeRate, riskFreeSource } = result;
  printNotes(trackWarnings(current).map((text) => ({ level: 'warning', text })));
  if (!options.json) {
    printComparison(result, options);
    return;
  }
  const outOfReach = new Set(current.outOfReach);
  printJson({
    periods: dates.length,
    ...figures(current),
    periodsOutOfReach: outOfReach.size,
    riskFreeRate,
    riskFreeSource,
    comparisons: {
      epsilonZero: figures(result.benchmark),
      equalWeights: figures(result.equalWeights),
      goldfarbIyengar: figures(result.goldfarbIyengar),
      market: figures(result.market),
    },
    returns: dates.map((date, t) => ({
      date,
      return: current.returns[t],
      turnover: current.turnover[t],
      outOfReach: outOfReach.has(t),
    })),
  });
}

export function addBacktest(program: Command): void {
  const exportModel = exportModelOption();
  exportModel.description = 'also write the model of the newest window, as FILE.lp or FILE.mps';
  portfolioCommand(program, 'backtest', 'test a portfolio rule on history that it was not fitted on')
    .addOption(epsilonOption())
    .addOption(minReturnOption())
    .option('--window <n>', 'past returns behind each fit', numberIn({ min: 3, whole: true }), 60)
    .option('--hold <n>', 'periods between trades', numberIn({ min: 1, whole: true }), 1)
    .option(
      '--cost-bps <n>',
      'cost of all that is bought and sold, in basis points',
      numberIn({ min: 0, max: 1000 }),
      0,
    )
    .option(
      '--risk-free <x>',
      "yearly rate for the Sharpe ratio (default: the factor file's RF, or 0)",
      numberIn({ min: -0.1, max: 1 }),
    )
    .addOption(exportModel)
    .action(run);
}
