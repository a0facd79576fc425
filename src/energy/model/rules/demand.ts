import type { Bounds, Term } from '../../../solver/program';
import { boundsOf, type EnergyModel } from '../model';
import { creditUsdPerMwh, discountFactor } from '../prices';

/**
 * (3.15) with Theorem 3.1: Σᵢ EGᵢₜ + Buyₜ ≥ EDₜ · (1 + Γₜ · deviationₜ)
 * Where the surplus Xₜ has a column, it is taken off the left side, and the row is an equation.
 */
export function addDemand(model: EnergyModel, demandYears: boolean[]): void {
  model.scenario.years.forEach(({ demandMwh, demandDeviation }, t) => {
    const surplus: Term[] = t in model.surplus ? [[model.surplus[t], -1]] : [];
    model.require({
      name: 'demand',
      rule: 'demand_mwh',
      t,
      amount: [...model.generated(t), [model.imports[t], 1], ...surplus],
      sense: 'atLeast',
      exact: surplus.length > 0,
      value: demandMwh,
      per: (demandYears[t] ? 1 + demandDeviation : 1) / model.scale.mwh,
    });
  });
}

/** Σₜ creditₜ · Xₜ, so that no credit is earned on energy that nobody uses. */
export function addSurplusCosts({ scenario, program, surplus }: EnergyModel): void {
  surplus.forEach((column, t) => {
    program.addCost(column, creditUsdPerMwh(scenario, t) * discountFactor(scenario.settings, t));
  });
}

/** Each demand row with its bounds when year t is `level(t)` deviations above its nominal demand. */
export function demandRows({ scenario, scale, requirements }: EnergyModel, level: (t: number) => number): DemandRow[] {
  return requirements
    .filter(({ rule }) => rule === 'demand_mwh')
    .map((one) => {
      const demandMwh = one.value * (1 + level(one.t) * scenario.years[one.t].demandDeviation);
      return { row: one.row, bounds: boundsOf(one, demandMwh / scale.mwh) };
    });
}

interface DemandRow {
  row: number;
  bounds: Bounds;
}
