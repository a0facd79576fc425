import { proxy } from 'comlink';
import { sum } from 'd3-array';
import { isPlan, type Outcome, type SolveProgress } from '../../../energy/plan';
import type { HourlyScenario, Scenario } from '../../../energy/scenario';
import { WorkerClient } from '../../../worker/client';
import type { EnergyApi } from '../../../worker/energy.worker';
import { keyOf } from '../../state/job';
import { type Case, hoursOf } from './case';

export type EnergyClient = WorkerClient<EnergyApi>;

export const client = (): EnergyClient =>
  new WorkerClient(() => new Worker(new URL('../../../worker/energy.worker.ts', import.meta.url), { type: 'module' }));

export function scenarioOf({ loaded, costBasis }: Case): Scenario {
  const { scenario } = loaded.value;
  return { ...scenario, settings: { ...scenario.settings, costBasis } };
}

/** The scenario with its hours, whichever way the plan is balanced. */
export function withHours(input: Case): HourlyScenario {
  const hours = hoursOf(input.loaded);
  if (!hours) throw new Error('The scenario has no table of hours.');
  return { ...scenarioOf(input), hours };
}

/** A worker keeps its model warm while this stays the same. */
export const modelKey = ({ loaded, costBasis }: Case): string => `${loaded.id} ${costBasis}`;

const MOST_CACHED_BYTES = 40e6;
const BYTES_A_TECHNOLOGY_YEAR = 40;
const BYTES_WITHOUT_A_PLAN = 10_000;

const solved = new Map<string, Outcome>();
const underWay = new Map<string, Promise<unknown>>();

function bytesOf(outcome: Outcome): number {
  if (!isPlan(outcome)) return BYTES_WITHOUT_A_PLAN;
  const { technologies, importsMwh, storeLevels = [] } = outcome;
  const levelBytes = sum(storeLevels.flat(), (levels) => levels.byteLength);
  return BYTES_A_TECHNOLOGY_YEAR * technologies.length * importsMwh.length + levelBytes;
}

function remember(key: string, outcome: Outcome): void {
  solved.set(key, outcome);
  let bytes = sum(solved.values(), bytesOf);
  for (const [oldest, old] of solved) {
    if (bytes <= MOST_CACHED_BYTES || oldest === key) return;
    solved.delete(oldest);
    bytes -= bytesOf(old);
  }
}

/** The outcome of settings that were solved before. */
export const known = (input: Case): Outcome | undefined => solved.get(keyOf(input));

/** A caller that wants no progress waits for a solve of the same settings that is under way, rather than repeat it. */
export async function solve(
  worker: EnergyClient,
  input: Case,
  signal: AbortSignal,
  onProgress?: (progress: SolveProgress) => void,
): Promise<Outcome> {
  const key = keyOf(input);
  while (!onProgress && !solved.has(key) && underWay.has(key)) await underWay.get(key);
  const before = solved.get(key);
  if (before) return before;

  async function solveAfresh(): Promise<Outcome> {
    const { protection, limits } = input;
    const outcome = await worker.run<Outcome>(
      (api) => api.solve(modelKey(input), scenarioOf(input), protection, limits, onProgress && proxy(onProgress)),
      signal,
    );
    // After a fault the solver's memory may be damaged, and a fresh one may do better.
    if (isPlan(outcome) && outcome.solverFault) worker.stop();
    else if (outcome.status !== 'unknown') remember(key, outcome);
    return outcome;
  }
  const solving = solveAfresh();
  const forget = (): boolean => underWay.delete(key);
  underWay.set(key, solving.then(forget, forget));
  return solving;
}

/** For occasional work: the worker's memory is freed afterwards. */
export async function withWorker<Result>(use: (worker: EnergyClient) => Promise<Result>): Promise<Result> {
  const worker = client();
  try {
    return await use(worker);
  } finally {
    worker.stop();
  }
}
