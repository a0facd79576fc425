import type { Session } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { type Holding, holdingsIn, largestWeight, weighted } from '../holdings';
import type { PortfolioProblem, Solved } from '../problem';
import type { Uncertainty } from './uncertainty';
import { addLargestWeight, weightsProgram } from './weights';

export const LP_OPTIONS = { presolve: 'off', primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };
export const TIME_LIMIT_S = 20;

export const NO_ANSWER: Solved = {
  status: 'unknown',
  message: `The solver found no answer within its limit of ${TIME_LIMIT_S} seconds. Choose fewer assets, or change ε or w a little.`,
};

export interface Highest {
  holdings: Holding[];
  worstCaseReturn: number;
}

/** What can be reached at all: maximise μ·x − ε u. */
export class Reach {
  private readonly session: Session;
  private readonly largest?: number;
  private readonly unit: number;

  constructor(
    solver: Solver,
    { fit, limits }: PortfolioProblem,
    private readonly uncertainty: Uncertainty,
  ) {
    const program = weightsProgram(fit.estimates.assets, limits);
    this.unit = fit.estimates.marketSd;
    uncertainty.mean.forEach((mean, column) => {
      program.addCost(column, -mean / this.unit);
    });
    if (uncertainty.directions.length > 0) this.largest = addLargestWeight(program, fit.estimates.assets);
    this.session = solver.open(program, { options: LP_OPTIONS });
  }

  highestReturn(epsilon: number): Highest {
    if (this.largest !== undefined) this.session.setCost(this.largest, epsilon / this.unit);
    const status = this.session.solve(TIME_LIMIT_S);
    if (status !== 'optimal') throw new Error(`The search for the highest return ended as "${status}".`);
    const holdings = holdingsIn(this.session.solution().values, this.uncertainty.mean.length);
    const charge = this.largest === undefined ? 0 : epsilon * largestWeight(holdings);
    return { holdings, worstCaseReturn: weighted(holdings, this.uncertainty.mean) - charge };
  }

  /**
   * The largest ε at which `minReturn` can be met, if there is one. The highest return is convex and piecewise linear
   * in ε, with slope −u, so Newton's method climbs to it from below in a few steps.
   */
  largestEpsilon(minReturn: number): number | undefined {
    if (this.largest === undefined) return undefined;
    let epsilon = 0;
    for (;;) {
      const { holdings, worstCaseReturn } = this.highestReturn(epsilon);
      if (epsilon === 0 && worstCaseReturn < minReturn) return undefined;
      const step = (worstCaseReturn - minReturn) / largestWeight(holdings);
      if (step <= 1e-10 * epsilon) return epsilon;
      epsilon += step;
    }
  }

  dispose(): void {
    this.session.dispose();
  }
}
