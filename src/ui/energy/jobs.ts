import { proxy } from 'comlink';
import { STAGE_LABELS } from '../../energy/labels';
import { isPlan, type Outcome, type Plan } from '../../energy/plan';
import { studyPercents } from '../../energy/report';
import type { Marginals, StressResult, StressSettings } from '../../energy/study/results';
import type { ModelFormat } from '../../solver/names';
import { createJob, pause } from '../state/job';
import { atGamma, type Case, gapWords } from './case';
import { client, type EnergyClient, known, modelKey, scenarioOf, solve } from './solving';

export type PlanInput = Case & { plan: Plan };
export type StressInput = PlanInput & StressSettings;
export type StudyInput = Omit<Case, 'protection'> & { step: number };

export interface StudyOutcome {
  gamma: number;
  outcome: Outcome;
}

/** A whole-unit search starts once the slider has rested this long. */
const SETTLE_MS = 300;

/** The preview's worker is never ended, so its model stays warm while searches come and go in the other. */
const workers = { preview: client(), plan: client() };

/** For occasional work: the worker's memory is freed afterwards. */
async function withWorker<Result>(use: (worker: EnergyClient) => Promise<Result>): Promise<Result> {
  const worker = client();
  try {
    return await use(worker);
  } finally {
    worker.stop();
  }
}

export const previewJob = createJob<Case, Plan | undefined>(
  async (input, { signal }) =>
    known(input)
      ? undefined
      : workers.preview.run<Plan | undefined>(
          (api) => api.preview(modelKey(input), scenarioOf(input), input.protection),
          signal,
        ),
  { queue: true },
);

export const planJob = createJob<Case, Outcome>(async (input, { signal, progress, publish }) => {
  if (!known(input)) await pause(SETTLE_MS, signal);
  return solve(workers.plan, input, signal, ({ stage, plan }) => {
    const whole = plan?.status === 'preview' ? undefined : plan;
    progress({ words: `${STAGE_LABELS[stage]}${whole ? `; proven gap ${gapWords(whole.gap)}` : ''}` });
    if (whole) publish(whole);
  });
});

export const nominalJob = createJob<Case, Outcome>(async (input, { signal }) => {
  if (!known(input)) await pause(SETTLE_MS, signal);
  return withWorker((worker) => solve(worker, input, signal));
});

const POOL_SIZE = Math.min(4, Math.max(2, navigator.hardwareConcurrency - 1));

export const studyJob = createJob<StudyInput, StudyOutcome[]>(
  async (input, { signal, progress, publish }) => {
    const percents = studyPercents(input.step);
    // The two ends come first, as they give the ratios and the scale.
    const waiting = [0, 100, ...percents.slice(1, -1)];
    let outcomes: StudyOutcome[] = [];
    const report = (): void =>
      progress({ share: outcomes.length / percents.length, words: `Solved ${outcomes.length} of ${percents.length}` });
    async function work(worker: EnergyClient): Promise<void> {
      for (let gamma = waiting.shift(); gamma !== undefined; gamma = waiting.shift()) {
        const outcome = await solve(worker, atGamma(input, gamma), signal);
        outcomes = [...outcomes, { gamma, outcome }].sort((a, b) => a.gamma - b.gamma);
        publish(outcomes);
        report();
      }
    }
    report();
    await Promise.all(Array.from({ length: POOL_SIZE }, () => withWorker(work))).finally(() => waiting.splice(0));
    return outcomes;
  },
  { delayMs: 100 },
);

/** The nominal plan's result, then the current plan's. */
export const stressJob = createJob<StressInput, StressResult[]>((input, { signal, progress }) =>
  withWorker(async (worker) => {
    progress({ words: 'Solving the nominal plan' });
    const nominal = await solve(worker, atGamma(input, 0), signal);
    if (!isPlan(nominal))
      throw new Error('No plan was found at Γ = 0 to compare with. Raise the time limit under Solver.');
    const results: StressResult[] = [];
    for (const [done, plan] of [nominal, input.plan].entries()) {
      const report = proxy((share: number) => progress({ share: (done + share) / 2 }));
      results.push(
        await worker.run(
          (api) => api.stress(scenarioOf(input), plan, { futures: input.futures, seed: input.seed }, report),
          signal,
        ),
      );
    }
    return results;
  }),
);

export const marginalsJob = createJob<PlanInput, Marginals>((input, { signal }) =>
  withWorker((worker) => worker.run((api) => api.marginals(scenarioOf(input), input.plan), signal)),
);

export const exportModel = (input: Case, format: ModelFormat): Promise<string> =>
  withWorker((worker) => worker.run((api) => api.exportModel(scenarioOf(input), input.protection, format)));
