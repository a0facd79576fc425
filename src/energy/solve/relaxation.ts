import { sum } from 'd3-array';
import type { Bounds, Row, Term } from '../../solver/program';
import type { Basis, Session, SolverOptions, Status } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import type { EnergyModel } from '../model/model';
import { demandRows } from '../model/rules/demand';
import type { Protection } from '../protection';
import type { Clock } from './clock';
import { type Fixings, withSurcharges } from './fixings';

export interface Point {
  status: 'optimal';
  objective: number;
  values: Float64Array;
  rowDuals: Float64Array;
  columnDuals: Float64Array;
}

export type Attempt = Point | { status: Exclude<Status, 'optimal'> };

const OPTIONS: SolverOptions = {
  // The presolve rule that is unsafe on a MIP halves the first solve of an LP.
  presolve_rule_off: 0,
  // Devex pricing and scaling by largest value: the quickest here, cold and warm.
  simplex_dual_edge_weight_strategy: 1,
  simplex_scale_strategy: 4,
};

/** With rows for the hours, scaling by equilibration is quicker. */
const HOURLY_OPTIONS: SolverOptions = { ...OPTIONS, simplex_scale_strategy: 2 };

/** When this share of the units is fixed at once, presolve leaves so little that a cold solve beats a warm one. */
const COLD_SHARE = 0.5;

/** HiGHS's number for a row that is slack. */
const BASIC = 1;

/** A model with fractions of units allowed, kept inside HiGHS so that later solves can start warm. */
export class Relaxation {
  /** A cold start replaces it, so a lasting change must be made in the model's program too. */
  session: Session;
  private fixed: Fixings = new Map();

  constructor(
    private readonly solver: Solver,
    readonly model: EnergyModel,
  ) {
    this.session = this.open();
  }

  /** Solves with exactly these columns fixed, from the given basis or else from the last. */
  solve(clock: Clock, fixings: Fixings = new Map(), basis?: Basis): Attempt {
    let attempt = this.solveOnce(clock, fixings, basis);
    let before: Point | undefined;
    while (attempt.status === 'optimal') {
      const rows = this.brokenRows(attempt, before);
      if (rows.length === 0) break;
      this.addRows(rows);
      before = attempt;
      attempt = this.solveOnce(clock, fixings);
    }
    return attempt;
  }

  /** For a model with too many rows to write out: those that a solution breaks, given the one before it. */
  protected brokenRows(_point: Point, _before?: Point): Row[] {
    return [];
  }

  private solveOnce(clock: Clock, fixings: Fixings, basis?: Basis): Attempt {
    if (clock.leftS === 0) return { status: 'stopped' };
    const newlyFixed = sum(fixings.keys(), (column) => Number(!this.fixed.has(column)));
    if (!basis && newlyFixed > COLD_SHARE * sum(this.model.starts, (starts) => starts.length)) this.reopen();
    const held = withSurcharges(this.model, fixings);
    this.hold(held);
    if (basis) this.restore(basis);
    let status = this.session.solve(clock.leftS);
    if (status === 'failed') {
      this.reopen();
      this.hold(held);
      status = this.session.solve(clock.leftS);
    }
    if (status !== 'optimal') return { status };
    return { status, objective: this.session.objective(), ...this.session.solution() };
  }

  /** Γ enters the model only as the costs of the budgets' columns and the right sides of the demand rows. */
  protect({ budgets, demandYears }: Protection): void {
    for (const [kind, column] of this.model.budgetColumns) this.setCost(column, budgets[kind]);
    for (const { row, bounds } of demandRows(this.model, (t) => Number(demandYears[t]))) this.setRowBounds(row, bounds);
  }

  setCost(column: number, cost: number): void {
    this.model.program.columns[column].cost = cost;
    this.session.setCost(column, cost);
  }

  setRowBounds(row: number, bounds: Bounds): void {
    Object.assign(this.model.program.rows[row], bounds);
    this.session.setRowBounds(row, bounds);
  }

  addRows(rows: Row[]): void {
    this.model.program.rows.push(...rows);
    this.session.addRows(rows);
  }

  /** Later rows move up. */
  removeRows(unwanted: Set<Row>): void {
    const { rows } = this.model.program;
    const indices = rows.flatMap((row, index) => (unwanted.has(row) ? [index] : []));
    for (const index of indices.toReversed()) rows.splice(index, 1);
    this.session.removeRows(indices);
  }

  /** Starts the next solve from a basis. Rows added since it was taken count as slack. */
  restore({ colStatus, rowStatus }: Basis): void {
    const padded = new Int32Array(this.model.program.rows.length).fill(BASIC);
    padded.set(rowStatus);
    this.session.setBasis({ colStatus, rowStatus: padded });
  }

  /** Runs `use` while some columns cost more. */
  withExtraCosts<Result>(extras: Term[], use: () => Result): Result {
    const own = extras.map(([column]): Term => [column, this.model.program.columns[column].cost]);
    for (const [k, [column, extra]] of extras.entries()) this.setCost(column, own[k][1] + extra);
    try {
      return use();
    } finally {
      for (const [column, cost] of own) this.setCost(column, cost);
    }
  }

  dispose(): void {
    this.session.dispose();
  }

  private open(): Session {
    const { program, scenario } = this.model;
    return this.solver.open(program, { relaxed: true, options: scenario.hours ? HOURLY_OPTIONS : OPTIONS });
  }

  /** A cleared session keeps its buffers, and presolve would need its memory on top of them. */
  private reopen(): void {
    this.session.dispose();
    this.session = this.open();
    this.fixed = new Map();
  }

  private hold(fixings: Fixings): void {
    const changes: [number, Bounds][] = [];
    for (const column of this.fixed.keys()) {
      if (!fixings.has(column)) changes.push([column, this.model.program.columns[column]]);
    }
    for (const [column, value] of fixings) {
      if (this.fixed.get(column) !== value) changes.push([column, { lower: value, upper: value }]);
    }
    this.session.setManyColumnBounds(changes);
    this.fixed = new Map(fixings);
  }
}
