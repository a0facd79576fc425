import { sum } from 'd3-array';
import { atLeast, atMost, type Column, Program, type Term } from '../../solver/program';
import type { Scenario, Technology } from '../scenario';
import type { UncertainCost } from '../schema/costs';
import type { RuleName } from '../schema/rules';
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
  /** As in the input file. */
  value: number;
  /** What the value is a share of, or the constant that turns it into the solver's units. */
  per: Term[] | number;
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
  limitMw: number;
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
  readonly requirements: RequirementRow[] = [];
  /** Each technology's list begins with the first year, and ends with the last in which a start is of any use. */
  starts: Start[][] = [];
  /** Empty for a technology without initial capacity. */
  earlyRetirement: number[][] = [];
  readonly steps: Step[] = [];
  /** The λ of Theorem 3.1, whose cost is the budget. */
  readonly budgetColumns = new Map<UncertainCost, number>();

  constructor(readonly scenario: Scenario) {
    this.scale = scaleOf(scenario);
    this.fleets = fleetsOf(scenario);
    this.capacity = scenario.technologies.map(({ name }) => this.yearlyColumns(`capacity ${name}`));
    this.generation = this.fleets.map(({ name }) => this.yearlyColumns(`generation ${name}`));
    this.imports = this.yearlyColumns('imports');
  }

  yearlyColumns(name: string): number[] {
    return this.scenario.years.map(({ year }) => this.program.addColumn(`${name} ${year}`));
  }

  /** Σ EGᵢₜ over the technologies that count. */
  generated(t: number, counts: (technology: Technology) => boolean = () => true): Term[] {
    return this.fleets.flatMap(({ typical }, f): Term[] => (counts(typical) ? [[this.generation[f][t], 1]] : []));
  }

  /** Σ CEᵢₜ: the capacity of some starts. */
  started(starts: Start[]): Term[] {
    return starts.map(({ technology, column }) => [
      column,
      this.scenario.technologies[technology].unitSizeMw / this.scale.mw,
    ]);
  }

  require(requirement: Requirement): void {
    const { name, t, subject, amount, sense, value, per } = requirement;
    const bound = sense === 'atLeast' ? atLeast : atMost;
    const rowName = [name, subject, this.scenario.years[t].year].filter((part) => part !== undefined).join(' ');
    const row =
      typeof per === 'number'
        ? this.program.addRow(rowName, amount, bound(value * per))
        : this.program.addRow(rowName, [...amount, ...times(-value, per)], bound(0));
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
