import { type Fault, type Value, writeCell } from '../../tables/cells';
import { type Conversion, conversionNotes, conversionOf, readConverted } from '../../tables/conversion';
import { ANY_DOLLAR, currencyOf } from '../../tables/currencies';
import { distinct, type Entry } from '../../tables/entry';
import { type Findings, info } from '../../tables/input';
import { headingKey, NameIndex } from '../../tables/names';
import { parseNumber } from '../../tables/numbers';
import type { DecimalMark } from '../../tables/overrides';
import { listed, quoted } from '../../tables/wording';
import type { Settings } from '../scenario';
import { type Column, rowOf } from '../schema/column';
import { SETTING_COLUMNS } from '../schema/settings';
import { SETTINGS } from '../schema/tables';
import { DOLLARS } from './currency';
import { MATCHERS } from './matchers';
import type { Sources } from './sources';

const CURRENCY = SETTING_COLUMNS.currency.name;
const LOST_LOAD = SETTING_COLUMNS.lostLoadUsdPerMwh.name;
const RESERVE_MARGIN = SETTING_COLUMNS.reserveMargin.name;

/** Their defaults go without saying. */
const RARELY_SET: string[] = [CURRENCY, SETTING_COLUMNS.targetBasis.name, LOST_LOAD];

export interface ReadSettings {
  settings: Settings;
  /** The rows in standard form. */
  rows: string[][];
  conversions: Conversion[];
  /** If a row gives it. */
  currency?: string;
}

function currencyIn(cell: string): string | Fault {
  const code = currencyOf(cell) ?? currencyOf(cell.toUpperCase());
  if (code === ANY_DOLLAR) return DOLLARS;
  return code ?? { cause: `${quoted(cell)} is not a currency.`, cure: 'Write its three letters, such as USD or EUR.' };
}

function valueIn(cell: string, conversion: Conversion, decimal: DecimalMark): Value | Fault {
  const spec: Column = conversion.spec;
  if (spec.name === CURRENCY && cell !== '') return currencyIn(cell);
  if (spec.choices && cell !== '') {
    const choice = spec.choices.find((name) => headingKey(name) === headingKey(cell));
    const cause = `${quoted(cell)} is not a ${spec.label.toLowerCase()}.`;
    return choice ?? { cause, cure: `Write ${spec.choices.join(' or ')}.` };
  }
  return readConverted(cell, conversion, decimal);
}

/**
 * Each setting has a size of its own, so its cell decides its decimal mark. A rate never reaches a thousand. Lost load
 * is never a few dollars to three decimals, so in `10,000` and `10.000` the mark groups thousands.
 */
function decimalMarkOf(cell: string, conversion: Conversion): DecimalMark {
  const readsWith = (mark: DecimalMark): boolean => !Number.isNaN(parseNumber(cell, mark));
  if (!readsWith('.') || !readsWith(',')) return readsWith(',') ? ',' : '.';
  const isInThousands = conversion.spec.name === LOST_LOAD && conversion.factor <= 1;
  return cell.includes(',') === isInThousands ? '.' : ',';
}

export function readSettings(entries: Entry[], { problems, notes }: Findings, sources: Sources): ReadSettings {
  const source = sources.settings;
  const matcher = (source?.matchers ?? MATCHERS).setting;
  // A stored table has decimal points, but one that was edited may have a comma typed into it.
  const chosenMark = (cell: string): DecimalMark | undefined =>
    source?.stored && cell.includes(',') ? undefined : source?.decimal;
  const given = new Map<string, Value>();
  const rows: string[][] = [];
  const conversions: Conversion[] = [];
  const nameOf = (entry: Entry): string => matcher.match(entry.text('setting'))?.spec.name ?? entry.text('setting');
  const wanted = entries.filter((entry) => nameOf(entry) && !matcher.ignores(entry.text('setting')));
  for (const entry of distinct(wanted, 'setting', nameOf, problems)) {
    const name = entry.text('setting');
    const match = matcher.match(name);
    if (!match) {
      const cure = new NameIndex(SETTINGS.map((one) => one.name)).suggest(name);
      problems.add(entry.problem('setting', `${quoted(name)} is not a setting.`, cure));
      continue;
    }
    const { spec } = match;
    const conversion = conversionOf(match, entry.text('unit'));
    const cell = entry.text('value');
    const value =
      'cause' in conversion
        ? conversion
        : valueIn(cell, conversion, chosenMark(cell) ?? decimalMarkOf(cell, conversion));
    if (typeof value === 'object') problems.add(entry.problem('value', `For ${spec.name}: ${value.cause}`, value.cure));
    else {
      given.set(spec.name, value);
      rows.push([spec.name, writeCell(value, spec)]);
      conversions.push(conversion as Conversion);
    }
  }

  notes.push(...conversionNotes(source?.table.file ?? '', conversions));
  if (sources.hours && given.get(LOST_LOAD) === undefined)
    notes.push(
      info(
        `With no ${LOST_LOAD}, unserved demand is assumed to cost ${SETTING_COLUMNS.lostLoadUsdPerMwh.blank.toLocaleString('en-US')} per MWh.`,
      ),
    );
  const unsaid = sources.hours ? [...RARELY_SET, RESERVE_MARGIN] : RARELY_SET;
  const absent = SETTINGS.filter(({ name }) => !unsaid.includes(name) && given.get(name) === undefined);
  const defaults = absent.map(({ name, blank }) => `${name} ${blank}`);
  if (absent.length > 0)
    notes.push(info(`Settings that are not given take the dissertation's values: ${listed(defaults)}.`));
  const settings = rowOf(SETTING_COLUMNS, ({ name }) => given.get(name));
  return { settings, rows, conversions, currency: given.get(CURRENCY) as string | undefined };
}

/** The settings with the currency that the tables turned out to be in. */
export function withCurrency(read: ReadSettings, currency: string): ReadSettings {
  if (currency === read.settings.currency) return read;
  const rows = [...read.rows.filter(([name]) => name !== CURRENCY), [CURRENCY, currency]];
  return { ...read, settings: { ...read.settings, currency }, rows };
}
