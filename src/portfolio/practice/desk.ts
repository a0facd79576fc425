import type { Solver } from '../../solver/solver';
import { type Fit, fitHistory } from '../fit';
import type { Holding } from '../holdings';
import { evaluate } from '../model/allocate';
import { limitsCanBeMet } from '../model/limit-clash';
import { Optimiser } from '../model/optimiser';
import type { Limits, Model } from '../problem';
import { type HeldOut, withHeldOut } from '../study/held-out';
import { historicalVolatility } from '../study/place';
import { usualEpsilon } from '../study/ranges';
import { suggestEpsilon } from '../study/suggest';
import type { BacktestSettings } from './backtest-settings';
import type { Track } from './track';
import type { Window } from './window';

export interface ModelStrategy {
  model: Model;
  /** `auto` takes the suggestion of each window. */
  epsilon: number | 'auto';
  /** Whether to record the volatility that each window predicts. */
  predicts?: boolean;
}

/** A rule for choosing weights. */
export type Strategy = ModelStrategy | { model: 'equal-weights' };

export interface Position {
  /** By index in the whole history. What they leave of 1 is cash. */
  holdings: Holding[];
  outOfReach: boolean;
}

export const IN_CASH: Position = { holdings: [], outOfReach: false };

/** Chooses every strategy's portfolio on one window. Strategies share a warm optimiser where their limits are the same. */
export class Desk {
  private readonly optimisers = new Map<Model, Optimiser>();
  /** Absent when the assets that can be bought are too few for the limits. */
  private readonly fit?: Fit;

  constructor(
    private readonly solver: Solver,
    private readonly allAssets: string[],
    private readonly window: Window,
    private readonly settings: BacktestSettings,
  ) {
    const { assets } = window.history;
    const standing = { ...settings.limits, turnover: undefined };
    const hasEnough =
      assets.length === allAssets.length || (assets.length > 0 && limitsCanBeMet(solver, assets, standing));
    if (hasEnough) this.fit = fitHistory(window.history);
  }

  choose(strategy: Strategy, now: Position, track: Track): Position {
    const { history, indexes } = this.window;
    if (strategy.model === 'equal-weights') {
      return { holdings: indexes.map((asset) => ({ asset, weight: 1 / indexes.length })), outOfReach: false };
    }
    if (!this.fit) {
      track.inCash += 1;
      track.epsilons.push(null);
      if (strategy.predicts) track.predictions.push({ model: 0, historical: 0, heldOut: 0 });
      return IN_CASH;
    }
    const optimiser = this.optimiser(this.fit, strategy.model, now.holdings, track);
    const { epsilon, heldOut } =
      strategy.epsilon === 'auto' ? this.suggest(optimiser, track) : { epsilon: strategy.epsilon, heldOut: undefined };
    track.epsilons.push(epsilon);

    const target = { epsilon, minReturn: this.settings.minReturn };
    const solved = optimiser.solve(target);
    if (solved.status === 'unknown') track.unsolved += 1;
    if (solved.status === 'unknown' && now.holdings.length > 0) return now;
    const { holdings } = solved.status === 'optimal' ? solved : optimiser.reach.highestReturn(epsilon);
    if (strategy.predicts) {
      const risk = heldOut ?? withHeldOut(this.solver, history, optimiser.problem, (study) => study.measure(target));
      track.predictions.push({
        model: evaluate(optimiser, holdings, epsilon).volatility,
        historical: historicalVolatility(history, holdings),
        heldOut: risk.status === 'measured' ? risk.volatility : undefined,
      });
    }
    return {
      holdings: holdings.map(({ asset, weight }) => ({ asset: indexes[asset], weight })),
      outOfReach: solved.status === 'infeasible',
    };
  }

  dispose(): void {
    for (const optimiser of this.optimisers.values()) optimiser.dispose();
  }

  private suggest({ problem }: Optimiser, track: Track): { epsilon: number; heldOut: HeldOut } {
    const suggestion = suggestEpsilon(this.solver, this.window.history, problem, this.settings.minReturn);
    if (suggestion.status === 'suggested') return { epsilon: suggestion.epsilon, heldOut: suggestion.chosen };
    track.unsuggested += 1;
    return { epsilon: track.epsilons.at(-1) ?? usualEpsilon(problem.fit.estimates), heldOut: suggestion };
  }

  private optimiser(fit: Fit, model: Model, holdings: Holding[], track: Track): Optimiser {
    const { turnover, ...standing } = this.settings.limits;
    let limits: Limits = standing;
    if (turnover) {
      this.optimisers.get(model)?.dispose();
      this.optimisers.delete(model);
    }
    if (turnover && holdings.length > 0) {
      const current = holdings.map(({ asset, weight }) => ({ asset: this.allAssets[asset], weight }));
      const withTurnover = { ...standing, turnover: { max: turnover.max, current } };
      if (limitsCanBeMet(this.solver, fit.estimates.assets, withTurnover)) limits = withTurnover;
      else track.turnoverExceeded += 1;
    }
    const { confidence } = this.settings;
    const optimiser =
      this.optimisers.get(model) ??
      new Optimiser(this.solver, { fit, sample: this.window.history, model, confidence, limits });
    this.optimisers.set(model, optimiser);
    return optimiser;
  }
}
