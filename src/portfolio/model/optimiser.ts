import { atLeast, atMost, type Program } from '../../solver/program';
import type { Session, Status } from '../../solver/session';
import { type Solver, withSession } from '../../solver/solver';
import { type Cut, replaceSquares } from '../../solver/tangents';
import { holdingsIn } from '../holdings';
import type { PortfolioProblem, Solved, Target } from '../problem';
import { Formulation } from './formulation';
import { refuseClashingLimits } from './limit-clash';
import { factoredProgram, minimiseVariance } from './min-variance';
import { LP_OPTIONS, NO_ANSWER, Reach, TIME_LIMIT_S } from './reach';
import { type Uncertainty, uncertaintyOf } from './uncertainty';

const CUT_TOLERANCE = 1e-6;
const MOST_ROUNDS = 400;
/** Old cuts slow every solve, so past this many the model starts again from the newest. */
const MOST_CUTS = 300;
const CUTS_KEPT = 60;

interface Open {
  formulation: Formulation;
  session: Session;
  target: Target;
}

function attempt(session: Session, secondsLeft: number): Status {
  try {
    return secondsLeft > 0 ? session.solve(secondsLeft) : 'stopped';
  } catch (error) {
    if (error instanceof Error && error.name === 'HighsError') return 'failed';
    throw error;
  }
}

/** Solves one problem at any ε and w, warm from the solve before. Dispose of it when done. */
export class Optimiser {
  readonly uncertainty: Uncertainty;
  private open?: Open;
  private reachable?: Reach;
  private cuts: number[][] = [];

  constructor(
    private readonly solver: Solver,
    readonly problem: PortfolioProblem,
  ) {
    refuseClashingLimits(solver, problem.fit.estimates.assets, problem.limits);
    this.uncertainty = uncertaintyOf(problem);
  }

  get reach(): Reach {
    this.reachable ??= new Reach(this.solver, this.problem, this.uncertainty);
    return this.reachable;
  }

  solve(target: Target): Solved {
    const { covariance } = this.uncertainty;
    if (covariance) return minimiseVariance(this.solver, this.problem, covariance, target.minReturn);
    const { formulation, session } = this.aim(target);
    const solved = this.cutUntilMet(formulation, session);
    if (solved.status === 'optimal') return solved;
    const quadratic = this.uncertainty.countsOwnRisk;
    if (solved.status === 'infeasible' && !quadratic) return solved;
    if (this.reach.highestReturn(target.epsilon).worstCaseReturn < target.minReturn) return { status: 'infeasible' };
    this.close();
    return this.solveByTangents(target);
  }

  /** HiGHS's QP method can cycle or give up on a degenerate problem. Its simplex method, on tangents, does not. */
  solveByTangents(target: Target): Solved {
    const formulation = this.withCuts(target);
    const tangents = replaceSquares(formulation.program);
    return withSession(this.solver.open(formulation.program, { options: LP_OPTIONS }), (session) =>
      this.cutUntilMet(formulation, session, tangents),
    );
  }

  /** The program at `target`, with the cuts found so far. */
  formulate(target: Target): { program: Program } {
    const { covariance } = this.uncertainty;
    if (covariance) return { program: factoredProgram(this.problem, covariance, target.minReturn) };
    return this.withCuts(target);
  }

  dispose(): void {
    this.close();
    this.reachable?.dispose();
  }

  private withCuts(target: Target): Formulation {
    const formulation = new Formulation(this.problem, this.uncertainty, target);
    for (const cut of this.cuts) formulation.addCut(cut);
    return formulation;
  }

  private aim(target: Target): Open {
    if (this.cuts.length > MOST_CUTS) {
      this.cuts = this.cuts.slice(-CUTS_KEPT);
      this.close();
    }
    if (!this.open) {
      const formulation = this.withCuts(target);
      const options = { ...LP_OPTIONS, qp_iteration_limit: 200 + 10 * formulation.program.columns.length };
      this.open = { formulation, session: this.solver.open(formulation.program, { options }), target };
    }
    const { formulation, session, target: last } = this.open;
    const cell = formulation.epsilonCell;
    if (cell && target.epsilon !== last.epsilon) {
      session.setCoefficient(cell.row, cell.column, formulation.epsilonCoefficient(target.epsilon));
    }
    if (target.minReturn !== last.minReturn) {
      session.setRowBounds(formulation.returnRow, atLeast(formulation.returnBound(target.minReturn)));
    }
    this.open.target = target;
    return this.open;
  }

  private cutUntilMet(formulation: Formulation, session: Session, tangents?: (values: Float64Array) => Cut[]): Solved {
    const deadline = performance.now() + TIME_LIMIT_S * 1000;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const status = attempt(session, (deadline - performance.now()) / 1000);
      if (status === 'infeasible') return { status };
      if (status !== 'optimal') break;
      const { values } = session.solution();
      const directions = formulation.violations(values, CUT_TOLERANCE);
      const cuts = [
        ...directions.map((g) => ({ terms: formulation.cut(g), bounds: atMost(0) })),
        ...(tangents?.(values) ?? []),
      ];
      if (cuts.length === 0) return { status, holdings: holdingsIn(values, this.uncertainty.mean.length) };
      for (const { terms, bounds } of cuts) session.addRow(terms, bounds);
      this.cuts.push(...directions);
    }
    return NO_ANSWER;
  }

  private close(): void {
    this.open?.session.dispose();
    this.open = undefined;
  }
}

export function withOptimiser<Result>(
  solver: Solver,
  problem: PortfolioProblem,
  use: (optimiser: Optimiser) => Result,
): Result {
  const optimiser = new Optimiser(solver, problem);
  try {
    return use(optimiser);
  } finally {
    optimiser.dispose();
  }
}
