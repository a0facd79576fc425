import { type Fault, readCell, type Value, writeCell } from '../../tables/cells';
import type { ColumnSpec } from '../../tables/column-spec';
import { distinct, type Entry } from '../../tables/entry';
import { type Findings, info } from '../../tables/input';
import { headingKey, NameIndex } from '../../tables/names';
import type { DecimalMark } from '../../tables/overrides';
import { saysPercent } from '../../tables/units';
import { listed, quoted } from '../../tables/wording';
import { COST_BASES, DEFAULT_SETTINGS, type Settings } from '../scenario';
import { SETTINGS } from './columns';
import { SETTING_MATCHER } from './recognise';

const FIELDS: Record<string, keyof Settings> = {
  transmission_loss: 'transmissionLoss',
  reserve_margin: 'reserveMargin',
  discount_rate: 'discountRate',
  cost_basis: 'costBasis',
};

export interface ReadSettings {
  settings: Settings;
  /** The rows in standard form. */
  rows: string[][];
}

function valueIn(entry: Entry, spec: ColumnSpec, decimal?: DecimalMark): Value | Fault {
  const cell = entry.text('value');
  if (spec.type === 'text') {
    const basis = COST_BASES.find((name) => headingKey(name) === headingKey(cell));
    return basis || cell === ''
      ? basis
      : { cause: `${quoted(cell)} is not a cost basis.`, cure: `Write ${COST_BASES.join(' or ')}.` };
  }
  // No setting reaches a thousand, so a comma can only be a decimal mark.
  const mark = decimal ?? (cell.includes(',') ? ',' : '.');
  return readCell(cell, spec, { decimal: mark, percent: saysPercent(entry.text('setting')) });
}

export function readSettings(entries: Entry[], { problems, notes }: Findings, decimal?: DecimalMark): ReadSettings {
  const given = new Map<ColumnSpec, Value>();
  const nameOf = (entry: Entry): string => SETTING_MATCHER.exact(entry.text('setting'))?.name ?? entry.text('setting');
  for (const entry of distinct(entries.filter(nameOf), 'setting', nameOf, problems)) {
    const spec = SETTING_MATCHER.exact(entry.text('setting'));
    if (!spec) {
      const name = entry.text('setting');
      problems.add(
        entry.problem('setting', `${quoted(name)} is not a setting.`, new NameIndex(Object.keys(FIELDS)).suggest(name)),
      );
      continue;
    }
    const value = valueIn(entry, spec, decimal);
    if (typeof value === 'object') problems.add(entry.problem('value', `For ${spec.name}: ${value.cause}`, value.cure));
    else given.set(spec, value);
  }

  const absent = SETTINGS.filter((spec) => given.get(spec) === undefined);
  const defaults = absent.map(({ name }) => `${name} ${DEFAULT_SETTINGS[FIELDS[name]]}`);
  if (absent.length > 0)
    notes.push(info(`Settings that are not given take the dissertation's values: ${listed(defaults)}.`));
  const values = SETTINGS.map((spec) => [FIELDS[spec.name], given.get(spec) ?? DEFAULT_SETTINGS[FIELDS[spec.name]]]);
  return {
    settings: Object.fromEntries(values),
    rows: [...given].map(([spec, value]) => [spec.name, writeCell(value, spec)]),
  };
}
