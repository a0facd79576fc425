import type { Solver } from '../../solver/solver';
import { InputError } from '../../tables/input';
import type { History } from '../history';
import { denseWeights, type Holding, weighted } from '../holdings';
import { refuseClashingLimits } from '../model/limit-clash';
import type { BacktestSettings } from './backtest-settings';
import { Desk, IN_CASH, type Strategy } from './desk';
import { emptyTrack, type Track } from './track';
import { windowOf } from './window';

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

/** At each trade, fits on the `window` returns before it and on nothing later. Between trades the weights drift. */
export function backtest(
  solver: Solver,
  today: History,
  strategies: Strategy[],
  settings: BacktestSettings,
  { onProgress, onHoldings }: Listeners = {},
): Backtest {
  const { window: length, hold, costBps } = settings;
  const history = today.universe ?? today;
  refuseShortHistory(history, length);
  refuseClashingLimits(solver, history.assets, { ...settings.limits, turnover: undefined });
  const tracks = strategies.map(emptyTrack);
  let positions = strategies.map(() => IN_CASH);
  const periods = history.dates.length - length;
  for (let period = 0; period < periods; period++) {
    onProgress?.(period / periods);
    // An asset whose prices have ended is cash at its last price, and leaves at the next trade.
    const returns = history.returns.map((series) => series[period + length] || 0);
    const before = positions;
    if (period % hold === 0) {
      const desk = new Desk(solver, history.assets, windowOf(history, period, period + length), settings);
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
