// The checker states the rules a second time, on a finished schedule. It must import nothing from ../model.

import { group, max, range, sum } from 'd3-array';
import type { Schedule } from '../plan';
import type { Scenario, Technology } from '../scenario';
import { co2TonnesOf } from './emissions';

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
  /** For capacities, and for energies and tonnes, each with its own tolerance. */
  mw: AtMost;
  mwh: AtMost;
}

function possibleMwh({ settings }: Scenario, technology: Technology, capacityMw: number): number {
  return capacityMw * technology.capacityFactor * 8760 * (1 - settings.transmissionLoss);
}

/** (3.7) and (3.9). What is missing from a planned retirement must have retired early, in a year before. */
function checkCapacity({ scenario, schedule, mw }: Audit, i: number): void {
  const { name, initialCapacityMw, leadTimeYears, lifetimeYears, years } = scenario.technologies[i];
  const { startedMw, retiredEarlyMw, capacityMw } = schedule.technologies[i];
  let aheadOfPlanMw = 0;
  years.forEach(({ plannedAdditionsMw, plannedRetirementsMw }, t) => {
    const where = `${name}, ${scenario.years[t].year}`;
    const arrivedMw = plannedAdditionsMw + (startedMw[t - leadTimeYears] ?? 0);
    const leftMw = plannedRetirementsMw + retiredEarlyMw[t] + (startedMw[t - leadTimeYears - lifetimeYears] ?? 0);
    const cancelledMw = capacityMw[t] - ((capacityMw[t - 1] ?? initialCapacityMw) + arrivedMw - leftMw);
    mw('3.7', where, 0, cancelledMw);
    mw('3.7', where, cancelledMw, Math.min(plannedRetirementsMw, aheadOfPlanMw));
    aheadOfPlanMw += retiredEarlyMw[t] - cancelledMw;
  });
  mw('3.9', name, aheadOfPlanMw, initialCapacityMw);
}

function checkTechnology({ scenario, schedule, mw, mwh }: Audit, i: number): void {
  const technology = scenario.technologies[i];
  const { unitsStarted, startedMw, retiredEarlyMw, capacityMw, generationMwh } = schedule.technologies[i];
  scenario.years.forEach(({ year }, t) => {
    const where = `${technology.name}, ${year}`;
    mw('3.10', where, Math.abs(startedMw[t] - unitsStarted[t] * technology.unitSizeMw), 0);
    mwh('3.11', where, generationMwh[t], possibleMwh(scenario, technology, capacityMw[t]));
    mw('3.14', where, capacityMw[t], technology.potentialMw ?? Infinity);
    if (technology.existing) mw('3.21', where, startedMw[t], 0);
    mw('sign', where, 0, Math.min(startedMw[t], retiredEarlyMw[t], capacityMw[t]));
    mwh('sign', where, 0, generationMwh[t]);
  });
}

function checkYear({ scenario, schedule, byFamily, mw, mwh }: Audit, t: number, demandMwh: number[]): void {
  const { technologies, families, settings } = scenario;
  const year = scenario.years[t];
  const where = String(year.year);
  const total = (of: 'capacityMw' | 'generationMwh', counts: (one: Technology) => boolean, s = t): number =>
    sum(technologies, (one, i) => (counts(one) ? schedule.technologies[i][of][s] : 0));
  const suppliedMwh = (s: number): number =>
    total('generationMwh', () => true, s) + schedule.importsMwh[s] + schedule.unservedMwh[s];
  // With hours, the surplus is spilled or lost in storage, and is not generation.
  const lostMwh = (s: number): number => (scenario.hours ? suppliedMwh(s) - demandMwh[s] : 0);
  const ownMwh = total('generationMwh', () => true) - lostMwh(t);
  const renewableMwh = (s: number): number => total('generationMwh', (one) => one.renewable, s) - lostMwh(s);
  const cleanMwh = total('generationMwh', (one) => one.clean) - lostMwh(t);
  const conventionalMw = total('capacityMw', (one) => !one.renewable);
  const ableMwh = sum(technologies, (one, i) => possibleMwh(scenario, one, schedule.technologies[i].capacityMw[t]));
  const boughtMwh = schedule.importsMwh[t];
  const baseMwh = settings.targetBasis === 'supply' ? ownMwh + boughtMwh : ownMwh;
  const certificatesMwh = schedule.certificatesMwh[t];
  const certificateShare = year.certificatePriceUsdPerMwh === null ? 0 : year.certificateMaxShare;

  if (!scenario.hours) {
    mwh('3.12', where, (1 + settings.reserveMargin) * ownMwh, ableMwh);
    mw('3.13', where, settings.reserveMargin * total('capacityMw', () => true), conventionalMw);
    mwh('3.15', where, schedule.unservedMwh[t], 0);
  }
  mwh('3.15', where, demandMwh[t], suppliedMwh(t));
  if (year.renewableTarget > 0) mwh('3.16', where, year.renewableTarget * baseMwh, renewableMwh(t) + certificatesMwh);
  mwh('certificates', where, certificatesMwh, certificateShare * year.renewableTarget * baseMwh);
  if (year.cleanTarget > 0) mwh('3.20', where, year.cleanTarget * baseMwh, cleanMwh);
  mwh('3.22', where, boughtMwh, year.importMaxShare * (ownMwh + boughtMwh));
  mwh('sign', where, 0, Math.min(boughtMwh, certificatesMwh, schedule.unservedMwh[t]));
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
    mwh('3.18', `${name}, ${where}`, years[t].minShare * baseMwh, familyMwh);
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
    checkCapacity(audit, i);
    checkTechnology(audit, i);
    const whole = schedule.technologies[i].unitsStarted.every(Number.isInteger);
    if (wholeUnits && !whole) violations.push({ equation: '3.10', where: name });
  });
  for (const t of scenario.years.keys()) checkYear(audit, t, demandMwh);
  co2TonnesOf(scenario, schedule).forEach((tonnes, t) => {
    const { year, co2CapTonnes } = scenario.years[t];
    audit.mwh('CO2 cap', String(year), tonnes, co2CapTonnes ?? Infinity);
  });
  return violations;
}
