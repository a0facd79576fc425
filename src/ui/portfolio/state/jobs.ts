import { proxy } from 'comlink';
import { type ModelChoices, problemFor, walkForwardLimits, withEpsilon } from '../../../portfolio/choices';
import type { Holding } from '../../../portfolio/holdings';
import type { Allocation, Portfolio } from '../../../portfolio/model/allocate';
import type { Comparison, ComparisonSettings, Tested } from '../../../portfolio/practice/comparison';
import type { Target } from '../../../portfolio/problem';
import { evenEpsilons, largestUsefulEpsilon, spreadEpsilons } from '../../../portfolio/study/ranges';
import type { Simulation } from '../../../portfolio/study/simulate';
import type { SimulationSettings } from '../../../portfolio/study/simulation-settings';
import type { MenuStudy } from '../../../portfolio/study/study';
import type { Sweep } from '../../../portfolio/study/sweep';
import type { ModelFormat } from '../../../solver/names';
import { WorkerClient } from '../../../worker/client';
import type { KeyedProblem, PortfolioApi } from '../../../worker/portfolio.worker';
import { createJob, keyOf } from '../../state/job';
import type { LoadedData } from './source';
import type { Settings } from './work';

export interface ProblemInput {
  loaded: LoadedData;
  choices: ModelChoices;
}

export type AllocationInput = ProblemInput & Target;
export type GlanceInput = AllocationInput & { holdings: Holding[]; simulation: SimulationSettings };
type SweepRange = { to: number; steps: number };
export type SweepInput = ProblemInput & SweepRange & { minReturns: number[] };
export type StudyInput = ProblemInput & SweepRange & { minReturn: number; simulation: SimulationSettings };
export type WalkForwardInput = AllocationInput &
  Pick<ComparisonSettings, 'window' | 'hold' | 'costBps' | 'riskFreeRate'>;

/** A portfolio with the settings that gave it. */
export interface Solved {
  input: AllocationInput;
  portfolio: Portfolio;
}

export const choicesOf = ({ model, confidence, maxWeight, maxTurnover }: Settings): ModelChoices => ({
  model,
  confidence,
  maxWeight,
  maxTurnover,
});
export const allocationInputOf = (loaded: LoadedData, settings: Settings): AllocationInput => ({
  loaded,
  choices: choicesOf(settings),
  epsilon: settings.epsilon,
  minReturn: settings.minReturn,
});
export const sweptChoices = (choices: ModelChoices): ModelChoices => ({
  ...choices,
  model: withEpsilon(choices.model),
});
export const simulationOf = ({ scenarios, spread, seed, redraw }: Settings): SimulationSettings => ({
  scenarios,
  spread,
  seed,
  redraw,
});
export const sweepRangeOf = ({ value }: LoadedData, { sweepTo, sweepSteps }: Settings): SweepRange => ({
  to: sweepTo ?? largestUsefulEpsilon(value.fit.estimates),
  steps: sweepSteps,
});

export function keyed({ loaded, choices }: ProblemInput): KeyedProblem {
  const input = { loaded, choices };
  return { key: keyOf(input), problem: problemFor(loaded.value, choices) };
}

export const client = (): WorkerClient<PortfolioApi> =>
  new WorkerClient(
    () => new Worker(new URL('../../../worker/portfolio.worker.ts', import.meta.url), { type: 'module' }),
  );

/** A worker for each job, so that a study never holds up a slider and stopping one stops no other. */
const workers = {
  allocation: client(),
  glance: client(),
  sweep: client(),
  study: client(),
  walkForward: client(),
  suggestionTest: client(),
};

/** Fetches and compiles the solver while the data is still being read. A failure shows at the first solve. */
export const prepareSolver = (): Promise<void> => workers.allocation.run((api) => api.prepare()).catch(() => {});

export const allocationJob = createJob<AllocationInput, Allocation>(
  async (input, { signal }) => {
    const [problem, { epsilon, minReturn }] = [keyed(input), input];
    return workers.allocation.run<Allocation>((api) => api.allocate(problem, { epsilon, minReturn }), signal);
  },
  { queue: true },
);

export async function exportModel(input: AllocationInput, format: ModelFormat): Promise<string> {
  const [problem, { epsilon, minReturn }] = [keyed(input), input];
  return workers.allocation.run((api) => api.exportModel(problem, { epsilon, minReturn }, format));
}

/** The current portfolio's simulated returns, then the benchmark's. */
export const glanceJob = createJob<GlanceInput, Simulation>(
  async (input, { signal }) => {
    const benchmark = keyed({ ...input, choices: sweptChoices(input.choices) });
    return workers.glance.run(
      (api) => api.simulateBesideBenchmark(benchmark, input.minReturn, input.holdings, input.simulation),
      signal,
    );
  },
  { queue: true },
);

export const sweepJob = createJob<SweepInput, Sweep[]>(
  async (input, { signal, progress, publish }) => {
    const [problem, epsilons] = [keyed(input), evenEpsilons(input.to, input.steps)];
    const sweeps: Sweep[] = [];
    for (const [done, minReturn] of input.minReturns.entries()) {
      const report = proxy((share: number) => progress({ share: (done + share) / input.minReturns.length }));
      sweeps.push(await workers.sweep.run((api) => api.sweep(problem, epsilons, minReturn, report), signal));
      publish([...sweeps]);
    }
    return sweeps;
  },
  { delayMs: 100 },
);

export const studyJob = createJob<StudyInput, MenuStudy>(
  async (input, { signal, progress }) => {
    const problem = keyed(input);
    const stage = (words: string): ((share: number) => void) => proxy((share: number) => progress({ words, share }));
    return workers.study.run(async (api) => {
      const swept = await api.sweep(problem, evenEpsilons(input.to, input.steps), input.minReturn, stage('Sweeping ε'));
      return api.studyMenu(problem.problem, swept, input.simulation, stage('Simulating'));
    }, signal);
  },
  { delayMs: 200 },
);

const TESTED_EPSILONS = 20;

export const walkForwardJob = createJob<WalkForwardInput, Comparison>(
  async ({ loaded: { value: dataset }, choices, ...rest }, { signal, progress }) => {
    const { history, fit } = dataset;
    if (!history) throw new Error('The walk-forward test needs a history.');
    const epsilons = spreadEpsilons(largestUsefulEpsilon(fit.estimates), TESTED_EPSILONS);
    const settings = { ...rest, ...choices, epsilons, limits: walkForwardLimits(dataset, choices) };
    return workers.walkForward.run(
      (api) =>
        api.walkForward(
          history,
          settings,
          proxy((share: number) => progress({ share })),
        ),
      signal,
    );
  },
  { delayMs: 200 },
);

/** The same test whatever ε is chosen. */
export type SuggestionTestInput = Omit<WalkForwardInput, 'epsilon'>;

export const suggestionTestJob = createJob<SuggestionTestInput, Tested>(
  async ({ loaded: { value: dataset }, choices, ...rest }, { signal, progress }) => {
    const { history } = dataset;
    if (!history) throw new Error('The walk-forward test needs a history.');
    const settings = { ...rest, ...choices, limits: walkForwardLimits(dataset, choices) };
    const report = proxy((share: number) => progress({ share }));
    return workers.suggestionTest.run((api) => api.testSuggestion(history, settings, report), signal);
  },
  { delayMs: 200 },
);
