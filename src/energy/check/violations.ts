// The checker states the rules a second time, on a finished schedule. It must import nothing from ../model.
import { group, max, range, sum } from 'd3-array';
import type { Schedule } from '../plan';
import type { Scenario, Technology } from '../scenario';

export interface Violation {
  equation: string;
  where: string;
}

/** Notes a violation unless `left` ≤ `right`. */
type AtMost = (equation: string, where: string, left: number, right: number) => void;

interface Audit {
  scenario: Scenario;
  schedule: Schedule;
  /** The indices of each family's technologies. */
  byFamily: Map<string, number[]>;
  /** For capacities and for energies, each with its own tolerance. */
  mw: AtMost;
  mwh: AtMost;
}

function possibleMwh({ settings }: Scenario, technology: Technology, capacityMw: number): number {
  return capacityMw * technology.capacityFactor * 8760 * (1 - settings.transmissionLoss);
}

function checkTechnology({ scenario, schedule, mw, mwh }: Audit, i: number): void {
  const technology = scenario.technologies[i];
  const { name, initialCapacityMw, leadTimeYears, lifetimeYears } = technology;
  const { unitsStarted, startedMw, retiredEarlyMw, capacityMw, generationMwh } = schedule.technologies[i];
  mw('3.9', name, sum(retiredEarlyMw), initialCapacityMw);
  const startYears = range(startedMw.length).filter((m) => startedMw[m] !== 0);
  let olderMw = initialCapacityMw;
  technology.years.forEach(({ plannedAdditionsMw, plannedRetirementsMw }, t) => {
    const where = `${name}, ${scenario.years[t].year}`;
    olderMw += plannedAdditionsMw - plannedRetirementsMw - retiredEarlyMw[t];
    const serves = (m: number): boolean => m + leadTimeYears <= t && t < m + leadTimeYears + lifetimeYears;
    const builtMw = sum(startYears, (m) => (serves(m) ? startedMw[m] : 0));
    mw('3.7', where, Math.abs(capacityMw[t] - olderMw - builtMw), 0);
    mw('3.10', where, Math.abs(startedMw[t] - unitsStarted[t] * technology.unitSizeMw), 0);
    mwh('3.11', where, generationMwh[t], possibleMwh(scenario, technology, capacityMw[t]));
    mw('3.14', where, capacityMw[t], technology.potentialMw ?? Infinity);
    if (technology.existing) mw('3.21', where, startedMw[t], 0);
    mw('sign', where, 0, Math.min(startedMw[t], retiredEarlyMw[t], capacityMw[t]));
    mwh('sign', where, 0, generationMwh[t]);
  });
}

function checkYear({ scenario, schedule, byFamily, mw, mwh }: Audit, t: number, demandMwh: number): void {
  const { technologies, families, settings } = scenario;
  const year = scenario.years[t];
  const where = String(year.year);
  const total = (of: 'capacityMw' | 'generationMwh', counts: (one: Technology) => boolean, s = t): number =>
    sum(technologies, (one, i) => (counts(one) ? schedule.technologies[i][of][s] : 0));
  const ownMwh = total('generationMwh', () => true);
  const renewableMwh = (s: number): number => total('generationMwh', (one) => one.renewable, s);
  const cleanMwh = total('generationMwh', (one) => one.clean);
  const conventionalMw = total('capacityMw', (one) => !one.renewable);
  const ableMwh = sum(technologies, (one, i) => possibleMwh(scenario, one, schedule.technologies[i].capacityMw[t]));
  const boughtMwh = schedule.importsMwh[t];

  mwh('3.12', where, (1 + settings.reserveMargin) * ownMwh, ableMwh);
  mw('3.13', where, settings.reserveMargin * total('capacityMw', () => true), conventionalMw);
  mwh('3.15', where, demandMwh, ownMwh + boughtMwh);
  mwh('3.16', where, year.renewableTarget * ownMwh, renewableMwh(t));
  mwh('3.20', where, year.cleanTarget * ownMwh, cleanMwh);
  mwh('3.22', where, boughtMwh, year.importMaxShare * (ownMwh + boughtMwh));
  mwh('sign', where, 0, boughtMwh);
  if (t > 0 && year.renewableMaxGrowth !== null) {
    mwh('3.17', where, renewableMwh(t), (1 + year.renewableMaxGrowth) * renewableMwh(t - 1));
  }
  if (t > 0 && year.importMaxChange !== null) {
    mwh('3.23', where, boughtMwh, (1 + year.importMaxChange) * schedule.importsMwh[t - 1]);
    mwh('3.24', where, (1 - year.importMaxChange) * schedule.importsMwh[t - 1], boughtMwh);
  }
  for (const { name, years } of families) {
    const members = byFamily.get(name) ?? [];
    const familyMwh = sum(members, (i) => (technologies[i].renewable ? schedule.technologies[i].generationMwh[t] : 0));
    const familyMw = sum(members, (i) => schedule.technologies[i].startedMw[t]);
    mwh('3.18', `${name}, ${where}`, years[t].minShare * ownMwh, familyMwh);
    mwh('3.19', `${name}, ${where}`, years[t].minGenerationMwh, familyMwh);
    mw('3.27', `${name}, ${where}`, familyMw, years[t].step2LimitMw ?? Infinity);
  }
}

/** Every rule that a schedule breaks by more than a millionth of the peak demand, or 10 MWh, or a like amount of MW. */
export function violationsOf(
  scenario: Scenario,
  schedule: Schedule,
  demandMwh: number[],
  wholeUnits: boolean,
): Violation[] {
  const violations: Violation[] = [];
  const within =
    (tolerance: number): AtMost =>
    (equation, where, left, right) => {
      if (!(left <= right + tolerance)) violations.push({ equation, where });
    };
  const toleranceMwh = Math.min(1e-6 * Math.max(max(demandMwh) ?? 0, 1), 10);
  const byFamily = group(range(scenario.technologies.length), (i) => scenario.technologies[i].family);
  const audit = { scenario, schedule, byFamily, mw: within(toleranceMwh / 1000), mwh: within(toleranceMwh) };
  scenario.technologies.forEach(({ name }, i) => {
    checkTechnology(audit, i);
    const whole = schedule.technologies[i].unitsStarted.every(Number.isInteger);
    if (wholeUnits && !whole) violations.push({ equation: '3.10', where: name });
  });
  for (const t of scenario.years.keys()) checkYear(audit, t, demandMwh[t]);
  return violations;
}
