import type { Bounds, Term } from '../../../solver/program';
import { equalTo } from '../../../solver/program';
import { creditUsdPerMwh } from '../credit';
import { boundsOf, type EnergyModel } from '../model';
import { discountFactor } from '../prices';

/** Σᵢ EGᵢₜ + Buyₜ, plus the unserved Uₜ and less the surplus Xₜ where they have columns. */
function supplied(model: EnergyModel, t: number): Term[] {
  const terms: Term[] = [...model.generated(t), [model.imports[t], 1]];
  if (t in model.unserved) terms.push([model.unserved[t], 1]);
  if (t in model.surplus) terms.push([model.surplus[t], -1]);
  return terms;
}

/**
 * (3.15) with Theorem 3.1: Σᵢ EGᵢₜ + Buyₜ ≥ EDₜ · (1 + Γₜ · deviationₜ)
 * Where the surplus has a column, the row is an equation. With hours it goes through the column that the steps use.
 */
export function addDemand(model: EnergyModel, demandYears: boolean[]): void {
  const { years, hours } = model.scenario;
  years.forEach(({ year, demandMwh, demandDeviation }, t) => {
    if (hours) model.program.addRow(`supply ${year}`, [...supplied(model, t), [model.demand[t], -1]], equalTo(0));
    model.require({
      name: 'demand',
      rule: 'demand_mwh',
      t,
      amount: hours ? [[model.demand[t], 1]] : supplied(model, t),
      sense: 'atLeast',
      exact: t in model.surplus,
      value: demandMwh,
      per: (demandYears[t] ? 1 + demandDeviation : 1) / model.scale.mwh,
    });
  });
}

/** Σₜ VOLL · Uₜ */
export function addLostLoadCosts({ scenario: { settings }, program, unserved }: EnergyModel): void {
  unserved.forEach((column, t) => {
    program.addCost(column, settings.lostLoadUsdPerMwh * discountFactor(settings, t));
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
