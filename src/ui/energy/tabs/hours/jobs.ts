import { type Balance, balanceOf } from '../../../../energy/report';
import type { HourFigures } from '../../../../energy/report/hours';
import { WorkerClient } from '../../../../worker/client';
import type { HoursApi, YearInHours } from '../../../../worker/hours.worker';
import { createJob } from '../../../state/job';
import { hoursOf, type PlanInput, planInput, type SolvedCase } from '../../state/case';
import { withHours } from '../../state/solving';

export type YearInput = PlanInput & { t: number };

const worker = new WorkerClient<HoursApi>(
  () => new Worker(new URL('../../../../worker/hours.worker.ts', import.meta.url), { type: 'module' }),
);

/** The input of these jobs, given a whole-unit plan and a table of hours to run it in. */
export function hoursInput(solved?: SolvedCase): PlanInput | undefined {
  const canRun = solved && solved.plan.status !== 'preview' && hoursOf(solved.input.loaded);
  return canRun ? planInput(solved) : undefined;
}

export const balanceIn = ({ loaded }: Pick<PlanInput, 'loaded'>): Balance => balanceOf(loaded.value.scenario);

// The calls are short and share the worker, so Stop drops their answers and does not end it.
export const figuresJob = createJob<PlanInput, HourFigures[]>(
  (input) => worker.run((api) => api.figures(withHours(input), input.plan, balanceIn(input))),
  { queue: true },
);

export const yearJob = createJob<YearInput, YearInHours>(
  (input) =>
    worker.run((api) => api.year({ scenario: withHours(input), plan: input.plan, t: input.t }, balanceIn(input))),
  { queue: true },
);

export const yearCsv = (input: YearInput): Promise<string> =>
  worker.run((api) => api.csv({ scenario: withHours(input), plan: input.plan, t: input.t }, balanceIn(input)));
