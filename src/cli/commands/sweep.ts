import { type Command, Option } from 'commander';
import { hasEpsilon, problemFor, withEpsilon } from '../../portfolio/choices';
import type { Dataset } from '../../portfolio/dataset';
import type { Holding } from '../../portfolio/holdings';
import { withOptimiser } from '../../portfolio/model/optimiser';
import type { PortfolioProblem } from '../../portfolio/problem';
import { evenEpsilons, largestUsefulEpsilon, SWEEP_STEPS, usualMinReturns } from '../../portfolio/study/ranges';
import { type Sweep, sweep } from '../../portfolio/study/sweep';
import { Solver } from '../../solver/solver';
import { datasetFrom, type PortfolioOptions, parseMinReturn, percent, portfolioCommand } from '../options/portfolio';
import { listOf, numberIn } from '../options/values';
import { EXIT, printJson, printNotes, printTable } from '../output';

export interface SweepOptions extends PortfolioOptions {
  maxEpsilon?: number;
  steps: number;
}

export function sweepCommand(program: Command, name: string, description: string): Command {
  return portfolioCommand(program, name, description)
    .option(
      '--max-epsilon <x>',
      'the end of the sweep (default: from the data; 0.1 for monthly)',
      numberIn({ min: 1e-9, max: 100 }),
    )
    .option('--steps <n>', 'steps from 0 to that end', numberIn({ min: 1, max: 10_000, whole: true }), SWEEP_STEPS);
}

export function sweptProblem(dataset: Dataset, options: SweepOptions): PortfolioProblem {
  if (!hasEpsilon(options.model)) {
    printNotes([{ level: 'warning', text: `The model ${options.model} has no ε, so the ε-robust model is swept.` }]);
  }
  return problemFor(dataset, { ...options, model: withEpsilon(options.model) });
}

export function runSweeps(
  solver: Solver,
  problem: PortfolioProblem,
  minReturns: number[],
  options: SweepOptions,
): Sweep[] {
  const epsilons = evenEpsilons(options.maxEpsilon ?? largestUsefulEpsilon(problem.fit.estimates), options.steps);
  const sweeps = withOptimiser(solver, problem, (optimiser) => minReturns.map((w) => sweep(optimiser, epsilons, w)));
  const unsolved = sweeps.flatMap((one) => one.unsolved);
  if (unsolved.length > 0)
    printNotes([{ level: 'warning', text: `The solver gave no answer at ε = ${unsolved.join(', ')}.` }]);
  if (sweeps.every((one) => one.menu.length === 0))
    process.exitCode = unsolved.length > 0 ? EXIT.noPlan : EXIT.infeasible;
  return sweeps;
}

export const namedHoldings = ({ fit }: Dataset, holdings: Holding[]): { name: string; weight: number }[] =>
  holdings.map(({ asset, weight }) => ({ name: fit.estimates.assets[asset], weight }));

function printSweep(dataset: Dataset, { minReturn, menu, outOfReachFrom }: Sweep): void {
  const reach = outOfReachFrom === undefined ? '' : `; out of reach from ε = ${outOfReachFrom}`;
  console.log(`\nw = ${percent(minReturn, 3)} per period: ${menu.length} portfolios${reach}`);
  const names = (holdings: Holding[]): string[] => namedHoldings(dataset, holdings).map(({ name }) => name);
  const rows = menu.map(({ epsilon, holdings }, index) => {
    const [before, now] = [names(menu[index - 1]?.holdings ?? []), names(holdings)];
    const added = now.filter((name) => !before.includes(name)).map((name) => `+${name}`);
    const dropped = before.filter((name) => !now.includes(name)).map((name) => `-${name}`);
    return [String(epsilon), String(holdings.length), [...added, ...dropped].join(' ')];
  });
  if (rows.length > 0) printTable(['ε', 'Held', 'Change'], rows, 3);
}

async function run(paths: string[], options: SweepOptions & { minReturn?: number[] }): Promise<void> {
  const dataset = await datasetFrom(paths, options);
  const minReturns = options.minReturn ?? usualMinReturns(dataset.fit.estimates);
  const sweeps = runSweeps(await Solver.load(), sweptProblem(dataset, options), minReturns, options);
  if (!options.json) {
    for (const one of sweeps) printSweep(dataset, one);
    return;
  }
  printJson({
    sweeps: sweeps.map(({ minReturn, outOfReachFrom = null, unsolved, menu }) => ({
      minReturn,
      outOfReachFrom,
      unsolved,
      menu: menu.map(({ epsilon, holdings }) => ({ epsilon, assets: namedHoldings(dataset, holdings) })),
    })),
  });
}

export function addSweep(program: Command): void {
  const description = 'required returns, separated by commas (default: 0, 0.01, 0.015 and 0.02 a month)';
  sweepCommand(program, 'sweep', 'list the portfolios that ε passes through')
    .addOption(new Option('--min-return <list>', description).argParser(listOf(parseMinReturn)))
    .action(run);
}
