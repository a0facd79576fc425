import { bisectLeft, greatest, groups, sum } from 'd3-array';
import type { Row, Term } from '../../../solver/program';
import type { Solver } from '../../../solver/solver';
import { type Flexible, flexibleSupply, powerPerEnergy } from '../../model/hourly-parts';
import { type EnergyModel, evaluate, times } from '../../model/model';
import { addMixColumns, type Mix } from '../../model/rules/durations';
import { type Point, Relaxation } from '../relaxation';
import { blend, CUT_TOLERANCE, type Cut, type Weighted } from './cuts';
import { type HourlySystem, hoursRow, mixAt, slackOf, termsOf } from './system';

/** How a flexible supply is used in a solution. */
interface Use {
  /** Its output, summed over the steps. */
  total: number;
  power: number;
  /** The index of the first rank that is no shorter than its running time. */
  place: number;
}

interface Year {
  /** Without classes. */
  columns: Mix;
  supplies: Flexible[];
  /** For each supply, the column of what it earns at the blended prices. */
  earnings: number[];
  blended?: Cut;
}

/** The places around a supply's own at which it gets a tangent from the start. */
const NEARBY = [-18, -6, 0, 6, 18];

/** A supply that is not built is taken to run for this share of the steps. */
const LIKELY_USE = 0.1;

/** Rows are added until a solve gains less than this share. */
const LEAST_GAIN = 5e-5;

const earned = ({ tangents }: Cut, { total, power }: Use, at: number): number =>
  tangents.prices[at] * total + (at === 0 ? 0 : tangents.rents[at] * power);

/** The tangent that allows a supply the least. */
function tangentOf(cut: Cut, use: Use): number {
  const { place } = use;
  return place > 0 && earned(cut, use, place - 1) < earned(cut, use, place) ? place - 1 : place;
}

/**
 * The yearly model without classes, which restrict the plant a little. Here a supply with power P and energy G earns at
 * most c G + P Σ (πₕ − c)⁺ under a cut, for any c ≥ 0. Every row holds for the full hourly model, so every solve is a bound.
 *
 * Most cuts take one c for each supply. That alone converges slowly, so the blend of a year's cuts, at the weights that
 * the model with classes gave them, lets each supply have several.
 */
export class HourlyBound extends Relaxation {
  private blendRows = new Set<Row>();

  private constructor(
    solver: Solver,
    model: EnergyModel,
    private readonly system: HourlySystem,
    private readonly pool: Cut[],
    private readonly years: Year[],
  ) {
    super(solver, model);
  }

  /** `model` has the yearly rules alone. */
  static open(solver: Solver, model: EnergyModel, system: HourlySystem, pool: Cut[]): HourlyBound {
    const years = model.scenario.years.map(({ year }, t): Year => {
      const supplies = flexibleSupply(model, t);
      const earnings = supplies.map(({ name }) => model.program.addColumn(`earnings ${name} ${year}`));
      return { columns: addMixColumns(model, t, []), supplies, earnings };
    });
    return new HourlyBound(solver, model, system, pool, years);
  }

  /** Takes each year's cuts from a solution of the model with classes, which has the same yearly columns. */
  learn(cutsByYear: Weighted[][], values: Float64Array): void {
    this.removeRows(this.blendRows);
    this.blendRows = new Set();
    const rows = cutsByYear.flatMap((cuts, t) => {
      const year = this.years[t];
      const uses = this.usesIn(year, values);
      const binding = cuts.filter(({ weight }) => weight > 0);
      year.blended = binding.length > 0 ? blend(binding) : undefined;
      return [...cuts.map(({ cut }) => this.cutRow(year, cut, uses)), ...this.firstBlendRows(year, uses)];
    });
    this.addRows(rows);
  }

  protected override brokenRows({ values, objective }: Point, before?: Point): Row[] {
    if (before && objective - before.objective < LEAST_GAIN * Math.abs(objective)) return [];
    return this.years.flatMap((year) => {
      const mix = mixAt(year.columns, values);
      const uses = this.usesIn(year, values);
      const tolerance = CUT_TOLERANCE * mix.demand;
      const slackUnder = (cut: Cut): number =>
        slackOf(cut.row, mix) + sum(uses, (use) => earned(cut, use, tangentOf(cut, use)));
      const broken = this.pool.filter((cut) => slackUnder(cut) < -tolerance);
      const worst = groups(broken, ({ group }) => group).flatMap(
        ([, cuts]) => greatest(cuts, (cut) => -slackUnder(cut)) ?? [],
      );
      return [
        ...worst.map((cut) => this.cutRow(year, cut, uses)),
        ...this.brokenTangents(year, uses, values, tolerance / 50),
      ];
    });
  }

  private usesIn({ supplies }: Year, values: Float64Array): Use[] {
    const { ranks, steps } = this.system;
    return supplies.map((supply) => {
      const total = Math.max(0, values[supply.energy]) * steps * powerPerEnergy(this.model);
      const power = typeof supply.power === 'number' ? supply.power : Math.max(0, evaluate(supply.power, values));
      const duration = power > 1e-9 ? total / power : LIKELY_USE * steps;
      return { total, power, place: Math.min(ranks.length - 1, bisectLeft(ranks, duration)) };
    });
  }

  /** c G + P Σ (πₕ − c)⁺, with the part that is a number apart. */
  private earningsOf({ energy, power }: Flexible, { tangents }: Cut, at: number): { terms: Term[]; fixed: number } {
    const onEnergy: Term = [energy, tangents.prices[at] * this.system.steps * powerPerEnergy(this.model)];
    if (typeof power !== 'number') return { terms: [onEnergy, ...times(tangents.rents[at], power)], fixed: 0 };
    return { terms: [onEnergy], fixed: at === 0 ? 0 : tangents.rents[at] * power };
  }

  private cutRow({ columns, supplies }: Year, cut: Cut, uses: Use[]): Row {
    const parts = supplies.map((supply, f) => this.earningsOf(supply, cut, tangentOf(cut, uses[f])));
    const terms = [...termsOf(columns, cut.row), ...parts.flatMap((part) => part.terms)];
    return hoursRow(terms, -sum(parts, ({ fixed }) => fixed));
  }

  private tangentRow({ supplies, earnings }: Year, blended: Cut, f: number, at: number): Row {
    const { terms, fixed } = this.earningsOf(supplies[f], blended, at);
    const row = hoursRow([...terms, [earnings[f], -1]], -fixed);
    this.blendRows.add(row);
    return row;
  }

  private firstBlendRows(year: Year, uses: Use[]): Row[] {
    const { blended, columns, earnings } = year;
    if (!blended) return [];
    const last = this.system.ranks.length - 1;
    const tangents = uses.flatMap(({ power, place }, f) => {
      const nearby = NEARBY.map((step) => Math.max(0, Math.min(last, place + step)));
      const places = power === Infinity ? [0] : new Set([0, ...nearby, last]);
      return [...places].map((at) => this.tangentRow(year, blended, f, at));
    });
    const row = hoursRow([...termsOf(columns, blended.row), ...earnings.map((column): Term => [column, 1])], 0);
    this.blendRows.add(row);
    return [row, ...tangents];
  }

  private brokenTangents(year: Year, uses: Use[], values: Float64Array, tolerance: number): Row[] {
    const { blended, earnings } = year;
    if (!blended) return [];
    return uses.flatMap((use, f) => {
      const at = tangentOf(blended, use);
      return values[earnings[f]] > earned(blended, use, at) + tolerance ? [this.tangentRow(year, blended, f, at)] : [];
    });
  }
}
