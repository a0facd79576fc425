import { currencyOf } from './currencies';

/** Power is kept apart from energy, since a peak load says nothing of a year's demand. */
export type Dimension = 'money' | 'energy' | 'power' | 'mass' | 'time' | 'share';

/** One word of a unit, such as the kW of `$/kW`. */
export interface Term {
  dimension: Dimension;
  /** It stands after a stroke or a "per". */
  below: boolean;
  /** What an energy or a power is of, where the unit tells. */
  carrier?: 'fuel' | 'electricity';
  inWatts?: boolean;
}

export interface Unit {
  /** In joules, watts, grams, years and whole units of money. */
  size: number;
  terms: Term[];
  currency?: string;
}

type Word = Partial<Omit<Term, 'below'>> & { size: number; currency?: string };

const PREFIXES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12, p: 1e15, e: 1e18 };

const BTU = 1055.05585262;
const POUND = 453.59237;

/** A pattern's group named `prefix` scales it. */
const WORDS: [RegExp, Word][] = [
  [/^(?<prefix>[kmgtp]?)wh$/, { dimension: 'energy', size: 3600, inWatts: true }],
  [/^(?<prefix>[kmgtpe]?)j$/, { dimension: 'energy', size: 1 }],
  [/^(?<prefix>[km]?)toe$/, { dimension: 'energy', size: 41.868e9 }],
  // MBtu is left out: it means a thousand to some and a million to others.
  [/^(?<prefix>k?)btu$/, { dimension: 'energy', size: BTU, carrier: 'fuel' }],
  [/^(mmbtu|dth)$/, { dimension: 'energy', size: 1e6 * BTU, carrier: 'fuel' }],
  [/^therms?$/, { dimension: 'energy', size: 1e5 * BTU, carrier: 'fuel' }],
  [/^(?<prefix>[kmgt]?)w$/, { dimension: 'power', size: 1, inWatts: true }],
  [/^(?<prefix>k?)g$/, { dimension: 'mass', size: 1 }],
  [/^(?<prefix>[kmg]?)(t|tonnes?|tons?)$/, { dimension: 'mass', size: 1e6 }],
  [/^mmt$/, { dimension: 'mass', size: 1e12 }],
  [/^shorttons?$/, { dimension: 'mass', size: 2000 * POUND }],
  [/^lbs?$/, { dimension: 'mass', size: POUND }],
  [/^(years?|yrs?|y|a|annum)$/, { dimension: 'time', size: 1 }],
  [/^(months?|mo)$/, { dimension: 'time', size: 1 / 12 }],
  [/^days?$/, { dimension: 'time', size: 1 / 365 }],
  [/^(hours?|hrs?|h)$/, { dimension: 'time', size: 1 / 8760 }],
  [/^(%|percent|pct)$/, { dimension: 'share', size: 0.01 }],
  [/^(cents?|ct|c|¢)$/, { dimension: 'money', size: 0.01 }],
  [/^(k|thousands?|000s?)$/, { size: 1e3 }],
  [/^lakhs?$/, { size: 1e5 }],
  [/^(m|mm|mn|mln|mio|millions?)$/, { size: 1e6 }],
  [/^crores?$/, { size: 1e7 }],
  [/^(b|bn|billions?)$/, { size: 1e9 }],
  [/^(in|of|real|nominal|constant|metric|net|installed|capacity|fraction|ratio|share|pu|eq)$/, { size: 1 }],
];

const CARRIERS: [RegExp, Term['carrier']][] = [
  [/^(th|thermal|fuel|heat|input|lhv|hhv)$/, 'fuel'],
  [/^(e|el|elec|electric|electricity|output|p|ac|dc)$/, 'electricity'],
];

function wordOf(written: string): Word | undefined {
  const text = written.toLowerCase();
  for (const [pattern, word] of WORDS) {
    const found = text.match(pattern);
    if (found) return { ...word, size: word.size * PREFIXES[found.groups?.prefix ?? ''] };
  }
  if (/^1(0*|e\d+)$/.test(text)) return { size: Number(text) };
  const currency = currencyOf(written);
  if (currency) return { dimension: 'money', size: 1, currency };
  // Such as kEUR and M$.
  const scaled = /^[kmb]/.test(text) ? currencyOf(written.slice(1)) : undefined;
  return scaled ? { dimension: 'money', size: PREFIXES[text[0]] ?? 1e9, currency: scaled } : undefined;
}

/** The year of a price level, as in "2020 USD" or "EUR2015", does not change a unit. */
function withoutPriceYear(text: string): string {
  const keptIfMoney = (whole: string, word: string): string => (wordOf(word)?.currency ? `${word} ` : whole);
  return text
    .replace(/\b(?:19|20)\d\d ?([\p{L}\p{Sc}]+)/gu, keptIfMoney)
    .replace(/([\p{L}\p{Sc}]+),? ?(?:19|20)\d\d\b/gu, keptIfMoney);
}

function wordsIn(text: string): string[] {
  const spelt = withoutPriceYear(text.normalize('NFKC').replaceAll('_', ' '))
    .replace(/co2([- ]?eq?\b)?/gi, ' ')
    .replace(/\b([kmgt]wh?)(th|el|e|p|ac|dc|yr|year|a)\b/gi, '$1 $2')
    .replace(/\bp\.?u\b\.?|\bper unit\b/gi, 'pu')
    .replace(/\ba year\b|\bp\.a\b\.?|\b(annual|yearly)\b/gi, '/ year')
    .replace(/\bper\b/gi, '/')
    .replace(/\bshort (tons?)/gi, 'short$1')
    .replace(/\b10\^(\d+)/g, '1e$1')
    .replace(/\b1[, ]000\b/g, '1000');
  return spelt.match(/\p{L}*\p{Sc}|[\p{L}\p{N}]+|[^\s\-–·*×.,:;'’()[\]{}]/gu) ?? [];
}

/** Reads a unit such as `k€/MW-yr`, `tCO2/MWh_th` or "million USD per PJ". Undefined if any word of it is unknown. */
export function parseUnit(text: string): Unit | undefined {
  if (text.length > 80) return undefined;
  const unit: Unit = { size: 1, terms: [] };
  let below = false;
  for (const written of wordsIn(text)) {
    const carrier = CARRIERS.find(([pattern]) => pattern.test(written.toLowerCase()))?.[1];
    const last = unit.terms.at(-1);
    if (written === '/') below = true;
    else if (carrier && last) last.carrier = carrier;
    else {
      const word = wordOf(written);
      if (!word) return undefined;
      const { size, currency, dimension, ...rest } = word;
      unit.size = below ? unit.size / size : unit.size * size;
      unit.currency ??= currency;
      // "Euro cents" is one sum of money.
      const repeatsMoney = dimension === 'money' && last?.dimension === 'money' && last.below === below;
      if (dimension && !repeatsMoney) unit.terms.push({ ...rest, dimension, below });
    }
  }
  return unit;
}

const isPerTime = ({ dimension, below }: Term): boolean => dimension === 'time' && below;

export const isMoney = ({ terms }: Unit): boolean => terms.some(({ dimension }) => dimension === 'money');

/** The dimensions, less any "per year". */
function shapeOf({ terms }: Unit): string {
  const names = terms
    .filter((term) => !isPerTime(term))
    .map(({ dimension, below }) => (below ? `/${dimension}` : dimension));
  return names.sort().join(' ');
}

const lastEnergy = ({ terms }: Unit): Term | undefined =>
  terms.findLast(({ dimension }) => dimension === 'energy' || dimension === 'power');

/** Rounding to 13 digits takes out the noise of binary fractions, so that 1.1 TWh is exactly 1,100,000 MWh. */
export const tidied = (value: number): number => Number(value.toPrecision(13));

/** What a number in `from` is multiplied by to be in `to`. Undefined when they measure different things. */
export function factorBetween(from: Unit, to: Unit): number | undefined {
  // A cost "per MWh" leaves its money unsaid.
  const shape = isMoney(to) && from.terms.every(({ below }) => below) ? `${shapeOf(from)} money` : shapeOf(from);
  if (shape !== shapeOf(to)) return undefined;
  // "A year" may go unsaid, and an amount may be given as a rate. But a yearly payment is not a price.
  const addsTime = from.terms.some(isPerTime) && !to.terms.some(isPerTime);
  if (addsTime && isMoney(to)) return undefined;
  const carrier = lastEnergy(from)?.carrier;
  if (carrier && carrier !== (lastEnergy(to)?.carrier ?? 'electricity')) return undefined;
  return Number((from.size / to.size).toPrecision(15));
}

/** Whether watt-hours that are not said to be of fuel stand where fuel is meant. */
export function assumesFuel(from: Unit, to: Unit): boolean {
  const term = lastEnergy(from);
  return Boolean(term?.inWatts && !term.carrier && lastEnergy(to)?.carrier === 'fuel');
}
