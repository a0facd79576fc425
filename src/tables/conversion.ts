import { type Fault, readCell, type Value } from './cells';
import type { ColumnSpec } from './column-spec';
import { assumesFuel, factorBetween, isMoney, parseUnit, tidied, type Unit } from './dimensions';
import type { Match } from './headings';
import { info, type Note, warning } from './input';
import { nameKey } from './names';
import { isMissing } from './numbers';
import type { DecimalMark } from './overrides';
import { saysPercent } from './units';
import { quoted } from './wording';

/** How the numbers under a heading become those of its column. */
export interface Conversion extends Match {
  /** A number is multiplied by `factor`, divides the column's `inverse`, or is a share of its `shareOf`. */
  way: 'scaled' | 'inverse' | 'share';
  factor: number;
  percent: boolean;
  /** Of its money, if the heading or the unit names one. */
  currency?: string;
  /** Only a standard heading of the column speaks of the unit. */
  byStandardName?: boolean;
  /** Its watt-hours were taken to be of fuel. */
  assumesFuel?: boolean;
}

const unbracketed = (text: string): string => text.trim().replace(/^[([](.*)[)\]]$/, '$1');

const isDimensionless = ({ terms }: Unit): boolean =>
  terms.every(({ dimension, below }) => dimension === 'share' || (dimension === 'time' && below));

function cannotConvert({ spec }: Match, unit: string): Fault {
  const why = parseUnit(unit) ? `cannot be converted to ${spec.unit ?? 'a fraction'}` : 'is not known';
  return {
    cause: `Its unit is given as ${quoted(unit)}, which ${why}.`,
    cure: `Convert the numbers to: ${spec.label}.`,
  };
}

function asRatio(match: Match, stated?: string): Conversion | Fault {
  const { spec, heading, inverse } = match;
  const unit = stated ?? match.unit;
  const parsed = unit === undefined ? undefined : parseUnit(unit);
  const isAmount =
    parsed?.terms.every(({ dimension, below }) => !below && dimension !== 'share') && parsed.terms.length > 0;
  if (unit && isAmount && (inverse || spec.type === 'fraction')) return cannotConvert(match, unit);
  const percent = saysPercent(`${heading} ${match.unit ?? ''} ${stated ?? ''}`);
  return { ...match, unit, way: inverse ? 'inverse' : 'scaled', factor: percent ? 0.01 : 1, percent };
}

function inUnit(match: Match, unit: string, standard: Unit): Conversion | Fault {
  const { spec } = match;
  const parsed = parseUnit(unit.replace(/(?<=%.*)\bof (capex|capital|investment)( costs?)?/i, ''));
  if (!parsed) return cannotConvert(match, unit);
  if (spec.shareOf && saysPercent(unit) && isDimensionless(parsed))
    return { ...match, unit, way: 'share', factor: 0.01, percent: true };
  const factor = factorBetween(parsed, standard);
  if (factor === undefined) return cannotConvert(match, unit);
  const { currency } = parsed;
  return {
    ...match,
    unit,
    way: 'scaled',
    factor,
    percent: false,
    currency,
    assumesFuel: assumesFuel(parsed, standard),
  };
}

/** "Thousands" or "EUR" alone, in a row of units, qualifies the unit of the heading. */
function qualifies(stated: string): boolean {
  const unit = parseUnit(stated);
  return unit?.terms.length === 0 || (unit?.terms.length === 1 && isMoney(unit) && unit.size === 1);
}

function asQuantity(match: Match, standardUnit: string, stated?: string): Conversion | Fault {
  const { spec, heading, loose, chosen } = match;
  const standard = parseUnit(standardUnit) as Unit;
  const isStandardName = nameKey(heading) === nameKey(spec.name);
  const own = match.unit ?? (!loose || chosen ? standardUnit : undefined);
  if (stated === undefined) {
    if (own === undefined)
      return { cause: `${quoted(heading)} has no unit.`, cure: `Add its unit, as in: ${spec.label}.` };
    if (match.unit !== undefined && !isStandardName) return inUnit(match, own, standard);
    return { ...match, unit: undefined, way: 'scaled', factor: 1, percent: false, byStandardName: !chosen };
  }
  if (own !== undefined && qualifies(stated)) return inUnit(match, `${stated} ${own}`, standard);
  const byRow = inUnit(match, stated, standard);
  if (match.unit === undefined || isStandardName || 'cause' in byRow) return byRow;
  const byHeading = inUnit(match, match.unit, standard);
  if ('cause' in byHeading || byHeading.factor === byRow.factor) return byRow;
  return { cause: `Its unit is given both as ${quoted(match.unit)} and as ${quoted(stated)}.`, cure: 'Keep one.' };
}

/** The conversion that a heading calls for, with the unit in its row or column of units, or why there is none. */
export function conversionOf(match: Match, unitCell = ''): Conversion | Fault {
  const { spec, inverse, chosen } = match;
  const isOverruled = chosen && match.unit !== undefined;
  const stated = isOverruled || isMissing(unbracketed(unitCell)) ? undefined : unbracketed(unitCell);
  if (spec.type === 'text' || spec.type === 'flag') return { ...match, way: 'scaled', factor: 1, percent: false };
  if (inverse || !spec.unit || spec.type === 'fraction') return asRatio(match, stated);
  // No heat rate is a percentage, but the efficiency that stands for it is.
  if (spec.inverse && saysPercent(stated ?? match.unit ?? ''))
    return asRatio({ ...match, inverse: true, loose: true }, stated);
  return asQuantity(match, spec.unit, stated);
}

/** The value of a cell in its column's own unit. A share of another column comes back as a fraction. */
export function readConverted(cell: string, conversion: Conversion, decimal: DecimalMark): Value | Fault {
  const { spec, way, factor, percent } = conversion;
  if (way === 'scaled') return readCell(cell, spec, { decimal, percent, factor: percent ? 1 : factor });
  const share = readCell(cell, { name: spec.name, label: spec.label, type: 'fraction' }, { decimal, percent });
  if (way === 'share' || typeof share !== 'number' || share === 0) return share;
  return tidied((spec.inverse?.of ?? 1) / share);
}

export const holdsMoney = ({ unit }: ColumnSpec): boolean => unit?.includes('$') ?? false;

function describe({ heading, unit, spec, way, factor, percent }: Conversion): string {
  const written = unit && !heading.includes(unit) ? `${quoted(heading)} in ${unit}` : quoted(heading);
  if (way === 'inverse') return `${written} as ${spec.name} (${spec.inverse?.of} divided by it)`;
  if (way === 'share') return `${written} as ${spec.name} (a share of ${spec.shareOf})`;
  const times = factor.toLocaleString('en-US', { maximumSignificantDigits: 6 });
  return `${written} as ${spec.name}${factor === 1 || percent ? '' : ` (times ${times})`}`;
}

/** Says what was read under another name or converted. */
export function conversionNotes(file: string, conversions: Conversion[]): Note[] {
  const changed = conversions.filter(({ loose, factor, percent }) => loose || (factor !== 1 && !percent));
  const read = [...new Set(changed.map(describe))];
  const doubts = conversions
    .filter((conversion) => conversion.assumesFuel)
    .map(
      ({ spec, unit = '' }) =>
        `In ${file}, ${quoted(unit)} for ${spec.name} was taken to be of fuel burnt, not of electricity made. If so, write MWh_th; if not, multiply by the efficiency.`,
    );
  const told = read.length > 0 ? [info(`In ${file}, these were read: ${read.join('; ')}.`)] : [];
  return [...told, ...[...new Set(doubts)].map(warning)];
}
