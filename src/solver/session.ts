import type { Basis, HighsCallbackMap, Model } from 'highs';
import { toMatrix } from './model-data';
import { type Bounds, finite, mergeTerms, type Row, type Term } from './program';

export type { Basis };
export type SolverOptions = Readonly<Record<string, boolean | number | string>>;

/** `stopped` is a time or iteration limit; it does not promise a solution. */
export type Status = 'optimal' | 'infeasible' | 'unbounded' | 'stopped' | 'failed';

const STATUSES: Record<number, Status> = {
  7: 'optimal',
  8: 'infeasible',
  // "Unbounded or infeasible": every objective here is bounded below.
  9: 'infeasible',
  10: 'unbounded',
  13: 'stopped',
  14: 'stopped',
  17: 'stopped',
};

export interface Solution {
  values: Float64Array;
  rowValues: Float64Array;
  /** Duals exist after an LP or QP, not after a MIP. */
  rowDuals: Float64Array;
  columnDuals: Float64Array;
}

/** What HiGHS reports during a whole-number search. */
export interface SearchListener {
  onSolution(values: Float64Array): void;
  /** Called often, with the proven bound. Return true to end the search. */
  onBound(bound: number): boolean;
}

// HiGHS's numbers for its callbacks and for a solution's status.
const IMPROVING_SOLUTION = 4;
const MIP_INTERRUPT = 6;
const FEASIBLE = 2;

/** HiGHS could not solve a model that should have an answer. */
export class SolverError extends Error {
  override readonly name = 'SolverError';
}

/** The error for a session whose last solve failed. */
export function solverFailure({ fault }: Session): SolverError {
  return new SolverError(
    `The solver, HiGHS, failed on this model${fault ? ` (${fault})` : ''}. More time would not help. Look for a ` +
      'number that is far larger or smaller than the others, or export the model for another solver.',
  );
}

/** One model kept inside HiGHS, so that a solve after a change starts warm. Dispose of it when done. */
export class Session {
  /** What HiGHS last threw from a solve. Such a solve has the status `failed`. */
  fault?: string;

  constructor(private readonly model: Model) {}

  solve(timeLimitS: number): Status {
    return this.run(timeLimitS);
  }

  /** Solves a MIP, from a known solution if there is one. */
  search(timeLimitS: number, listener: SearchListener, start?: Float64Array): Status {
    if (start) this.model.setSolution({ colValue: start });
    return this.run(timeLimitS, {
      [IMPROVING_SOLUTION]: ({ data }) => {
        if (data.mip_solution) listener.onSolution(data.mip_solution);
      },
      [MIP_INTERRUPT]: (event) => {
        if (listener.onBound(event.data.mip_dual_bound ?? -Infinity)) event.interrupt();
      },
    });
  }

  private run(timeLimitS: number, callbacks?: HighsCallbackMap): Status {
    // The limit counts the model's whole life unless its clocks are reset.
    this.model.zeroAllClocks();
    this.model.options.set('time_limit', Math.max(timeLimitS, 1e-3));
    try {
      return STATUSES[this.model.run(callbacks).modelStatus] ?? 'failed';
    } catch (error) {
      this.fault = error instanceof Error ? error.message : String(error);
      return 'failed';
    }
  }

  /** Valid from a solve until the next change. */
  solution(): Solution {
    const { colValue, rowValue, rowDual, colDual } = this.model.getSolution();
    return { values: colValue, rowValues: rowValue, rowDuals: rowDual, columnDuals: colDual };
  }

  objective(): number {
    return this.model.getObjectiveValue();
  }

  /** Whether the last solve left a feasible solution, as a stopped one may. */
  hasSolution(): boolean {
    return Number(this.model.info.get('primal_solution_status')) === FEASIBLE;
  }

  /** The proven bound of the last MIP solve. */
  bound(): number {
    return Number(this.model.info.get('mip_dual_bound'));
  }

  setOptions(options: SolverOptions): void {
    this.model.options.set(options);
  }

  setColumnBounds(column: number, { lower = -Infinity, upper = Infinity }: Bounds): void {
    this.model.changeColBounds(column, lower, upper);
  }

  /** Changes many columns in one call. No column may appear twice. */
  setManyColumnBounds(changes: [column: number, bounds: Bounds][]): void {
    if (changes.length === 0) return;
    const sorted = changes.toSorted((a, b) => a[0] - b[0]);
    this.model.changeColsBounds(
      { kind: 'set', indices: sorted.map(([column]) => column) },
      sorted.map(([, { lower = -Infinity }]) => lower),
      sorted.map(([, { upper = Infinity }]) => upper),
    );
  }

  setRowBounds(row: number, { lower = -Infinity, upper = Infinity }: Bounds): void {
    this.model.changeRowBounds(row, lower, upper);
  }

  setCost(column: number, cost: number): void {
    this.model.changeColCost(column, finite(cost, 'the objective'));
  }

  /** Replaces the cost of every column. */
  setCosts(costs: Float64Array): void {
    for (const cost of costs) finite(cost, 'the objective');
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.model.changeCoefficient(row, column, finite(value, `row ${row}`));
  }

  addRow(terms: Iterable<Term>, { lower = -Infinity, upper = Infinity }: Bounds): void {
    const merged = mergeTerms('an added row', terms);
    this.model.addRow(lower, upper, { indices: merged.map((term) => term[0]), values: merged.map((term) => term[1]) });
  }

  addRows(rows: Row[]): void {
    if (rows.length === 0) return;
    this.model.addRows({
      lower: Float64Array.from(rows, ({ lower }) => lower),
      upper: Float64Array.from(rows, ({ upper }) => upper),
      matrix: toMatrix(rows, this.model.getDimensions().numCols),
    });
  }

  /** The indices must be in rising order. */
  removeRows(indices: number[]): void {
    if (indices.length > 0) this.model.deleteRows({ kind: 'set', indices });
  }

  basis(): Basis {
    return this.model.getBasis();
  }

  setBasis(basis: Basis): void {
    this.model.setBasis(basis);
  }

  /** Makes the next solve start cold. */
  forget(): void {
    this.model.clearSolver();
  }

  dispose(): void {
    this.model.dispose();
  }
}
