import { exportModel } from '../energy/export';
import type { Outcome, Plan, SolveLimits, SolveProgress } from '../energy/plan';
import type { Protection } from '../energy/protection';
import { type Balance, balanceOf } from '../energy/report/balance';
import type { HourlyScenario, Hours, Scenario } from '../energy/scenario';
import { Planner } from '../energy/solve/planner';
import { marginalCosts } from '../energy/study/marginals';
import type { Marginals, StressResult, StressSettings, WeatherResult } from '../energy/study/results';
import { stressTest } from '../energy/study/stress';
import { weatherTest } from '../energy/study/weather';
import type { ModelFormat } from '../solver/names';
import type { Solver } from '../solver/solver';
import { loadSolver } from './load-solver';
import { serve } from './serve';

/** One for each balance, so that a switch between them loses nothing. */
const planners = new Map<Balance, { key: string; planner: Planner }>();

function plannerFor(solver: Solver, key: string, scenario: Scenario): Planner {
  let warm = planners.get(balanceOf(scenario));
  if (warm?.key !== key) {
    warm?.planner.dispose();
    warm = { key, planner: new Planner(solver, scenario) };
    planners.set(balanceOf(scenario), warm);
  }
  return warm.planner;
}

/**
 * The model stays warm while `key` is unchanged, so the key must change with the scenario, its cost basis included.
 * Wrap progress callbacks in comlink's `proxy`.
 */
const api = {
  /** Undefined when not even fractions of units give a plan; `solve` then says why. */
  async preview(key: string, scenario: Scenario, protection: Protection): Promise<Plan | undefined> {
    return plannerFor(await loadSolver(), key, scenario).preview(protection);
  },

  async solve(
    key: string,
    scenario: Scenario,
    protection: Protection,
    limits: SolveLimits,
    onProgress?: (progress: SolveProgress) => void,
  ): Promise<Outcome> {
    return plannerFor(await loadSolver(), key, scenario).solve(protection, limits, onProgress);
  },

  async stress(
    scenario: Scenario,
    plan: Plan,
    settings: StressSettings,
    onProgress?: (fractionDone: number) => void,
  ): Promise<StressResult> {
    return stressTest(await loadSolver(), scenario, plan, settings, onProgress);
  },

  async weather(
    scenario: HourlyScenario,
    plan: Plan,
    weather: Hours,
    onProgress?: (fractionDone: number) => void,
  ): Promise<WeatherResult> {
    return weatherTest(await loadSolver(), scenario, plan, weather, onProgress);
  },

  async marginals(scenario: Scenario, plan: Plan): Promise<Marginals> {
    return marginalCosts(await loadSolver(), scenario, plan);
  },

  async exportModel(scenario: Scenario, protection: Protection, format: ModelFormat): Promise<string> {
    return exportModel(await loadSolver(), scenario, protection, format);
  },
};

export type EnergyApi = typeof api;

serve(api);
