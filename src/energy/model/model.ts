import { sum } from 'd3-array';
import { atLeast, atMost, type Bounds, type Column, equalTo, Program, type Term } from '../../solver/program';
import type { Scenario, Technology } from '../scenario';
import type { UncertainCost } from '../schema/costs';
import type { RuleName } from '../schema/rules';
import { creditUsdPerMwh } from './credit';
import { type Fleet, fleetsOf } from './fleets';
import { type Scale, scaleOf } from './scale';

/**
 * A rule that the user states by one input value: amount ≥ value × per, or amount ≤ value × per. In this form it
 * can be relaxed, priced and blamed by code that knows nothing else about it.
 */
export interface Requirement {
  name: string;
  rule: RuleName;
  /** The index of the year. */
  t: number;
  subject?: string;
  amount: Term[];
  sense: 'atLeast' | 'atMost';
  /** The amount may not pass the value either. */
  exact?: boolean;
  /** As in the input file. */
  value: number;
  /** What the value is a share of, or the constant that turns it into the solver's units. */
  per: Term[] | number;
  /** Where other rows depend on the value too: the value to ask for, given the best ratio that this row reached. */
  restate?: (reached: number) => number;
}

export interface RequirementRow extends Requirement {
  row: number;
}

/** The whole number of units of a technology that are started in a year. */
export interface Start {
  technology: number;
  t: number;
  column: number;
}

/** The binary that is 1 when a family's starts in a year pay the surcharge. */
export interface Step {
  family: string;
  t: number;
  column: number;
  starts: Start[];
  /** For each start, the part of it that pays. */
  surcharged: Start[];
  limitMw: number;
  costRatio: number;
  /** Whether a row keeps those parts at 0 while the binary is. If not, whoever fixes the binary must. */
  capped: boolean;
}

/** A technology's columns by year. Both are empty if it has nothing to retire, and `planned` skips years with none. */
export interface Retirement {
  early: number[];
  planned: number[];
}

/** The bounds of a requirement's row, when its right side is `limit`. */
export function boundsOf({ sense, exact }: Requirement, limit: number): Bounds {
  if (exact) return equalTo(limit);
  return sense === 'atLeast' ? atLeast(limit) : atMost(limit);
}

export const times = (factor: number, terms: Term[]): Term[] =>
  terms.map(([column, coefficient]) => [column, factor * coefficient]);

export function evaluate(terms: Term[], values: Float64Array): number {
  return sum(terms, ([column, coefficient]) => coefficient * values[column]);
}

/** A program, and what its columns and rows mean. Tables of columns are indexed by technology or fleet, then year. */
export class EnergyModel {
  readonly program = new Program();
  readonly scale: Scale;
  readonly fleets: Fleet[];
  readonly capacity: number[][];
  readonly generation: number[][];
  readonly imports: number[];
  /** These three skip the years that have no use for them. */
  readonly surplus: number[] = [];
  readonly unserved: number[] = [];
  readonly certificates: number[] = [];
  /** With hours: each year's protected demand, on which its steps depend. */
  readonly demand: number[] = [];
  /** With the hours written out: by year, kind of store and step. */
  readonly storeLevels: number[][][] = [];
  readonly requirements: RequirementRow[] = [];
  /** Each technology's list begins with the first year, and ends with the last in which a start is of any use. */
  starts: Start[][];
  retirement: Retirement[];
  readonly steps: Step[] = [];
  /** The λ of Theorem 3.1, whose cost is the budget. */
  readonly budgetColumns = new Map<UncertainCost, number>();
  /** For a column with an uncertain price, the row of its rise. The last, if it has several. */
  readonly riseRows = new Map<number, number>();

  constructor(readonly scenario: Scenario) {
    this.scale = scaleOf(scenario);
    this.fleets = fleetsOf(scenario);
    this.starts = scenario.technologies.map(() => []);
    this.retirement = scenario.technologies.map(() => ({ early: [], planned: [] }));
    this.capacity = scenario.technologies.map(({ name }) => this.yearlyColumns(`capacity ${name}`));
    this.generation = this.fleets.map(({ name }) => this.yearlyColumns(`generation ${name}`));
    this.imports = this.yearlyColumns('imports');
    scenario.years.forEach(({ year }, t) => {
      if (scenario.hours || creditUsdPerMwh(scenario, t) > 0)
        this.surplus[t] = this.program.addColumn(`surplus ${year}`);
      if (!scenario.hours) return;
      this.unserved[t] = this.program.addColumn(`unserved ${year}`);
      this.demand[t] = this.program.addColumn(`protected demand ${year}`);
    });
  }

  yearlyColumns(name: string): number[] {
    return this.scenario.years.map(({ year }) => this.program.addColumn(`${name} ${year}`));
  }

  /** Σ EGᵢₜ over the technologies that count. */
  generated(t: number, counts: (technology: Technology) => boolean = () => true): Term[] {
    return this.fleets.flatMap(({ typical }, f): Term[] => (counts(typical) ? [[this.generation[f][t], 1]] : []));
  }

  /** The same, less the surplus where there are hours: what is spilled or lost in storage meets no target. */
  used(t: number, counts?: (technology: Technology) => boolean): Term[] {
    const generated = this.generated(t, counts);
    return this.scenario.hours ? [...generated, [this.surplus[t], -1]] : generated;
  }

  /** A column that equals a sum, so that many rows need not repeat it. */
  total(name: string, t: number, terms: Term[]): number {
    const where = `${name} ${this.scenario.years[t].year}`;
    const column = this.program.addColumn(where);
    this.program.addRow(`sum ${where}`, [[column, -1], ...terms], equalTo(0));
    return column;
  }

  /** Σ CEᵢₜ: the capacity of some starts. */
  started(starts: Start[]): Term[] {
    return starts.map(({ technology, column }) => [
      column,
      this.scenario.technologies[technology].unitSizeMw / this.scale.mw,
    ]);
  }

  /** CRᵢₜ + Rᵢₜ + CEᵢ,ₜ₋LT₋RT: the capacity that leaves service early, as planned, or at the end of its life. */
  leaving(i: number, t: number): Term[] {
    const { leadTimeYears, lifetimeYears } = this.scenario.technologies[i];
    const { early, planned } = this.retirement[i];
    const retired = [early[t], planned[t]].filter((column) => column !== undefined);
    const worn = this.starts[i][t - leadTimeYears - lifetimeYears];
    return [...retired.map((column): Term => [column, 1]), ...this.started(worn ? [worn] : [])];
  }

  require(requirement: Requirement): void {
    const { name, t, subject, amount, value, per } = requirement;
    const rowName = [name, subject, this.scenario.years[t].year].filter((part) => part !== undefined).join(' ');
    const row =
      typeof per === 'number'
        ? this.program.addRow(rowName, amount, boundsOf(requirement, value * per))
        : this.program.addRow(rowName, [...amount, ...times(-value, per)], boundsOf(requirement, 0));
    this.requirements.push({ ...requirement, row });
  }

  /** Adds a column for the amount by which a requirement is missed, and returns its index. */
  addSlack({ row, sense }: RequirementRow, options: Partial<Column> = {}): number {
    const { name, terms } = this.program.rows[row];
    const column = this.program.addColumn(`slack ${name}`, options);
    terms.push([column, sense === 'atLeast' ? 1 : -1]);
    return column;
  }
}
