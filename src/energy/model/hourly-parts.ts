import type { Term } from '../../solver/program';
import { atMost } from '../../solver/program';
import { HOURS_PER_YEAR, type StoreKind } from '../hours/shapes';
import type { EnergyModel } from './model';
import { times } from './model';

/** Dispatchable plant, imports or unserved demand: anything that can be used in any step, up to a yearly total. */
export interface Flexible {
  name: string;
  /** The column of its yearly energy. */
  energy: number;
  /** The most that it can give in a step. Infinite for no limit. */
  power: Term[] | number;
  /** The largest share of the steps for which it can give that. */
  mostUse: number;
}

/** What one unit of yearly energy is as an average power, in the solver's units. */
export const powerPerEnergy = ({ scale }: EnergyModel): number => scale.mwh / (scale.mw * HOURS_PER_YEAR);

/** The average power of the weather plant with one profile. */
export function weatherPower(model: EnergyModel, t: number, profile: string): Term[] {
  const factor = powerPerEnergy(model);
  return model.generated(t, (one) => one.profile === profile).map(([column]) => [column, factor]);
}

export const storePower = ({ capacity }: EnergyModel, t: number, { members }: StoreKind): Term[] =>
  members.map((i) => [capacity[i][t], 1]);

/** The profiles that some technology has. */
export const profilesInUse = ({ fleets }: EnergyModel): string[] => [
  ...new Set(fleets.map(({ typical }) => typical.profile).filter((profile) => profile !== '')),
];

/** Whether a fleet can have any capacity in year t. */
function mayStand({ scenario }: EnergyModel, members: number[], t: number): boolean {
  return members.some((i) => {
    const { existing, leadTimeYears, initialCapacityMw, years } = scenario.technologies[i];
    if (!existing && t >= leadTimeYears) return true;
    return (
      years
        .slice(0, t + 1)
        .reduce((mw, one) => mw + one.plannedAdditionsMw - one.plannedRetirementsMw, initialCapacityMw) > 1e-9
    );
  });
}

/** gₕ ≤ K · availability · (1 − η) for dispatchable plant, bₕ ≤ import_max_mw, and unserved demand last, with no limit. */
export function flexibleSupply(model: EnergyModel, t: number): Flexible[] {
  const { scenario, scale } = model;
  const delivered = 1 - scenario.settings.transmissionLoss;
  const plant = model.fleets.flatMap(({ name, members, typical }, f): Flexible[] => {
    if (typical.profile !== '' || !mayStand(model, members, t)) return [];
    const power = members.map((i): Term => [model.capacity[i][t], typical.availability * delivered]);
    return [
      { name, energy: model.generation[f][t], power, mostUse: typical.capacityFactor / typical.availability || 0 },
    ];
  });
  const importPower = (scenario.years[t].importMaxMw ?? Infinity) / scale.mw;
  return [
    ...plant,
    { name: 'imports', energy: model.imports[t], power: importPower, mostUse: 1 },
    { name: 'unserved', energy: model.unserved[t], power: Infinity, mostUse: 1 },
  ];
}

/** Keeps a sum of columns within a supply's power. The only limit that is a number is the user's, on imports. */
export function limitPower(model: EnergyModel, t: number, { name, power }: Flexible, used: Term[]): void {
  const { year, importMaxMw: value } = model.scenario.years[t];
  if (typeof power !== 'number') {
    model.program.addRow(`power ${name} ${year}`, [...used, ...times(-1, power)], atMost(0));
  } else if (power < Infinity && value !== null) {
    model.require({
      name: 'import power',
      rule: 'import_max_mw',
      t,
      amount: used,
      sense: 'atMost',
      value,
      per: 1 / model.scale.mw,
    });
  }
}
