import { proxy } from 'comlink';
import { isPlan, type Plan } from '../../energy/plan';
import { protectionKey } from '../../energy/protection';
import type { StressResult, StressSettings } from '../../energy/study/results';
import { createJob, type JobContext } from '../state/job';
import { atGamma, type PlanInput } from './case';
import { scenarioOf, solve, withWorker } from './solving';

export type StressInput = PlanInput & StressSettings;

/** The nominal plan, then the current one unless it is the same. */
async function plansToTry(input: PlanInput, { signal, progress }: Omit<JobContext<never>, 'publish'>): Promise<Plan[]> {
  const atZero = atGamma(input, 0);
  if (protectionKey(atZero.protection) === protectionKey(input.protection)) return [input.plan];
  progress({ words: 'Solving the nominal plan' });
  const nominal = await withWorker((worker) => solve(worker, atZero, signal));
  if (isPlan(nominal)) return [nominal, input.plan];
  throw new Error('No plan was found at Γ = 0 to compare with. Raise the time limit under Solver.');
}

const asPair = <Result>([nominal, current = nominal]: Result[]): Result[] => [nominal, current];

/** The nominal plan's result, then the current plan's. */
export const stressJob = createJob<StressInput, StressResult[]>(async (input, context) => {
  const plans = await plansToTry(input, context);
  const settings = { futures: input.futures, seed: input.seed };
  return withWorker(async (worker) => {
    const results: StressResult[] = [];
    context.progress({ share: 0 });
    for (const [done, plan] of plans.entries()) {
      const report = proxy((share: number) => context.progress({ share: (done + share) / plans.length }));
      results.push(await worker.run((api) => api.stress(scenarioOf(input), plan, settings, report), context.signal));
    }
    return asPair(results);
  });
});
