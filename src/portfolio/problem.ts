import type { Fit } from './fit';
import type { History } from './history';
import type { Holding } from './holdings';

export const MODELS = ['robust', 'total-risk', 'goldfarb-iyengar', 'min-variance'] as const;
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

/** The returns behind a fit: the same assets, over the same periods. */
export type Sample = Pick<History, 'returns' | 'market'>;

/** What stays the same when a problem is fitted on other periods. */
export interface ProblemSettings {
  model: Model;
  /** ω, for Goldfarb and Iyengar. */
  confidence: number;
  limits: Limits;
}

/** Everything but ε and w, which change from solve to solve. */
export interface PortfolioProblem extends ProblemSettings {
  fit: Fit;
  /** Minimum variance needs it; the other models work from the fit alone. */
  sample?: Sample;
}

export interface Target {
  /** ε */
  epsilon: number;
  /** w, per period. */
  minReturn: number;
}

export type Solved =
  { status: 'optimal'; holdings: Holding[] } | { status: 'infeasible' } | { status: 'unknown'; message: string };
