import { STAGE_LABELS } from '../../../energy/labels';
import type { Outcome, Plan, SolveProgress } from '../../../energy/plan';
import { studyPercents } from '../../../energy/report';
import { hasHours } from '../../../energy/scenario';
import type { Marginals } from '../../../energy/study/results';
import type { ModelFormat } from '../../../solver/names';
import { createJob, pause } from '../../state/job';
import { atGamma, type Case, gapWords, type PlanInput } from './case';
import { client, type EnergyClient, known, modelKey, scenarioOf, solve, withWorker } from './solving';

export type StudyInput = Omit<Case, 'protection'> & { step: number };

export interface StudyOutcome {
  gamma: number;
  outcome: Outcome;
}

/** A whole-unit search starts once the slider has rested this long. */
const SETTLE_MS = 300;
/** A move during a search ends its worker, with all that it has learnt of the hours. */
const HOURLY_SETTLE_MS = 800;

/** The preview's worker is never ended, so its model stays warm while searches come and go in the other. */
const workers = { preview: client(), plan: client() };

/** With hours, a second model would take too much memory, so the previews are those of the search. */
export const previewJob = createJob<Case, Plan | undefined>(
  async (input, { signal }) =>
    known(input) || hasHours(input.loaded.value.scenario)
      ? undefined
      : workers.preview.run<Plan | undefined>(
          (api) => api.preview(modelKey(input), scenarioOf(input), input.protection),
          signal,
        ),
  { queue: true },
);

export const planJob = createJob<Case, Outcome>(async (input, { signal, progress, publish }) => {
  if (!known(input)) await pause(hasHours(input.loaded.value.scenario) ? HOURLY_SETTLE_MS : SETTLE_MS, signal);
  function report({ stage, plan }: SolveProgress): void {
    const whole = plan?.status === 'preview' ? undefined : plan;
    progress({ words: `${STAGE_LABELS[stage]}${whole ? `; proven gap ${gapWords(whole.gap)}` : ''}` });
    if (plan && (whole || hasHours(input.loaded.value.scenario))) publish(plan);
  }
  // A look at the yearly balance must not cost the plan's worker what it has learnt of the hours.
  if (input.loaded.hoursAside) return withWorker((worker) => solve(worker, input, signal, report));
  return solve(workers.plan, input, signal, report);
});

/** In a worker of its own, since a move of Γ would have to end a busy one. */
export const nominalJob = createJob<Case, Outcome>(async (input, { signal }) => {
  if (!known(input)) await pause(SETTLE_MS, signal);
  return withWorker((worker) => solve(worker, input, signal));
});

const POOL_SIZE = Math.min(4, Math.max(2, navigator.hardwareConcurrency - 1));
/** A model with hours takes far more memory. */
const HOURLY_POOL_SIZE = 2;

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
    const poolSize = hasHours(input.loaded.value.scenario) ? HOURLY_POOL_SIZE : POOL_SIZE;
    await Promise.all(Array.from({ length: poolSize }, () => withWorker(work))).finally(() => waiting.splice(0));
    return outcomes;
  },
  { delayMs: 100 },
);

export const marginalsJob = createJob<PlanInput, Marginals>((input, { signal }) =>
  withWorker((worker) => worker.run((api) => api.marginals(scenarioOf(input), input.plan), signal)),
);

export const exportModel = (input: Case, format: ModelFormat): Promise<string> =>
  withWorker((worker) => worker.run((api) => api.exportModel(scenarioOf(input), input.protection, format)));
