import type { Command } from 'commander';
import { hasEpsilon, walkForwardLimits } from '../../portfolio/choices';
import { fitHistory } from '../../portfolio/fit';
import { withOptimiser } from '../../portfolio/model/optimiser';
import { type Comparison, compareWalkForward, type Tested, trackWarnings } from '../../portfolio/practice/comparison';
import type { Performance } from '../../portfolio/practice/performance';
import { checkedPredictions } from '../../portfolio/practice/predictions';
import { windowOf } from '../../portfolio/practice/window';
import { Solver } from '../../solver/solver';
import { InputError } from '../../tables/input';
import {
  datasetFrom,
  epsilonOption,
  minReturnOption,
  type PortfolioOptions,
  percent,
  portfolioCommand,
} from '../options/portfolio';
import { exportModelOption, type ModelTarget, numberIn } from '../options/values';
import { printJson, printNotes, printTable, writeOutput } from '../output';

interface Options extends PortfolioOptions {
  epsilon: number | 'auto';
  minReturn: number;
  window: number;
  hold: number;
  costBps: number;
  riskFree?: number;
  exportModel?: ModelTarget;
}

type Result = Performance & Partial<Tested>;

function figures(result: Result): object {
  const { mean, sd, yearlyReturn, yearlyVolatility, sharpe, maxDrawdown, yearlyTurnover, yearlyCost } = result;
  return { mean, sd, yearlyReturn, yearlyVolatility, sharpe, maxDrawdown, yearlyTurnover, yearlyCost };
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
    tested.yearlyCost === undefined ? '-' : percent(tested.yearlyCost),
  ];
  printTable(
    [
      'After costs',
      'Mean',
      'SD',
      'Yearly return',
      'Yearly volatility',
      'Sharpe',
      'Deepest fall',
      'Yearly turnover',
      'Yearly costs',
    ],
    [
      ...(epsilon !== 0 && hasEpsilon(model)
        ? [row(epsilon === 'auto' ? 'Suggested ε' : `ε = ${epsilon}`, result.current)]
        : []),
      row('ε = 0', result.benchmark),
      row('Equal weights', result.equalWeights),
      row('Goldfarb-Iyengar', result.goldfarbIyengar),
      row('Minimum variance', result.minVariance),
      row('Market (no costs)', result.market),
    ],
  );
  const { dates, riskFreeRate, riskFreeSource } = result;
  console.log(
    `\n${dates.length} periods, ${dates[0]} to ${dates.at(-1)}. Risk-free rate ${percent(riskFreeRate)} a year (${riskFreeSource}).`,
  );
}

function printPredictions({ predicted, sd }: Tested): void {
  console.log();
  printTable(
    ['Volatility per period', 'Predicted', 'Realised', 'Realised / predicted'],
    checkedPredictions(predicted, sd).map((one) => [
      one.name,
      percent(one.predicted, 3),
      percent(sd, 3),
      one.ratio.toFixed(2),
    ]),
  );
  console.log("\nEach prediction is the root mean square over the chosen portfolio's windows.");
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
    const periods = history.dates.length;
    const sample = windowOf(history, periods - options.window, periods).history;
    const problem = { ...options, fit: fitHistory(sample), sample, limits: { ...limits, turnover: undefined } };
    const lastEpsilon = result.current.epsilons.at(-1) ?? 0;
    const target = {
      epsilon: options.epsilon === 'auto' ? lastEpsilon : options.epsilon,
      minReturn: options.minReturn,
    };
    const program = withOptimiser(solver, problem, (optimiser) => {
      optimiser.solve(target);
      return optimiser.formulate(target).program;
    });
    writeOutput(options.exportModel.path, solver.write(program, options.exportModel.format));
  }
  const { current, dates, riskFreeRate, riskFreeSource } = result;
  printNotes(trackWarnings(current).map((text) => ({ level: 'warning', text })));
  if (!options.json) {
    printComparison(result, options);
    printPredictions(current);
    return;
  }
  const outOfReach = new Set(current.outOfReach);
  printJson({
    periods: dates.length,
    ...figures(current),
    predictedVolatility: current.predicted,
    periodsOutOfReach: outOfReach.size,
    riskFreeRate,
    riskFreeSource,
    comparisons: {
      epsilonZero: figures(result.benchmark),
      equalWeights: figures(result.equalWeights),
      goldfarbIyengar: figures(result.goldfarbIyengar),
      minVariance: figures(result.minVariance),
      market: figures(result.market),
    },
    returns: dates.map((date, t) => ({
      date,
      return: current.returns[t],
      turnover: current.turnover[t],
      epsilon: hasEpsilon(options.model) ? current.epsilons[Math.floor(t / options.hold)] : undefined,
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
