import type { History } from '../portfolio/history';
import type { Holding } from '../portfolio/holdings';
import { type Allocation, allocate } from '../portfolio/model/allocate';
import { Optimiser } from '../portfolio/model/optimiser';
import {
  type Comparison,
  type ComparisonSettings,
  compareWalkForward,
  type RuleSettings,
  type Tested,
  testSuggestion,
} from '../portfolio/practice/comparison';
import type { PortfolioProblem, Sample, Target } from '../portfolio/problem';
import { type Frontier, frontier } from '../portfolio/study/frontier';
import { type HeldOut, HeldOutStudy } from '../portfolio/study/held-out';
import { type Simulation, simulate } from '../portfolio/study/simulate';
import type { SimulationSettings } from '../portfolio/study/simulation-settings';
import { type MenuStudy, studyMenu } from '../portfolio/study/study';
import { type Suggestion, suggestReachableEpsilon } from '../portfolio/study/suggest';
import { type Sweep, sweep } from '../portfolio/study/sweep';
import type { ModelFormat } from '../solver/names';
import { loadSolver } from './load-solver';
import { serve } from './serve';

/** The worker keeps its model warm for as long as the key stays the same. */
export interface KeyedProblem {
  key: string;
  problem: PortfolioProblem;
}

type OnShare = (share: number) => void;

let warm: { key: string; optimiser: Optimiser } | undefined;

async function optimiserFor({ key, problem }: KeyedProblem): Promise<Optimiser> {
  const solver = await loadSolver();
  if (warm?.key !== key) {
    const optimiser = new Optimiser(solver, problem);
    warm?.optimiser.dispose();
    warm = { key, optimiser };
  }
  return warm.optimiser;
}

let warmHeldOut: { key: string; study: HeldOutStudy } | undefined;

async function heldOutFor({ key, problem }: KeyedProblem, history: History): Promise<HeldOutStudy> {
  const solver = await loadSolver();
  if (warmHeldOut?.key !== key) {
    const study = new HeldOutStudy(solver, history, problem);
    warmHeldOut?.study.dispose();
    warmHeldOut = { key, study };
  }
  return warmHeldOut.study;
}

/** Ten reports a second are enough for a progress bar. */
function sparing(onProgress: OnShare): OnShare {
  let last = 0;
  return (share) => {
    if (performance.now() - last < 100) return;
    last = performance.now();
    onProgress(share);
  };
}

const api = {
  async prepare(): Promise<void> {
    await loadSolver();
  },

  async allocate(keyed: KeyedProblem, target: Target): Promise<Allocation> {
    return allocate(await optimiserFor(keyed), target);
  },

  /** The five fits are kept for as long as the key stays the same. */
  async heldOut(keyed: KeyedProblem, history: History, target: Target): Promise<HeldOut> {
    return (await heldOutFor(keyed, history)).measure(target);
  },

  async suggestEpsilon(
    problem: PortfolioProblem,
    history: History,
    minReturn: number,
    onProgress: OnShare,
  ): Promise<Suggestion> {
    return suggestReachableEpsilon(await loadSolver(), history, problem, minReturn, sparing(onProgress));
  },

  async frontier(
    problem: PortfolioProblem,
    sample: Sample | undefined,
    epsilon: number,
    onProgress: OnShare,
  ): Promise<Frontier> {
    return frontier(await loadSolver(), problem, sample, epsilon, sparing(onProgress));
  },

  /** Simulates `holdings`, then the benchmark at ε = 0 if there is one. */
  async simulateBesideBenchmark(
    keyed: KeyedProblem,
    minReturn: number,
    holdings: Holding[],
    settings: SimulationSettings,
  ): Promise<Simulation> {
    const benchmark = (await optimiserFor(keyed)).solve({ epsilon: 0, minReturn });
    return simulate(
      keyed.problem.fit,
      benchmark.status === 'optimal' ? [holdings, benchmark.holdings] : [holdings],
      settings,
    );
  },

  async sweep(keyed: KeyedProblem, epsilons: number[], minReturn: number, onProgress: OnShare): Promise<Sweep> {
    const report = sparing(onProgress);
    return sweep(await optimiserFor(keyed), epsilons, minReturn, (done) => report(done / epsilons.length));
  },

  async studyMenu(
    problem: PortfolioProblem,
    swept: Sweep,
    settings: SimulationSettings,
    onProgress: OnShare,
  ): Promise<MenuStudy> {
    return studyMenu(await loadSolver(), problem, swept, settings, sparing(onProgress));
  },

  async walkForward(history: History, settings: ComparisonSettings, onProgress: OnShare): Promise<Comparison> {
    return compareWalkForward(await loadSolver(), history, settings, sparing(onProgress));
  },

  async testSuggestion(history: History, settings: RuleSettings, onProgress: OnShare): Promise<Tested> {
    return testSuggestion(await loadSolver(), history, settings, sparing(onProgress));
  },

  async exportModel(keyed: KeyedProblem, target: Target, format: ModelFormat): Promise<string> {
    const optimiser = await optimiserFor(keyed);
    optimiser.solve(target);
    return (await loadSolver()).write(optimiser.formulate(target).program, format);
  },
};

export type PortfolioApi = typeof api;

serve(api);
