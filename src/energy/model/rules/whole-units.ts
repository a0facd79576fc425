import { index } from 'd3-array';
import type { EnergyModel, Start } from '../model';
import { isAllNew } from './potential';

const roundDownMw = (limitMw: number, unitSizeMw: number): number =>
  unitSizeMw * Math.floor(limitMw / unitSizeMw + 1e-9);

/** A limit on some starts, lowered to a multiple of their unit size where those that fit have only one. */
export function fillableMw({ scenario }: EnergyModel, starts: Start[], limitMw: number): number {
  const sizesMw = new Set(starts.map(({ technology }) => scenario.technologies[technology].unitSizeMw));
  const fitting = [...sizesMw].filter((sizeMw) => sizeMw <= limitMw);
  if (fitting.length === 0) return 0;
  return fitting.length === 1 ? roundDownMw(limitMw, fitting[0]) : limitMw;
}

/** Lowers each potential to whole units. No whole-unit plan is lost, and the relaxation's bound rises. */
export function roundPotentialsDown({ scenario, program, scale, requirements }: EnergyModel): void {
  const byName = index(scenario.technologies, ({ name }) => name);
  for (const { rule, subject = '', value, row } of requirements) {
    const technology = rule === 'potential_mw' && byName.get(subject);
    if (!technology || technology.existing || !isAllNew(technology)) continue;
    program.rows[row].upper = roundDownMw(value, technology.unitSizeMw) / scale.mw;
  }
}
