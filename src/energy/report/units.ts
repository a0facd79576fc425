import { max, median } from 'd3-array';
import { format } from 'd3-format';
import type { Scenario } from '../scenario';

export interface Unit {
  name: string;
  /** From MW, MWh, tonnes or single units of money. */
  of: (value: number) => number;
  /** For a value that is already in this unit. */
  format: (value: number) => string;
  /** Converts and formats. */
  text: (value: number) => string;
  /** Such as "Capacity (GW)". */
  heading: (what: string) => string;
}

/** `plant` measures single builds, and `power` their sums. `hourly` is for the energy of hours, as in a store. */
export type Units = Record<'plant' | 'power' | 'energy' | 'hourly' | 'co2' | 'money', Unit>;

/** From a village to a continent. Each size is a thousand times the one before. */
const SIZES = [
  { upToMwh: 2e4, decimals: 1, plant: 'kW', power: 'kW', energy: 'MWh', co2: 't' },
  { upToMwh: 2e7, decimals: 1, plant: 'MW', power: 'MW', energy: 'GWh', co2: 'kt' },
  { upToMwh: 2e9, decimals: 2, plant: 'MW', power: 'GW', energy: 'TWh', co2: 'Mt' },
  { upToMwh: Infinity, decimals: 3, plant: 'GW', power: 'TW', energy: 'PWh', co2: 'Gt' },
] as const;

const MW_IN = { kW: 1e-3, MW: 1, GW: 1e3, TW: 1e6 };
const MONEY_SUFFIXES = ['k', 'm', 'bn', 'tn'];
const MONEY_WORDS = [
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
] as const;
const USUAL_CAPITAL_COST_USD_PER_KW = 1500;

/** `$`, or the code of any other currency. */
export const currencyLabel = (currency: string): string => (currency === 'USD' ? '$' : currency);

const beforeAmount = (currency: string): string => (currency === 'USD' ? '$' : `${currency} `);

/** Money in words for the large: "$146.1 billion", "EUR 52,300". */
export function moneyWords(amount: number, currency: string, digits = 4): string {
  const sign = Math.round(amount) < 0 ? '−' : '';
  const size = Math.abs(amount);
  const [scale, word] = MONEY_WORDS.find(([least]) => Number(size.toPrecision(digits)) >= least) ?? [];
  const figure = scale ? `${format(`,.${digits}r`)(size / scale)} ${word}` : format(',.0f')(size);
  return `${sign}${beforeAmount(currency)}${figure}`;
}

function unit(name: string, size: number, decimals: number): Unit {
  const fixed = format(`,.${decimals}f`);
  return {
    name,
    of: (value) => value / size,
    format: fixed,
    text: (value) => fixed(value / size),
    heading: (what) => `${what} (${name})`,
  };
}

/** How many sizes up money goes in a currency such as the yen, judged by what plant costs in it. */
function currencySteps({ technologies, settings }: Scenario): number {
  if (settings.currency === 'USD') return 0;
  const costs = technologies.map(({ years }) => years[0].capitalCostUsdPerKw).filter((cost) => cost > 0);
  const ratio = (median(costs) ?? 0) / USUAL_CAPITAL_COST_USD_PER_KW;
  return Math.max(0, Math.round(Math.log10(ratio) / 3));
}

/** Units that suit the largest yearly demand. They do not depend on the plan, so they hold while Γ moves. */
export function resultUnits(scenario: Scenario): Units {
  const demandMwh = max(scenario.years, (year) => year.demandMwh) ?? 0;
  const step = SIZES.findIndex(({ upToMwh }) => demandMwh <= upToMwh);
  const { decimals, plant, power, energy, co2 } = SIZES[step];
  const moneyStep = Math.min(step + currencySteps(scenario), MONEY_SUFFIXES.length - 1);
  const money = `${beforeAmount(scenario.settings.currency)}${MONEY_SUFFIXES[moneyStep]}`;
  return {
    plant: unit(plant, MW_IN[plant], 1),
    power: unit(power, MW_IN[power], decimals),
    energy: unit(energy, 1000 ** step, decimals),
    hourly: unit(`${power}h`, MW_IN[power], decimals),
    co2: unit(co2, 1000 ** step, decimals),
    money: unit(money, 1000 ** (moneyStep + 1), decimals),
  };
}
