import { deviation, sum } from 'd3-array';
import type { Solver } from '../../solver/solver';
import { InputError } from '../../tables/input';
import { fitHistory } from '../fit';
import { countPresent, type History } from '../history';
import { Optimiser } from '../model/optimiser';
import type { ProblemSettings, Target } from '../problem';
import { type Tail, tailOf } from './distribution';
import { BLOCKS, blocksOf, type Span, withoutSpan } from './periods';
import { returnsOf } from './place';

/** Rates are per period. */
export interface HeldOutRisk extends Tail {
  status: 'measured';
  /** One for each period of the history, oldest first. */
  returns: number[];
  volatility: number;
  /** In how many of the blocks w was out of reach, so that the portfolio of highest worst-case return was held. */
  blocksOutOfReach: number;
  /** The mean weight of assets that had no return in a period. It counts as cash, and so lowers the figures. */
  cashShare: number;
}

export interface Unmeasured {
  status: 'unmeasured';
  /** Whole sentences. */
  reason: string;
}

export type HeldOut = HeldOutRisk | Unmeasured;

const unmeasured = (reason: string): Unmeasured => ({ status: 'unmeasured', reason });

interface Fold {
  /** Fitted on the other blocks. */
  optimiser: Optimiser;
  /** The block's returns, for each of the optimiser's assets. */
  unseen: Float64Array[];
}

function foldFor(solver: Solver, history: History, settings: ProblemSettings, block: Span): Fold {
  const { model, confidence, limits } = settings;
  const sample = withoutSpan(history, block);
  if (sample.assets.length === 0) {
    throw new InputError({
      file: 'Histories',
      cause: 'No asset then has enough returns.',
      cure: 'Use a longer history, or lower the least number of returns.',
    });
  }
  const seriesOf = new Map(history.assets.map((name, i) => [name, history.returns[i]]));
  return {
    optimiser: new Optimiser(solver, { fit: fitHistory(sample), sample, model, confidence, limits }),
    unseen: sample.assets.flatMap((name) => seriesOf.get(name)?.subarray(block.start, block.end) ?? []),
  };
}

/** Five fits, each without one block of the history. They stay warm, so a new ε or w only solves. Dispose when done. */
export class HeldOutStudy {
  private readonly folds: Fold[] = [];
  private readonly obstacle?: Unmeasured;

  constructor(
    solver: Solver,
    readonly history: History,
    settings: ProblemSettings,
  ) {
    const periods = history.dates.length;
    if (periods < BLOCKS) {
      this.obstacle = unmeasured(`${periods} returns are too few to cut into ${BLOCKS} blocks. Use a longer history.`);
      return;
    }
    try {
      for (const block of blocksOf(periods)) this.folds.push(foldFor(solver, history, settings, block));
    } catch (error) {
      this.dispose();
      if (!(error instanceof InputError)) throw error;
      this.obstacle = unmeasured(`The model cannot be solved with a fifth of the history left out. ${error.message}`);
    }
  }

  measure(target: Target): HeldOut {
    if (this.obstacle) return this.obstacle;
    const blocks: number[][] = [];
    let blocksOutOfReach = 0;
    let periodsInCash = 0;
    for (const { optimiser, unseen } of this.folds) {
      const solved = optimiser.solve(target);
      if (solved.status === 'unknown') return unmeasured(solved.message);
      if (solved.status === 'infeasible') blocksOutOfReach += 1;
      const { holdings } = solved.status === 'optimal' ? solved : optimiser.reach.highestReturn(target.epsilon);
      blocks.push(returnsOf(holdings, unseen));
      periodsInCash += sum(
        holdings,
        ({ asset, weight }) => weight * (unseen[asset].length - countPresent(unseen[asset])),
      );
    }
    const returns = blocks.flat();
    const tail = tailOf(Float64Array.from(returns).sort());
    const cashShare = periodsInCash / returns.length;
    return { status: 'measured', returns, volatility: deviation(returns) ?? 0, ...tail, blocksOutOfReach, cashShare };
  }

  dispose(): void {
    for (const { optimiser } of this.folds.splice(0)) optimiser.dispose();
  }
}

export function withHeldOut<Result>(
  solver: Solver,
  history: History,
  settings: ProblemSettings,
  use: (study: HeldOutStudy) => Result,
): Result {
  const study = new HeldOutStudy(solver, history, settings);
  try {
    return use(study);
  } finally {
    study.dispose();
  }
}
