import type { Prediction } from './predictions';

/** What one strategy did over a walk-forward test. */
export interface Track {
  /** After costs. */
  returns: number[];
  /** Σ |change in weight| in each period; the first purchase is 1. */
  turnover: number[];
  /** The periods whose portfolio was bought with w out of reach: it is the one of highest worst-case return. */
  outOfReach: number[];
  /** Trades at which the solver gave no answer, so that the weights were kept. */
  unsolved: number;
  /** Trades at which drift had made the other limits clash with the turnover limit, which then gave way. */
  turnoverExceeded: number;
  /** Trades at which too few assets could be bought to meet the limits, so that the money stayed in cash. */
  inCash: number;
  /** Trades at which no ε could be suggested, so that the one before was kept. */
  unsuggested: number;
  /** The ε of each trade; null in cash. */
  epsilons: (number | null)[];
  /** From each trade, if the strategy predicts. */
  predictions: Prediction[];
}

export const emptyTrack = (): Track => ({
  returns: [],
  turnover: [],
  outOfReach: [],
  epsilons: [],
  predictions: [],
  unsolved: 0,
  turnoverExceeded: 0,
  inCash: 0,
  unsuggested: 0,
});
