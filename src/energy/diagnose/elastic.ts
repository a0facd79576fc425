import { mergeTerms } from '../../solver/program';
import type { Session, Status } from '../../solver/session';
import type { Solver } from '../../solver/solver';
import { boundsOf, type EnergyModel, evaluate, type RequirementRow, times } from '../model/model';
import type { RuleName } from '../schema/rules';
import type { Clock } from '../solve/clock';

/** A slack below this, in the solver's units, is no miss. */
const TOLERANCE = 1e-6;
const MAX_REFINEMENTS = 8;
/** Plant is free here, so a share can often be bettered by generating without end. That is no advice. */
const ABSURD_GROWTH = 5;

/** How far one requirement has to give way. */
export interface Concession {
  requirement: RequirementRow;
  /** The nearest value that was reached, in the input's unit. */
  reachable: number;
  /** Whether no nearer value is possible. */
  proven: boolean;
  /** The other rules that stand in its way. */
  blockers: RuleName[];
}

/** The rules of a scenario with a slack on every requirement. Slacks are shut until they are asked for. */
export class Elastic {
  /** Whether any solve ran out of time. */
  wasCutShort = false;
  private readonly session: Session;
  private readonly slacks: Map<RequirementRow, number>;
  private values: Float64Array = new Float64Array();
  private duals: Float64Array = new Float64Array();

  constructor(
    solver: Solver,
    private readonly model: EnergyModel,
    private readonly wholeUnits: boolean,
    private readonly clock: Clock,
  ) {
    this.slacks = new Map(model.requirements.map((one) => [one, model.addSlack(one, { upper: 0 })]));
    this.session = solver.open(model.program, { relaxed: !wholeUnits });
  }

  /** Whether every requirement can be met as it stands. */
  holds(): boolean {
    return this.missed(new Map()) !== undefined;
  }

  /** What must give way when the given rules may, at these weights. Undefined if that is not enough. */
  concessions(weights: ReadonlyMap<RuleName, number>): Concession[] | undefined {
    const missed = this.missed(weights)?.sort((a, b) => a.t - b.t);
    if (!missed) return undefined;
    this.open(new Map(missed.map((one) => [one, 0])));
    // Each is held at its best before the next is tried, so that the values can all be met together.
    const concessions = missed.flatMap((one) => this.nearest(one) ?? []);
    for (const one of missed) this.setValue(one, one.value);
    return concessions;
  }

  dispose(): void {
    this.session.dispose();
  }

  private missed(weights: ReadonlyMap<RuleName, number>): RequirementRow[] | undefined {
    const free = this.model.requirements.filter(({ rule }) => weights.has(rule));
    this.open(new Map(free.map((one) => [one, weights.get(one.rule) ?? 0])));
    return this.solve() && free.filter((one) => this.values[this.slackOf(one)] > TOLERANCE);
  }

  /** Finds the nearest value that a requirement can have, and holds it there. Undefined if it can keep its own. */
  private nearest(requirement: RequirementRow): Concession | undefined {
    const slack = this.slackOf(requirement);
    this.session.setCost(slack, 1);
    const first = this.solve();
    const stillMissed = this.values[slack] > TOLERANCE;
    const best = stillMissed ? this.bestRatio(requirement, first === 'optimal') : undefined;
    const blockers = this.model.requirements
      .filter(({ row, rule }) => rule !== requirement.rule && Math.abs(this.duals[row] ?? 0) > TOLERANCE)
      .map(({ rule }) => rule);

    this.session.setCost(slack, 0);
    const removed = best?.reachable === Infinity;
    if (!removed) this.setValue(requirement, best?.reachable ?? requirement.value);
    this.session.setColumnBounds(slack, { lower: 0, upper: removed ? Infinity : TOLERANCE / 10 });
    if (!best) return undefined;
    const reachable = requirement.restate?.(best.reachable) ?? best.reachable;
    return { requirement, reachable, proven: best.proven, blockers: [...new Set(blockers)] };
  }

  /** Dinkelbach's method for the best ratio of amount to per: ask for the ratio last reached, and try to beat it. */
  private bestRatio(requirement: RequirementRow, optimal: boolean): Pick<Concession, 'reachable' | 'proven'> {
    const { amount, per } = requirement;
    if (typeof per === 'number') return { reachable: evaluate(amount, this.values) / per, proven: optimal };
    const slack = this.slackOf(requirement);
    let size = evaluate(per, this.values);
    if (size < TOLERANCE) return { reachable: Infinity, proven: optimal };
    const { scenario, scale } = this.model;
    const absurdSize = ABSURD_GROWTH * Math.max(size, scenario.years[requirement.t].demandMwh / scale.mwh);
    let reachable = evaluate(amount, this.values) / size;
    for (let round = 0; round < MAX_REFINEMENTS; round++) {
      this.setValue(requirement, reachable);
      this.session.setColumnBounds(slack, { lower: -size });
      if (this.solve() !== 'optimal') break;
      if (this.values[slack] > -TOLERANCE) return { reachable, proven: true };
      size = evaluate(per, this.values);
      if (size > absurdSize) break;
      reachable = evaluate(amount, this.values) / size;
    }
    return { reachable, proven: false };
  }

  private solve(): Status | undefined {
    if (this.clock.leftS === 0) {
      this.wasCutShort = true;
      return undefined;
    }
    const status = this.session.solve(this.clock.leftS / 3);
    if (status === 'stopped') this.wasCutShort = true;
    if (status !== 'optimal' && !(status === 'stopped' && this.session.hasSolution())) return undefined;
    const { values, rowDuals } = this.session.solution();
    this.values = values;
    if (!this.wholeUnits) this.duals = rowDuals;
    return status;
  }

  /** Opens these slacks at these costs, and shuts all others. */
  private open(costs: ReadonlyMap<RequirementRow, number>): void {
    for (const [requirement, slack] of this.slacks) {
      this.session.setCost(slack, costs.get(requirement) ?? 0);
      this.session.setColumnBounds(slack, { lower: 0, upper: costs.has(requirement) ? Infinity : 0 });
    }
  }

  private setValue(requirement: RequirementRow, value: number): void {
    const { name, row, amount, per } = requirement;
    if (typeof per === 'number') {
      this.session.setRowBounds(row, boundsOf(requirement, value * per));
      return;
    }
    const coefficients = new Map(mergeTerms(name, [...amount, ...times(-value, per)]));
    for (const [column] of per) this.session.setCoefficient(row, column, coefficients.get(column) ?? 0);
  }

  private slackOf(requirement: RequirementRow): number {
    return this.slacks.get(requirement) as number;
  }
}
