import { proxy } from 'comlink';
import type { History } from '../../../portfolio/history';
import type { Frontier } from '../../../portfolio/study/frontier';
import type { HeldOut } from '../../../portfolio/study/held-out';
import type { Suggestion } from '../../../portfolio/study/suggest';
import { createJob } from '../../state/job';
import { type AllocationInput, choicesOf, client, keyed, type ProblemInput, sweptChoices } from './jobs';
import type { LoadedData } from './source';
import type { Settings } from './work';

export type SuggestInput = ProblemInput & { minReturn: number };
export type FrontierInput = ProblemInput & { epsilon: number };

export const suggestInputOf = (loaded: LoadedData, settings: Settings): SuggestInput => ({
  loaded,
  choices: sweptChoices(choicesOf(settings)),
  minReturn: settings.minReturn,
});

function historyOf({ loaded }: ProblemInput): History {
  if (!loaded.value.history) throw new Error('Held-out returns need a history.');
  return loaded.value.history;
}

const workers = { heldOut: client(), suggest: client(), frontier: client() };

export const heldOutJob = createJob<AllocationInput, HeldOut>(
  async (input, { signal }) => {
    const [problem, history, { epsilon, minReturn }] = [keyed(input), historyOf(input), input];
    return workers.heldOut.run<HeldOut>((api) => api.heldOut(problem, history, { epsilon, minReturn }), signal);
  },
  { queue: true },
);

export const suggestJob = createJob<SuggestInput, Suggestion>(
  async (input, { signal, progress }) => {
    const [{ problem }, history] = [keyed(input), historyOf(input)];
    const report = proxy((share: number) => progress({ share }));
    return workers.suggest.run<Suggestion>(
      (api) => api.suggestEpsilon(problem, history, input.minReturn, report),
      signal,
    );
  },
  { delayMs: 100 },
);

export const frontierJob = createJob<FrontierInput, Frontier>(
  async (input, { signal, progress }) => {
    const { problem } = keyed(input);
    const report = proxy((share: number) => progress({ share }));
    return workers.frontier.run(
      (api) => api.frontier(problem, input.loaded.value.history, input.epsilon, report),
      signal,
    );
  },
  { delayMs: 200 },
);
