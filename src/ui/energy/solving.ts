import { proxy } from 'comlink';
import { isPlan, type Outcome, type SolveProgress } from '../../energy/plan';
import type { Scenario } from '../../energy/scenario';
import { WorkerClient } from '../../worker/client';
import type { EnergyApi } from '../../worker/energy.worker';
import { keyOf } from '../state/job';
import type { Case } from './case';

export type EnergyClient = WorkerClient<EnergyApi>;

export const client = (): EnergyClient =>
  new WorkerClient(() => new Worker(new URL('../../worker/energy.worker.ts', import.meta.url), { type: 'module' }));

export function scenarioOf({ loaded, costBasis }: Case): Scenario {
  const { scenario } = loaded.value;
  return { ...scenario, settings: { ...scenario.settings, costBasis } };
}

/** A worker keeps its model warm while this stays the same. */
export const modelKey = ({ loaded, costBasis }: Case): string => `${loaded.id} ${costBasis}`;

/** About 40 MB of plans, whatever the size of the scenario. */
const MOST_CACHED_TECHNOLOGY_YEARS = 1_000_000;

const solved = new Map<string, Outcome>();

/** The outcome of settings that were solved before. */
export const known = (input: Case): Outcome | undefined => solved.get(keyOf(input));

export async function solve(
  worker: EnergyClient,
  input: Case,
  signal: AbortSignal,
  onProgress?: (progress: SolveProgress) => void,
): Promise<Outcome> {
  const scenario = scenarioOf(input);
  const outcome =
    known(input) ??
    (await worker.run<Outcome>(
      (api) => api.solve(modelKey(input), scenario, input.protection, input.limits, onProgress && proxy(onProgress)),
      signal,
    ));
  // After a fault the solver's memory may be damaged, and a fresh one may do better.
  if (isPlan(outcome) && outcome.solverFault) worker.stop();
  else if (outcome.status !== 'unknown') solved.set(keyOf(input), outcome);
  const room = MOST_CACHED_TECHNOLOGY_YEARS / (scenario.technologies.length * scenario.years.length);
  for (const oldest of solved.keys()) if (solved.size > room) solved.delete(oldest);
  return outcome;
}
