import type { Scenario, Technology } from '../scenario';
import { spans } from './lapses';
import type { Remarks } from './remarks';

const STORAGE = /batter|storage|pumped|flywheel|li.?ion|(^|[^a-z])(bess|phs|caes)([^a-z]|$)/i;
const GENERATOR = /solar|pv|wind|csp|reservoir|hybrid/i;

function looksLikeStorage({ name, family, capacityFactor, years }: Technology): boolean {
  const burnsFuel = years.some((year) => year.fuelPriceUsdPerMmbtu > 0);
  return STORAGE.test(`${name} ${family}`) && !GENERATOR.test(name) && !burnsFuel && capacityFactor > 0;
}

const looksLikeWeatherPlant = ({ name, profile, storageHours, heatRateMmbtuPerMwh }: Technology): boolean =>
  /solar|wind|\bpv\b/i.test(name) && profile === '' && storageHours === null && heatRateMmbtuPerMwh === 0;

/** Only plant that the plan builds leaves service by its lifetime. */
function outlivesItsLifetime({ initialCapacityMw, lifetimeYears, retirementYear, years }: Technology): boolean {
  const firstInService = initialCapacityMw > 0 ? 0 : years.findIndex((year) => year.plannedAdditionsMw > 0);
  const isRetired = retirementYear !== null || years.some((year) => year.plannedRetirementsMw > 0);
  return firstInService >= 0 && firstInService + lifetimeYears < years.length && !isRetired;
}

const TECHNOLOGY_DOUBTS: [(technology: Technology) => boolean, string][] = [
  [
    looksLikeStorage,
    'These look like storage but are run as generators, which make energy without charging. Give them storage_hours and round_trip_efficiency, and add a table of hours',
  ],
  [
    outlivesItsLifetime,
    'The lifetime of existing plant and planned additions is not used, and nothing retires them. Give a retirement_year for',
  ],
  [
    ({ co2KgPerMmbtu, heatRateMmbtuPerMwh }) => co2KgPerMmbtu !== 0 && heatRateMmbtuPerMwh === 0,
    'There is co2_kg_per_mmbtu but no heat rate, so nothing is emitted, for',
  ],
  [
    ({ existing, potentialMw, unitSizeMw }) => !existing && Boolean(potentialMw) && Number(potentialMw) < unitSizeMw,
    'potential_mw is less than one unit, so none can be built. Check the units of both for',
  ],
];

const canRunIn = ({ existing, initialCapacityMw, leadTimeYears, years }: Technology, t: number): boolean =>
  initialCapacityMw > 0 ||
  (!existing && leadTimeYears <= t) ||
  years.slice(0, t + 1).some((year) => year.plannedAdditionsMw > 0);

/** A limit that is a percentage of last year's amount keeps nothing at nothing. */
function remarkOnLimitsFromZero({ technologies, years }: Scenario, remarks: Remarks): void {
  const renewables = technologies.filter(({ renewable }) => renewable);
  const firstRenewable = years.findIndex((_, t) => renewables.some((one) => canRunIn(one, t)));
  if (firstRenewable > 0 && years[firstRenewable].renewableMaxGrowth !== null) {
    const { year } = years[firstRenewable];
    remarks.say(
      'warning',
      `renewable_max_growth limits growth from zero: nothing renewable can run in ${year - 1}, so nothing can for as long as the limit holds. Leave it empty in ${year}.`,
    );
  }
  for (const [t, { year, importMaxShare, importMaxChange }] of years.entries()) {
    const startsFromZero = t > 0 && years[t - 1].importMaxShare === 0 && importMaxShare > 0;
    if (startsFromZero && importMaxChange !== null)
      remarks.say(
        'warning',
        `import_max_change limits growth from zero: no imports are allowed in ${year - 1}, so there are none for as long as the limit holds. Leave it empty in ${year}.`,
      );
  }
}

function remarkOnIdleRules({ technologies, years }: Scenario, remarks: Remarks): void {
  const emits =
    technologies.some((one) => one.co2KgPerMmbtu * one.heatRateMmbtuPerMwh !== 0) ||
    years.some((year) => year.importCo2TonnesPerMwh > 0 && year.importMaxShare > 0);
  const idleCarbon = 'Nothing emits CO2. Give co2_kg_per_mmbtu and a heat rate, or these have no effect';
  if (!emits && years.some((year) => year.co2CapTonnes !== null)) remarks.add('warning', idleCarbon, 'co2_cap_t');
  if (!emits && years.some((year) => year.co2PriceUsdPerTonne > 0))
    remarks.add('warning', idleCarbon, 'co2_price_usd_per_t');

  const hasPrice = years.some((year) => year.certificatePriceUsdPerMwh !== null);
  const hasShare = years.some((year) => year.certificateMaxShare !== 1);
  if ((hasPrice || hasShare) && years.every((year) => year.renewableTarget === 0))
    remarks.say(
      'warning',
      'Certificates count only toward renewable_target, and there is none, so the certificate columns have no effect.',
    );
  else if (hasShare && !hasPrice)
    remarks.say('warning', 'certificate_max_share has no effect without certificate_price_usd_per_mwh.');
}

function remarkOnHourlyRules({ hours, technologies, years }: Scenario, remarks: Remarks): void {
  if (!hours) {
    if (years.some((year) => year.importMaxMw !== null))
      remarks.say('warning', 'import_max_mw has no effect without a table of hours.');
    return;
  }
  remarks.say(
    'info',
    'With hours, reserve_margin is not used: safety comes from availability, from Γ on demand, and from the weather in the table.',
  );
  const unlimited = years
    .filter((year) => year.importMaxShare > 0 && year.importMaxMw === null)
    .map(({ year }) => year);
  if (unlimited.length > 0)
    remarks.say(
      'warning',
      `With no import_max_mw in ${spans(unlimited)}, imports can cover any peak. Give the capacity of the lines.`,
    );
  for (const name of hours.profiles.keys())
    if (!technologies.some(({ profile }) => profile === name))
      remarks.add('info', 'No technology names these series as its profile', name);
  for (const { name } of technologies.filter(looksLikeWeatherPlant))
    remarks.add('warning', 'These look like weather plant, but run at will, day and night. Give a profile to', name);
}

/** Warns of tables that are sound but can hardly be what was meant. */
export function remarkOnDoubts(scenario: Scenario, remarks: Remarks): void {
  for (const [holds, text] of TECHNOLOGY_DOUBTS)
    for (const { name } of scenario.technologies.filter(holds)) remarks.add('warning', text, name);
  remarkOnLimitsFromZero(scenario, remarks);
  remarkOnIdleRules(scenario, remarks);
  remarkOnHourlyRules(scenario, remarks);
}
