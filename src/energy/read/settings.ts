import { type Fault, readCell, type Value, writeCell } from '../../tables/cells';
import { distinct, type Entry } from '../../tables/entry';
import { type Findings, info } from '../../tables/input';
import { headingKey, NameIndex } from '../../tables/names';
import type { DecimalMark } from '../../tables/overrides';
import { saysPercent } from '../../tables/units';
import { listed, quoted } from '../../tables/wording';
import type { Settings } from '../scenario';
import { type Column, rowOf } from '../schema/column';
import { SETTING_COLUMNS } from '../schema/settings';
import { SETTINGS } from '../schema/tables';
import { SETTING_MATCHER } from './recognise';

export interface ReadSettings {
  settings: Settings;
  /** The rows in standard form. */
  rows: string[][];
}

function valueIn(entry: Entry, spec: Column, decimal?: DecimalMark): Value | Fault {
  const cell = entry.text('value');
  if (spec.choices && cell !== '') {
    const choice = spec.choices.find((name) => headingKey(name) === headingKey(cell));
    const cause = `${quoted(cell)} is not a ${spec.label.toLowerCase()}.`;
    return choice ?? { cause, cure: `Write ${spec.choices.join(' or ')}.` };
  }
  // No setting reaches a thousand, so a comma can only be a decimal mark.
  const mark = decimal ?? (cell.includes(',') ? ',' : '.');
  return readCell(cell, spec, { decimal: mark, percent: saysPercent(entry.text('setting')) });
}

export function readSettings(entries: Entry[], { problems, notes }: Findings, decimal?: DecimalMark): ReadSettings {
  const given = new Map<Column, Value>();
  const nameOf = (entry: Entry): string => SETTING_MATCHER.exact(entry.text('setting'))?.name ?? entry.text('setting');
  for (const entry of distinct(entries.filter(nameOf), 'setting', nameOf, problems)) {
    const spec = SETTING_MATCHER.exact(entry.text('setting'));
    if (!spec) {
      const name = entry.text('setting');
      problems.add(
        entry.problem(
          'setting',
          `${quoted(name)} is not a setting.`,
          new NameIndex(SETTINGS.map((one) => one.name)).suggest(name),
        ),
      );
      continue;
    }
    const value = valueIn(entry, spec, decimal);
    if (typeof value === 'object') problems.add(entry.problem('value', `For ${spec.name}: ${value.cause}`, value.cure));
    else given.set(spec, value);
  }

  const absent = SETTINGS.slice(0, 4).filter((spec) => given.get(spec) === undefined);
  const defaults = absent.map(({ name, blank }) => `${name} ${blank}`);
  if (absent.length > 0)
    notes.push(info(`Settings that are not given take the dissertation's values: ${listed(defaults)}.`));
  const byName = new Map([...given].map(([{ name }, value]) => [name, value]));
  return {
    settings: rowOf(SETTING_COLUMNS, ({ name }) => byName.get(name)),
    rows: [...given].map(([spec, value]) => [spec.name, writeCell(value, spec)]),
  };
}
