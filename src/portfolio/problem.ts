import type { Fit } from './fit';
import type { Holding } from './holdings';

export const MODELS = ['robust', 'total-risk', 'goldfarb-iyengar'] as const;
export type Model = (typeof MODELS)[number];

export const DEFAULT_CONFIDENCE = 0.95;

/** Limits name their assets; one that is not among the chosen assets has the weight 0. */
export interface Limits {
  maxWeight?: number;
  assetBounds?: { asset: string; min?: number; max?: number }[];
  groups?: { name: string; assets: string[]; min?: number; max?: number }[];
  /** Σ |weight − current weight| ≤ max, so sales and purchases both count. */
  turnover?: { max: number; current: { asset: string; weight: number }[] };
}

/** Everything but ε and w, which change from solve to solve. */
export interface PortfolioProblem {
  fit: Fit;
  model: Model;
  /** ω, for Goldfarb and Iyengar. */
  confidence: number;
  limits: Limits;
}

export interface Target {
  /** ε */
  epsilon: number;
  /** w, per period. */
  minReturn: number;
}

export type Solved =
  { status: 'optimal'; holdings: Holding[] } | { status: 'infeasible' } | { status: 'unknown'; message: string };
