import type { Solver } from '../../solver/solver';
import { InputError } from '../../tables/input';
import { type Fit, fitHistory } from '../fit';
import type { History } from '../history';
import { denseWeights, type Holding, weighted } from '../holdings';
import { limitsCanBeMet } from '../model/limit-clash';
import { Optimiser } from '../model/optimiser';
import type { Limits, Model } from '../problem';

/** A rule for choosing weights. */
export type Strategy = { model: Model; epsilon: number } | { model: 'equal-weights' };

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
}

export interface Backtest {
  /** The end of each tested period. */
  dates: string[];
  tracks: Track[];
  market: number[];
}

export interface Listeners {
  onProgress?: (share: number) => void;
  /** Hears each strategy's weights at the start of each period. */
  onHoldings?: (holdings: Holding[][]) => void;
}

interface Position {
  holdings: Holding[];
  outOfReach: boolean;
}

function refuseShortHistory({ dates }: History, window: number): void {
  if (dates.length >= window + 2) return;
  throw new InputError({
    file: 'Walk-forward test',
    cause: `A window of ${window} returns leaves fewer than 2 of the ${dates.length} to test on.`,
    cure:
      dates.length >= 5
        ? `Use a window of at most ${dates.length - 2}, or load a longer history.`
        : 'Load a longer history.',
  });
}

function traded(from: Holding[], to: Holding[], count: number): number {
  const change = denseWeights(from, count);
  for (const { asset, weight } of to) change[asset] -= weight;
  return change.reduce((total, value) => total + Math.abs(value), 0);
}

function drifted(holdings: Holding[], returns: number[]): Holding[] {
  const growth = 1 + weighted(holdings, returns);
  if (growth <= 0) return holdings;
  return holdings.map(({ asset, weight }) => ({ asset, weight: (weight * (1 + returns[asset])) / growth }));
}

/** Chooses every strategy's portfolio on one fit. Strategies share a warm optimiser where their limits are the same. */
class Desk {
  private readonly optimisers = new Map<Model, Optimiser>();

  constructor(
    private readonly solver: Solver,
    private readonly fit: Fit,
    private readonly settings: BacktestSettings,
  ) {}

  choose(strategy: Strategy, now: Position, track: Track): Position {
    const count = this.fit.mean.length;
    if (strategy.model === 'equal-weights') {
      return { holdings: this.fit.mean.map((_, asset) => ({ asset, weight: 1 / count })), outOfReach: false };
    }
    const optimiser = this.optimiser(strategy.model, now.holdings, track);
    const solved = optimiser.solve({ epsilon: strategy.epsilon, minReturn: this.settings.minReturn });
    if (solved.status === 'optimal') return { holdings: solved.holdings, outOfReach: false };
    if (solved.status === 'unknown') track.unsolved += 1;
    if (solved.status === 'unknown' && now.holdings.length > 0) return now;
    const { holdings } = optimiser.reach.highestReturn(strategy.epsilon);
    return { holdings, outOfReach: solved.status === 'infeasible' };
  }

  dispose(): void {
    for (const optimiser of this.optimisers.values()) optimiser.dispose();
  }

  private optimiser(model: Model, holdings: Holding[], track: Track): Optimiser {
    const { turnover, ...standing } = this.settings.limits;
    const { assets } = this.fit.estimates;
    let limits: Limits = standing;
    if (turnover && holdings.length > 0) {
      this.optimisers.get(model)?.dispose();
      this.optimisers.delete(model);
      const current = holdings.map(({ asset, weight }) => ({ asset: assets[asset], weight }));
      const withTurnover = { ...standing, turnover: { max: turnover.max, current } };
      if (limitsCanBeMet(this.solver, assets, withTurnover)) limits = withTurnover;
      else track.turnoverExceeded += 1;
    }
    const { confidence } = this.settings;
    const optimiser =
      this.optimisers.get(model) ?? new Optimiser(this.solver, { fit: this.fit, model, confidence, limits });
    this.optimisers.set(model, optimiser);
    return optimiser;
  }
}

/** At each trade, fits on the `window` returns before it and on nothing later. Between trades the weights drift. */
export function backtest(
  solver: Solver,
  history: History,
  strategies: Strategy[],
  settings: BacktestSettings,
  { onProgress, onHoldings }: Listeners = {},
): Backtest {
  const { window: length, hold, costBps } = settings;
  refuseShortHistory(history, length);
  const tracks = strategies.map(
    (): Track => ({ returns: [], turnover: [], outOfReach: [], unsolved: 0, turnoverExceeded: 0 }),
  );
  let positions = strategies.map((): Position => ({ holdings: [], outOfReach: false }));
  const periods = history.dates.length - length;
  for (let period = 0; period < periods; period++) {
    onProgress?.(period / periods);
    const returns = history.returns.map((series) => series[period + length]);
    const before = positions;
    if (period % hold === 0) {
      const desk = new Desk(solver, fitHistory(history, period, period + length), settings);
      try {
        positions = strategies.map((strategy, index) => desk.choose(strategy, before[index], tracks[index]));
      } finally {
        desk.dispose();
      }
    }
    onHoldings?.(positions.map((position) => position.holdings));
    positions = positions.map(({ holdings, outOfReach }, index) => {
      const turnover = traded(before[index].holdings, holdings, returns.length);
      tracks[index].returns.push(weighted(holdings, returns) - (turnover * costBps) / 1e4);
      tracks[index].turnover.push(turnover);
      if (outOfReach) tracks[index].outOfReach.push(period);
      return { holdings: drifted(holdings, returns), outOfReach };
    });
  }
  return { dates: history.dates.slice(length), tracks, market: [...history.market.subarray(length)] };
}
