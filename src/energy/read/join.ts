import { group } from 'd3-array';
import { tidied } from '../../tables/dimensions';
import type { Entry } from '../../tables/entry';
import { type Findings, type Problems, warning } from '../../tables/input';
import { nameKey } from '../../tables/names';
import type { Records } from '../../tables/records';
import { listed } from '../../tables/wording';
import { columnsOf } from '../schema/tables';
import type { Parameter } from './parameters';

const technologyOf = (entry: Entry): string => nameKey(entry.text('technology'));

const valueKey = ({ entry, conversion }: Parameter): string => `${technologyOf(entry)}\n${conversion.spec.name}`;

/** Empties what the parameters give anew, in all years, so that an upload replaces the open scenario's values. */
export function clearReplaced({ entries }: Records, parameters: Parameter[]): void {
  const byTechnology = group(
    parameters,
    ({ entry }) => technologyOf(entry),
    ({ conversion }) => conversion.spec.name,
  );
  for (const entry of entries)
    for (const column of byTechnology.get(technologyOf(entry))?.keys() ?? []) entry.set(column, undefined);
}

/** Of a value that cannot change with the years, the earliest is kept. */
export function earliestOf(parameters: Parameter[], { notes }: Findings): Parameter[] {
  const changing: string[] = [];
  const kept = [...group(parameters, valueKey).values()].flatMap((own) => {
    const yearOf = ({ entry }: Parameter): number => entry.number('year') ?? 0;
    const [first] = own.toSorted((a, b) => yearOf(a) - yearOf(b));
    const { name } = first.conversion.spec;
    if (own.some((other) => yearOf(other) > yearOf(first) && other.entry.value(name) !== first.entry.value(name)))
      changing.push(`${name} of ${first.entry.text('technology')}`);
    return [first, ...own.filter((other) => other !== first && yearOf(other) === yearOf(first))];
  });
  if (changing.length > 0)
    notes.push(warning(`These cannot change from year to year, so the earliest value holds: ${listed(changing, 20)}.`));
  return kept;
}

/** A table with the parameters put into its rows, and new rows for those that have none. */
export function joined(
  name: 'technologies' | 'technology_years',
  records: Records | undefined,
  parameters: Parameter[],
  problems: Problems,
): Records | undefined {
  if (parameters.length === 0) return records;
  const keyOf = (entry: Entry): string =>
    `${technologyOf(entry)}\n${name === 'technologies' ? '' : entry.text('year')}`;
  const entries = [...(records?.entries ?? [])];
  const byKey = new Map(entries.map((entry) => [keyOf(entry), entry]));
  for (const { entry, conversion } of parameters) {
    const column = conversion.spec.name;
    const row = byKey.get(keyOf(entry));
    if (!row) {
      entries.push(entry);
      byKey.set(keyOf(entry), entry);
    } else if (row.value(column) === undefined) row.adopt(column, entry);
    else if (row.value(column) !== entry.value(column)) {
      const other = row.problem(column, '', '');
      const cause = `${column} of ${entry.text('technology')} is given twice, here and in ${other.file}, ${other.place}.`;
      problems.add(entry.problem(column, cause, 'Keep one of them.'));
    }
  }
  const conversions = [...(records?.conversions ?? []), ...new Set(parameters.map(({ conversion }) => conversion))];
  const given = new Set(['technology', 'year', ...conversions.map(({ spec }) => spec.name)]);
  const specs = columnsOf(name).filter((column) => given.has(column.name));
  return { file: records?.file ?? parameters[0].file, specs, conversions, entries };
}

/** Turns a cost that was given as a percentage of another into money, by the same row or by the only value there is. */
export function settleShares(entries: Entry[], problems: Problems): void {
  if (entries.every(({ shares }) => shares.length === 0)) return;
  for (const own of group(entries, technologyOf).values()) {
    for (const entry of own) {
      for (const { name, shareOf = '' } of entry.shares) {
        const others = new Set(own.flatMap((other) => other.number(shareOf) ?? []));
        const base = entry.number(shareOf) ?? (others.size === 1 ? [...others][0] : undefined);
        if (base !== undefined) entry.set(name, tidied(base * (entry.number(name) ?? 0)));
        else {
          const cause = `${name} of ${entry.text('technology')} is a percentage of ${shareOf}, which is not given for the same year.`;
          problems.add(entry.problem(name, cause, 'Give both for each year, or give this cost in money.'));
        }
      }
    }
  }
}
