import { max, min, sum } from 'd3-array';
import type { Scenario, Technology } from '../../scenario';
import { yearlyMwhPerMw } from './generation';

/** The most that any year could need to generate: for demand, for fixed minimums, or to dilute them or imports. */
function generationCeilingMwh({ years, families }: Scenario): number {
  const demandMwh = max(years, (year) => year.demandMwh * (1 + year.demandDeviation)) ?? 0;
  const minimumsMwh = sum(families, (family) => max(family.years, (year) => year.minGenerationMwh));
  const roomLeft = years.flatMap(({ renewableTarget, cleanTarget, importMaxShare, importMaxChange }, t) => [
    1 - renewableTarget,
    1 - cleanTarget,
    1 - sum(families, (family) => family.years[t].minShare),
    importMaxChange === null ? 1 : importMaxShare,
  ]);
  return (demandMwh + minimumsMwh) / (min(roomLeft.filter((share) => share > 0)) ?? 1);
}

/**
 * For each technology, more than a cheapest plan starts in one year: its potential, or else enough to generate that
 * ceiling alone with the reserve of (3.12), and to be the whole conventional reserve of (3.13).
 */
export function usefulStartsMw(scenario: Scenario): number[] {
  const { technologies, settings } = scenario;
  const neededMwh = (1 + settings.reserveMargin) * generationCeilingMwh(scenario);
  const aloneMw = (technology: Technology): number =>
    technology.capacityFactor > 0 ? neededMwh / yearlyMwhPerMw(scenario, technology) : 0;
  const renewableMw = sum(
    technologies.filter(({ renewable }) => renewable),
    (one) => one.potentialMw ?? aloneMw(one) + one.initialCapacityMw + sum(one.years, (y) => y.plannedAdditionsMw),
  );
  const reserveMw = (renewableMw * settings.reserveMargin) / Math.max(1 - settings.reserveMargin, 0.01);
  return technologies.map((technology) => {
    const { potentialMw, renewable, unitSizeMw, years } = technology;
    const neededMw = Math.max(aloneMw(technology), renewable ? 0 : reserveMw) + unitSizeMw;
    return Math.min(neededMw, potentialMw ?? Infinity) + sum(years, (year) => year.plannedRetirementsMw);
  });
}
