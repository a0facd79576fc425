import { proxy } from 'comlink';
import { isPlan, type Plan } from '../../../../energy/plan';
import { protectionKey } from '../../../../energy/protection';
import type { Weather } from '../../../../energy/read';
import { OWN_WEATHER, type Trials } from '../../../../energy/report/hours';
import type { StressResult, StressSettings, WeatherResult } from '../../../../energy/study/results';
import { createJob, type JobContext } from '../../../state/job';
import { atGamma, type PlanInput } from '../../state/case';
import { scenarioOf, solve, withHours, withWorker } from '../../state/solving';

export type StressInput = PlanInput & StressSettings;
export type WeatherInput = PlanInput & { weathers: Weather[] };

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

/** Both plans in the scenario's own weather and then in each other one, shown as each comes. */
export const weatherJob = createJob<WeatherInput, Trials[]>(async (input, context) => {
  const plans = await plansToTry(input, context);
  const scenario = withHours(input);
  const weathers = [{ name: OWN_WEATHER, hours: scenario.hours }, ...input.weathers];
  return withWorker(async (worker) => {
    let trials: Trials[] = [];
    for (const { name, hours } of weathers) {
      const results: WeatherResult[] = [];
      for (const plan of plans) {
        const done = trials.length * plans.length + results.length;
        const words = `Weather ${trials.length + 1} of ${weathers.length}`;
        const report = (share: number): void =>
          context.progress({ words, share: (done + share) / (weathers.length * plans.length) });
        report(0);
        results.push(await worker.run((api) => api.weather(scenario, plan, hours, proxy(report)), context.signal));
      }
      trials = [...trials, { name, results: asPair(results) }];
      context.publish(trials);
    }
    return trials;
  });
});
