import { max, min, pairs, sum } from 'd3-array';
import { isStore, type Scenario, type Technology } from '../scenario';
import type { Column, Columns } from '../schema/column';
import { SETTING_COLUMNS } from '../schema/settings';
import { TECHNOLOGY_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from '../schema/technologies';
import { YEAR_COLUMNS } from '../schema/years';
import type { Remarks } from './remarks';

/** Near enough to a dollar for the likely ranges of prices to hold. Of other currencies, only the lower ends are used. */
const LIKE_DOLLARS = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'NZD', 'SGD'];

const HOURS_A_YEAR = 8760;

/** Two amounts that should be alike are taken to be in different units when one is this many times the other. */
const FAR_APART = 50;

/** What is wrong with the size of a column's values, as the start of a warning. */
function doubtOf({ name, unit, likely }: Column, values: number[], currency: string): string | undefined {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  if (!likely || sizes.length === 0) return undefined;
  const { from, to = Number.POSITIVE_INFINITY, below, above } = likely;
  const hasCeiling = !unit?.includes('$') || LIKE_DOLLARS.includes(currency);
  const shown = (value: number): string =>
    `${value.toLocaleString('en-US', { maximumSignificantDigits: 4 })}${unit ? ` ${unit.replace('$', currency)}` : ''}`;
  if (hasCeiling && sizes.some((size) => size > to))
    return `${name} looks ${above ? `like ${above}` : '100 or 1,000 times too large'}: it is above ${shown(to)}. Check its unit`;
  // A price may well rise from nothing or fall to it, so only its largest value tells.
  if (sizes.every((size) => size < from))
    return `${name} looks ${below ? `like ${below}` : '100 or 1,000 times too small'}: it is below ${shown(from)}. Check its unit`;
  return undefined;
}

function doubtsOf(columns: Columns, rows: object[], currency: string): string[] {
  return Object.entries(columns).flatMap(([field, column]) => {
    if (!column.likely) return [];
    const values = rows.map((row) => Number((row as Record<string, unknown>)[field]));
    return doubtOf(column, values, currency) ?? [];
  });
}

const yearlyMwh = ({ capacityFactor }: Technology, capacityMw: number): number =>
  capacityMw * capacityFactor * HOURS_A_YEAR;

/** Demand has no likely size of its own, so it is held against the plant that is to meet it. */
function remarkOnDemand({ technologies, years }: Scenario, remarks: Remarks): void {
  const demands = years.map(({ demandMwh }) => demandMwh);
  const standingMwh = sum(technologies, (one) => yearlyMwh(one, one.initialCapacityMw));
  const buildable = technologies.filter((one) => !one.existing && !isStore(one));
  const leastMwh = standingMwh || (min(buildable, (one) => yearlyMwh(one, one.unitSizeMw)) ?? 0);
  const cure = 'Check the units of demand and of capacity.';
  if (FAR_APART * Math.max(...demands) < leastMwh) {
    const plant = standingMwh > 0 ? 'the initial capacity' : 'the smallest unit';
    remarks.say(
      'warning',
      `demand_mwh looks 100 or 1,000 times too small: ${plant} can generate over ${FAR_APART} times as much. ${cure}`,
    );
  }
  if (standingMwh > 0 && demands[0] * (1 - years[0].importMaxShare) > FAR_APART * standingMwh)
    remarks.say(
      'warning',
      `demand_mwh looks 100 or 1,000 times too large: it is over ${FAR_APART} times what the initial capacity can generate. ${cure}`,
    );
  for (const [before, after] of pairs(years)) {
    const [less, more] = [before.demandMwh, after.demandMwh].sort((a, b) => a - b);
    if (less > 0 && more > FAR_APART * less)
      remarks.add(
        'warning',
        `demand_mwh changes more than ${FAR_APART}-fold in one year. Check its unit in`,
        `${before.year} and ${after.year}`,
      );
  }
}

/** Likewise a cap, against what the demand would emit if plant that burns fuel met all of it. */
function remarkOnCap({ technologies, years }: Scenario, remarks: Remarks): void {
  const rates = [
    ...technologies.map((one) => (one.co2KgPerMmbtu * one.heatRateMmbtuPerMwh) / 1000),
    ...years.map((year) => year.importCo2TonnesPerMwh),
  ];
  const dirtiest = max(rates) ?? 0;
  const shares = years.flatMap(({ co2CapTonnes, demandMwh }) =>
    co2CapTonnes && demandMwh ? [co2CapTonnes / (demandMwh * dirtiest)] : [],
  );
  if (dirtiest === 0 || shares.length === 0) return;
  const emissions = 'what the dirtiest source would emit in meeting the demand. Check its unit.';
  if (shares.every((share) => share < 0.01))
    remarks.say('warning', `co2_cap_t looks 100 or 1,000 times too small: it is under 1% of ${emissions}`);
  if (shares.some((share) => share > 10))
    remarks.say('warning', `co2_cap_t looks 100 or 1,000 times too large: it is over 10 times ${emissions}`);
}

/** Warns of numbers whose size suggests another unit. */
export function remarkOnSizes(scenario: Scenario, remarks: Remarks): void {
  const { technologies, years, settings } = scenario;
  const { currency } = settings;
  for (const technology of technologies) {
    const doubts = [
      ...doubtsOf(TECHNOLOGY_COLUMNS, [technology], currency),
      ...doubtsOf(TECHNOLOGY_YEAR_COLUMNS, technology.years, currency),
    ];
    for (const doubt of doubts) remarks.add('warning', `${doubt} for`, technology.name);
  }
  for (const doubt of [...doubtsOf(YEAR_COLUMNS, years, currency), ...doubtsOf(SETTING_COLUMNS, [settings], currency)])
    remarks.say('warning', `${doubt}.`);
  remarkOnDemand(scenario, remarks);
  remarkOnCap(scenario, remarks);
}
