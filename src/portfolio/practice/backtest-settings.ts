import type { Limits } from '../problem';

export interface BacktestSettings {
  /** The number of past returns behind each fit. */
  window: number;
  /** Periods between trades. */
  hold: number;
  costBps: number;
  minReturn: number;
  confidence: number;
  /** A turnover limit counts from the drifted weights, at each trade after the first. */
  limits: Limits;
}
