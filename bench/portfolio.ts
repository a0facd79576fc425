import { mean } from 'd3-array';
import { fitHistory } from '../src/portfolio/fit';
import { madeUpMarket, problemOf } from '../src/portfolio/markets.testing';
import { Optimiser, withOptimiser } from '../src/portfolio/model/optimiser';
import { printedTheorem } from '../src/portfolio/model/theorem.testing';
import { compareWalkForward } from '../src/portfolio/practice/comparison';
import type { PortfolioProblem } from '../src/portfolio/problem';
import { withHeldOut } from '../src/portfolio/study/held-out';
import { evenEpsilons, SWEEP_STEPS, spreadEpsilons } from '../src/portfolio/study/ranges';
import { simulate } from '../src/portfolio/study/simulate';
import { DEFAULT_SIMULATION } from '../src/portfolio/study/simulation-settings';
import { suggestEpsilon } from '../src/portfolio/study/suggest';
import { sweep } from '../src/portfolio/study/sweep';
import { Solver, withSession } from '../src/solver/solver';
import { medianAndRange, medianOf, report, timed, verdict } from './measure';

const solver = await Solver.load();
const EPSILONS = evenEpsilons(0.1, SWEEP_STEPS);
const MIN_RETURNS = [0, 0.01, 0.015, 0.02];
const market = (count: number): ReturnType<typeof madeUpMarket> => madeUpMarket(count, 119, 1);

const repeated = <Result>(length: number, run: () => Result): Result[] => Array.from({ length }, run);
const inSeconds = (ms: number): number => ms / 1000;

function sweepMs(problem: PortfolioProblem): number {
  return timed(() => withOptimiser(solver, problem, (o) => MIN_RETURNS.map((w) => sweep(o, EPSILONS, w)))).ms;
}

/** Five evenly spread values of ε for each w, scaled up to the whole sweep. */
function printedMs({ fit }: PortfolioProblem): number {
  const samples = MIN_RETURNS.flatMap((minReturn) =>
    [0.01, 0.03, 0.05, 0.07, 0.09].map(
      (epsilon) =>
        timed(() => withSession(solver.open(printedTheorem(fit, { epsilon, minReturn })), (s) => s.solve(120))).ms,
    ),
  );
  return (mean(samples) ?? 0) * EPSILONS.length * MIN_RETURNS.length;
}

function sweeps(): void {
  // The first solves of a process run before the wasm code is optimised, so both sides have a turn first.
  for (const side of [sweepMs, printedMs]) side(problemOf(fitHistory(market(86))));
  const rows = [29, 86, 430].map((count) => {
    const problem = problemOf(fitHistory(market(count)));
    const ours = repeated(3, () => sweepMs(problem));
    const printed = printedMs(problem);
    const ratios = ours.map((ms) => printed / ms);
    return [
      String(count),
      medianAndRange(ours.map(inSeconds), 2),
      inSeconds(printed).toFixed(0),
      medianAndRange(ratios),
      verdict(medianOf(ratios) >= 150),
    ];
  });
  report(
    'The 4 × 1,001 sweep; median and range of three, against one estimate of the printed form',
    ['Stocks', 'Sweep, s', 'As printed, s', 'Ratio', '≥ 150'],
    rows,
  );
}

function walkForward(): void {
  const history = market(430);
  const settings = { window: 60, hold: 1, costBps: 10, minReturn: 0.01, confidence: 0.95, limits: {} };
  const test = (): unknown =>
    compareWalkForward(solver, history, {
      ...settings,
      model: 'robust',
      epsilon: 0,
      epsilons: spreadEpsilons(0.1, 20),
    });
  const runs = repeated(3, () => ({ oneSweep: sweepMs(problemOf(fitHistory(history))), ms: timed(test).ms }));
  const tests = runs.map(({ ms }) => inSeconds(ms));
  const sweeps = runs.map(({ oneSweep }) => inSeconds(oneSweep));
  const ratios = runs.map(({ ms, oneSweep }) => ms / oneSweep);
  report(
    'Walk-forward test on 430 stocks: 59 periods, 20 values of ε, with equal weights, Goldfarb-Iyengar, minimum variance and the predicted risk; median and range of three',
    ['Test, s', 'One sweep, s', 'Ratio', '≤ 2'],
    [[medianAndRange(tests, 2), medianAndRange(sweeps, 2), medianAndRange(ratios, 2), verdict(medianOf(ratios) <= 2)]],
  );
}

function heldOutStudy(): void {
  const rows = [29, 86, 430].map((count) => {
    const history = market(count);
    const problem = problemOf(fitHistory(history));
    const oneSweep = repeated(5, () => sweepMs(problem));
    const study = repeated(5, () => timed(() => suggestEpsilon(solver, history, problem, 0.01)).ms);
    const moves = withHeldOut(solver, history, problem, (heldOut) =>
      spreadEpsilons(0.1, 20).map((epsilon) => timed(() => heldOut.measure({ epsilon, minReturn: 0.01 })).ms),
    );
    const ratios = study.map((ms) => ms / medianOf(oneSweep));
    return [
      String(count),
      medianAndRange(study),
      medianAndRange(oneSweep),
      medianAndRange(ratios, 2),
      verdict(medianOf(ratios) <= 0.25),
      medianAndRange(moves, 1),
    ];
  });
  report(
    'Held-out study of 20 values of ε, fits included; median and range of five, or of the 20 values for one more ε',
    ['Stocks', 'Study, ms', 'One sweep, ms', 'Ratio', '≤ 0.25', 'One more ε, ms'],
    rows,
  );
}

/** Each case has a solver of its own, whose memory never shrinks and so shows its peak. */
async function minimumVariance(): Promise<void> {
  const liveBytes = (): number => {
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const target = { epsilon: 0, minReturn: 0.01 };
  const rows: string[][] = [];
  for (const count of [430, 2000]) {
    for (const maxWeight of [undefined, 0.01]) {
      const sample = market(count);
      const problem = { ...problemOf(fitHistory(sample), 'min-variance', { maxWeight }), sample };
      const fresh = await Solver.load();
      const before = liveBytes();
      const built = timed(() => new Optimiser(fresh, problem));
      const { result, ms } = timed(() => built.result.solve(target));
      const kept = liveBytes() - before;
      built.result.dispose();
      const again = (): unknown => withOptimiser(fresh, problem, (optimiser) => optimiser.solve(target));
      const times = [built.ms + ms, ...repeated(2, () => timed(again).ms)];
      rows.push([
        String(count),
        String(maxWeight ?? 'none'),
        result.status === 'optimal' ? String(result.holdings.length) : result.status,
        medianAndRange(times),
        ...[kept, fresh.memoryBytes, 8 * count ** 2].map((bytes) => (bytes / 1e6).toFixed(1)),
      ]);
    }
  }
  report(
    'Minimum variance on 119 months, shrinkage included; the time is the median and range of three',
    ['Stocks', 'Largest weight', 'Held', 'Time, ms', 'Model, MB', 'Solver heap, MB', 'A dense Σ, MB'],
    rows,
  );
}

function quadraticPrograms(): void {
  const rows = (['total-risk', 'goldfarb-iyengar'] as const).map((model) => {
    const runs = Array.from({ length: 50 }, (_, seed) => {
      const problem = problemOf(fitHistory(madeUpMarket(seed % 5 === 0 ? 430 : 86, 750, seed, 'daily')), model);
      const target = { epsilon: (seed % 10) * 1e-4, minReturn: ((seed % 3) - 1) * 4e-4 };
      return timed(() => withOptimiser(solver, problem, (optimiser) => optimiser.solve(target).status));
    });
    const count = (status: string): string => String(runs.filter((run) => run.result === status).length);
    return [
      model,
      count('optimal'),
      count('infeasible'),
      count('unknown'),
      Math.max(...runs.map((run) => run.ms)).toFixed(0),
    ];
  });
  report(
    'Quadratic programs on daily data, 86 and 430 stocks',
    ['Model', 'Solved', 'Out of reach', 'No answer', 'Slowest, ms'],
    rows,
  );
}

function simulationMemory(): void {
  const scenarios = 100_000;
  const rows = [43, 430, 4300].map((count) => {
    const fit = fitHistory(market(count));
    const everything = fit.mean.map((_, asset) => ({ asset, weight: 1 / count }));
    globalThis.gc?.();
    globalThis.gc?.();
    const before = process.memoryUsage().arrayBuffers;
    let peak = before;
    simulate(fit, [everything], { ...DEFAULT_SIMULATION, scenarios }, () => {
      peak = process.memoryUsage().arrayBuffers;
    });
    return [String(count), ((peak - before) / 1e6).toFixed(1), ((8 * scenarios * count) / 1e6).toFixed(0)];
  });
  report('Simulation memory at 100,000 scenarios', ['Stocks held', 'Arrays, MB', 'A matrix of draws, MB'], rows);
}

const SECTIONS = { sweeps, walkForward, heldOutStudy, minimumVariance, quadraticPrograms, simulationMemory };
const asked = process.argv.slice(2);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (asked.length === 0 || asked.includes(name)) await section();
}
