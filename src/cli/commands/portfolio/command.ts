import { type Command, Option } from 'commander';
import { problemFor } from '../../../portfolio/choices';
import type { Dataset } from '../../../portfolio/dataset';
import { denseWeights } from '../../../portfolio/holdings';
import { type Allocation, allocate, type OutOfReach, type Portfolio } from '../../../portfolio/model/allocate';
import { withOptimiser } from '../../../portfolio/model/optimiser';
import { actionOf, tradesCsv, tradesFor } from '../../../portfolio/practice/account';
import { oldQuoteNotes } from '../../../portfolio/practice/old-quotes';
import type { TradeList } from '../../../portfolio/practice/trades';
import type { Model, Target } from '../../../portfolio/problem';
import { Solver } from '../../../solver/solver';
import {
  datasetFrom,
  type EpsilonChoice,
  epsilonOption,
  minReturnOption,
  type PortfolioOptions,
  percent,
  portfolioCommand,
} from '../../options/portfolio';
import { exportModelOption, type ModelTarget, numberIn } from '../../options/values';
import { EXIT, printJson, printNotes, printTable, writeOutput } from '../../output';
import { measureRisk, printRisk, printSuggestion, riskJson, suggestionFor, suggestionJson } from './risk';

interface Options extends PortfolioOptions {
  epsilon: EpsilonChoice;
  minReturn: number;
  exportModel?: ModelTarget;
  cash?: number;
  fractional?: boolean;
  trades?: string;
}

function asJson({ fit }: Dataset, allocation: Allocation, model: Model, { epsilon, minReturn }: Target): object {
  const { assets, alpha, beta, residualSd, ...market } = fit.estimates;
  const { holdings = [], ...figures } = allocation as Partial<Portfolio>;
  const weights = denseWeights(holdings, assets.length);
  return {
    ...figures,
    model,
    epsilon,
    minReturn,
    ...market,
    assets: assets.map((name, i) => ({
      name,
      alpha: alpha[i],
      beta: beta[i],
      residualSd: residualSd[i],
      weight: weights[i],
    })),
  };
}

function printPortfolio({ fit }: Dataset, portfolio: Portfolio): void {
  const { assets, alpha, beta, periods } = fit.estimates;
  printTable(
    ['Asset', 'Weight', 'Mean return', 'Alpha', 'Beta'],
    portfolio.holdings
      .toSorted((a, b) => b.weight - a.weight)
      .map(({ asset, weight }) => [
        assets[asset],
        percent(weight),
        percent(fit.mean[asset], 3),
        percent(alpha[asset], 3),
        beta[asset].toFixed(3),
      ]),
  );
  console.log(`\n${portfolio.holdings.length} of ${assets.length} assets held; fitted on ${periods} periods.\n`);
  printTable(
    ['Per period', 'As estimated', 'Worst case'],
    [
      ['Mean return', percent(portfolio.nominalReturn, 3), percent(portfolio.worstCaseReturn, 3)],
      ["The model's volatility", percent(portfolio.volatility, 3), percent(portfolio.worstCaseVolatility, 3)],
      ...portfolio.loadings.map(({ factor, nominal, low, high }) => [
        `Beta on ${factor}`,
        nominal.toFixed(3),
        `${low.toFixed(3)} to ${high.toFixed(3)}`,
      ]),
    ],
  );
}

export function describeOutOfReach({ maxReturn, maxEpsilon }: OutOfReach, minReturn: number): string {
  const cure = maxEpsilon === undefined ? '' : `, or --epsilon below ${maxEpsilon.toPrecision(4)}`;
  return `A worst-case return of ${percent(minReturn, 3)} per period is out of reach: the highest is ${percent(maxReturn, 3)}. Take --min-return below that${cure}.`;
}

function printTrades({ trades, cashLeft }: TradeList): void {
  console.log();
  printTable(
    ['Asset', 'Trade', 'Shares', 'Price', 'Value', 'Weight after'],
    trades.map((t) => [
      t.asset,
      actionOf(t.sharesToTrade),
      String(Math.abs(t.sharesToTrade)),
      t.price.toFixed(2),
      t.tradeValue.toFixed(2),
      percent(t.weightAfter),
    ]),
    2,
  );
  console.log(`\nCash left: ${cashLeft.toFixed(2)}`);
}

async function run(paths: string[], options: Options): Promise<void> {
  const dataset = await datasetFrom(paths, options);
  const solver = await Solver.load();
  const problem = problemFor(dataset, options);
  const { epsilon, minReturn } = options;
  const suggestion = epsilon === 'auto' ? suggestionFor(solver, dataset, problem, minReturn) : undefined;
  const target = { epsilon: epsilon === 'auto' ? (suggestion?.epsilon ?? 0) : epsilon, minReturn };
  const allocation = withOptimiser(solver, problem, (optimiser) => {
    const result = allocate(optimiser, target);
    const wanted = options.exportModel;
    if (wanted) writeOutput(wanted.path, solver.write(optimiser.formulate(target).program, wanted.format));
    return result;
  });
  const risk = allocation.status === 'optimal' ? measureRisk(solver, dataset, problem, target, allocation) : undefined;
  const tradeList =
    allocation.status === 'optimal' && options.cash !== undefined
      ? tradesFor(dataset.account, dataset.fit.estimates.assets, allocation.holdings, options.cash, options.fractional)
      : undefined;
  if (tradeList) printNotes(oldQuoteNotes(dataset.account, tradeList, Date.now()));
  if (tradeList && options.trades) writeOutput(options.trades, tradesCsv(tradeList));

  process.exitCode = { optimal: EXIT.solved, infeasible: EXIT.infeasible, unknown: EXIT.noPlan }[allocation.status];
  if (options.json) {
    printJson({
      ...asJson(dataset, allocation, options.model, target),
      ...(risk && riskJson(risk)),
      ...(suggestion && suggestionJson(suggestion)),
      tradeList,
    });
    return;
  }
  if (allocation.status !== 'optimal') {
    console.log(allocation.status === 'unknown' ? allocation.message : describeOutOfReach(allocation, minReturn));
    return;
  }
  if (suggestion) printSuggestion(suggestion);
  printRisk(dataset, allocation, risk);
  printPortfolio(dataset, allocation);
  if (tradeList) printTrades(tradeList);
}

export function addPortfolio(program: Command): void {
  portfolioCommand(program, 'portfolio', 'solve one portfolio')
    .addOption(epsilonOption())
    .addOption(minReturnOption())
    .addOption(exportModelOption())
    .option('--cash <amount>', 'money to invest; adds a trade list in whole shares', numberIn({ min: 0, max: 1e13 }))
    .addOption(new Option('--fractional', 'trade fractions of a share').implies({ cash: 0 }))
    .addOption(new Option('--trades <file>', 'write the trade list as CSV').implies({ cash: 0 }))
    .action(run);
}
