export const REDRAWS = ['scenario', 'once'] as const;

export const MOST_SCENARIOS = 1_000_000;
export const FEWEST_SCENARIOS = 100;

export interface SimulationSettings {
  scenarios: number;
  /** The standard deviation of each α and β, as a share of its estimate. */
  spread: number;
  seed: number;
  /** Whether α and β are drawn afresh in each scenario, or once for each asset. */
  redraw: (typeof REDRAWS)[number];
}

export const DEFAULT_SIMULATION: SimulationSettings = { scenarios: 10_000, spread: 0.2, seed: 1, redraw: 'scenario' };
