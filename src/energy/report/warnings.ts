import { format } from 'd3-format';
import { type Note, warning } from '../../tables/input';
import { listed } from '../../tables/wording';
import type { Plan } from '../plan';
import type { Scenario } from '../scenario';
import { UNCERTAIN } from '../schema/costs';
import { yearSummaries } from './years';

function hasDeviations({ technologies, years }: Scenario): boolean {
  if (years.some((year) => year.demandDeviation > 0)) return true;
  return Object.values(UNCERTAIN).some((cost) => {
    if (cost.paidOn === 'imports') return years.some((year) => cost.price(year) * cost.deviation(year) !== 0);
    return technologies.some((one) => one.years.some((year) => cost.price(year, one) * cost.deviation(year) !== 0));
  });
}

function idleProtection(scenario: Scenario, { protection }: Plan): Note[] {
  const protects = protection.demandYears.includes(true) || Object.values(protection.budgets).some((one) => one > 0);
  if (!protects || hasDeviations(scenario)) return [];
  return [
    warning(
      'Γ has nothing to protect against, because no forecast has a deviation. Give demand_deviation, ' +
        'fuel_price_deviation or another deviation column.',
    ),
  ];
}

function importsOutsideTargets(scenario: Scenario, plan: Plan): Note[] {
  if (scenario.settings.targetBasis === 'supply') return [];
  const years = yearSummaries(scenario, plan).filter((year, t) => {
    const shares = [year.renewableTarget, year.cleanTarget, ...scenario.families.map((one) => one.years[t].minShare)];
    return shares.some((share) => share > 0) && year.importsMwh > year.generationMwh;
  });
  if (years.length === 0) return [];
  return [
    warning(
      `Imports supply most of the energy in ${listed(years.map(({ year }) => year))}, and count on neither side of ` +
        'a target. Set target_basis to supply if the targets are of all that is used.',
    ),
  ];
}

/** A few hours of lost load can be the cheapest course. More than this share of a year's demand is a rule that cannot be met. */
const MUCH_UNSERVED = 0.001;

function muchUnserved({ years }: Scenario, { unservedMwh, protectedDemandMwh }: Plan): Note[] {
  const shares = unservedMwh.map((mwh, t) => mwh / protectedDemandMwh[t] || 0);
  const short = years.filter((_, t) => shares[t] > MUCH_UNSERVED).map(({ year }) => year);
  if (short.length === 0) return [];
  return [
    warning(
      `Up to ${format('.1%')(Math.max(...shares))} of demand goes unserved, in ${listed(short)}. Serving it would break a ` +
        'target or a limit, need plant that cannot be built in time, or cost more than lost_load_usd_per_mwh. The ' +
        'marginal costs show which limits bind.',
    ),
  ];
}

/** What a plan shows about its scenario that the user may not have meant. */
export function planWarnings(scenario: Scenario, plan: Plan): Note[] {
  return [...muchUnserved(scenario, plan), ...idleProtection(scenario, plan), ...importsOutsideTargets(scenario, plan)];
}
