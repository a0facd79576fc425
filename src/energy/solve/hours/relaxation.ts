import { greatest, groups } from 'd3-array';
import type { Row } from '../../../solver/program';
import type { Solver } from '../../../solver/solver';
import { flowsOf } from '../../hours/shapes';
import { powerPerEnergy } from '../../model/hourly-parts';
import type { Mix } from '../../model/rules/durations';
import { type Point, Relaxation } from '../relaxation';
import { CUT_TOLERANCE, type Cut, type Weighted } from './cuts';
import { brokenMixRows } from './frozen';
import { type HourlySystem, hoursRow, LEAST_BREACH, mixAt, slackOf, termsOf } from './system';

/** What stands behind a row that was added for the hours of year t. Without a cut, it holds only for frozen stores. */
interface Added {
  t: number;
  row: Mix;
  cut?: Cut;
}

/** By year and kind of store: the MWh in each MW at the end of each step. */
export type StoreLevels = Float64Array[][];

/** What a solution would pay for a unit of power in one step. Band k holds the steps that class k adds to the one before. */
export interface StepPrices {
  bands: number[];
  lostLoad: number;
}

/**
 * The yearly model with duration classes, and rows for the hours that each solve adds as they are broken. With cuts
 * alone it is hopeful about the stores. While they are frozen it restricts the hourly model, so its solution is a plan.
 */
export class HourlyRelaxation extends Relaxation {
  readonly pool: Cut[] = [];
  private readonly added = new Map<Row, Added>();
  private margin = 0;
  private flows?: Float64Array[][];

  constructor(
    solver: Solver,
    readonly system: HourlySystem,
  ) {
    super(solver, system.model);
  }

  /** Puts cuts into the model without waiting for them to be broken. */
  seed(t: number, cuts: Cut[]): void {
    this.addRows(cuts.map((cut) => this.rowFor({ t, row: cut.row, cut })));
  }

  /** Drops the rows that a solution leaves slack and adds those that it breaks, to save the next solve a round. */
  refresh(point: Point): void {
    const mixes = this.system.columns.map((columns) => mixAt(columns, point.values));
    this.drop(({ t, row }) => slackOf(row, mixes[t]) > 10 * CUT_TOLERANCE * mixes[t].demand);
    this.addRows(this.brokenRows(point));
  }

  /** Holds the stores to these levels until the next call, or lets them go. See `brokenMixRows` for the margin. */
  freeze(levels: StoreLevels | undefined, margin = 0): void {
    this.margin = margin;
    const { kinds, hours } = this.system;
    this.drop(({ cut }) => !cut);
    this.flows = levels?.map((ofYear) => ofYear.map((one, s) => flowsOf(one, kinds[s], hours.stepHours)));
  }

  cutsInModel(): Cut[][] {
    const added = [...this.added.values()];
    return this.system.columns.map((_, t) => added.flatMap((one) => (one.t === t && one.cut ? [one.cut] : [])));
  }

  /** The cuts in the model by year, with their duals in the last solution. */
  cutsAt(point: Point): Weighted[][] {
    return this.dualsAt(point).map((rows) => rows.flatMap(({ cut, weight }) => (cut ? [{ cut, weight }] : [])));
  }

  /** By year, in the last solution. */
  pricesAt(point: Point): StepPrices[] {
    const { model, durations, steps } = this.system;
    const perStep = 1 / (steps * powerPerEnergy(model));
    return this.dualsAt(point).map((rows, t) => {
      const earned = durations.map((_, k) =>
        rows.reduce((total, { row, weight }) => total + weight * row.classes[k], 0),
      );
      // With no surplus, the yearly balance carries the part of the price that all steps share.
      const shared = Math.max(0, point.columnDuals[model.surplus[t]]) * perStep;
      return {
        bands: durations.map(
          (duration, k) => shared + (earned[k] - (earned[k - 1] ?? 0)) / (duration - (durations[k - 1] ?? 0)),
        ),
        lostLoad: model.program.columns[model.unserved[t]].cost * perStep,
      };
    });
  }

  protected override brokenRows({ values }: Point): Row[] {
    const broken = this.system.columns.flatMap((columns, t) => this.brokenIn(t, mixAt(columns, values)));
    return broken.map((one) => this.rowFor(one));
  }

  private brokenIn(t: number, mix: Mix): Added[] {
    const { system, flows } = this;
    if (flows) {
      return brokenMixRows(system, flows[t], mix, this.margin).map((row) => ({ t, row }));
    }
    const tolerance = Math.max(LEAST_BREACH, CUT_TOLERANCE * mix.demand);
    const broken = this.pool.filter(({ row }) => slackOf(row, mix) < -tolerance);
    return groups(broken, ({ group }) => group).map(([, cuts]) => {
      const cut = greatest(cuts, ({ row }) => -slackOf(row, mix)) ?? cuts[0];
      return { t, row: cut.row, cut };
    });
  }

  private rowFor(added: Added): Row {
    const row = hoursRow(termsOf(this.system.columns[added.t], added.row), 0);
    this.added.set(row, added);
    return row;
  }

  private dualsAt({ rowDuals }: Point): (Added & { weight: number })[][] {
    const byYear = this.system.columns.map((): (Added & { weight: number })[] => []);
    this.model.program.rows.forEach((row, index) => {
      const added = this.added.get(row);
      if (added) byYear[added.t].push({ ...added, weight: Math.max(0, rowDuals[index] ?? 0) });
    });
    return byYear;
  }

  private drop(unwanted: (added: Added) => boolean): void {
    const rows = new Set([...this.added].flatMap(([row, added]) => (unwanted(added) ? [row] : [])));
    this.removeRows(rows);
    for (const row of rows) this.added.delete(row);
  }
}
