import { distinct, type Entry, knownName } from '../../../tables/entry';
import { HeadingMatcher } from '../../../tables/headings';
import { type InputFile, type Note, Problems } from '../../../tables/input';
import { NameIndex, nameKey } from '../../../tables/names';
import { readSmallTable } from '../../../tables/small-table';
import { ASSET_COLUMN } from '../vocabulary';
import type { LimitsOverrides } from './overrides';

interface Bounds {
  min?: number;
  max?: number;
}

export interface WeightLimits {
  assetBounds: ({ asset: string } & Bounds)[];
  groups: ({ name: string; assets: string[] } & Bounds)[];
}

const LIMITS = new HeadingMatcher([
  ASSET_COLUMN,
  {
    name: 'group',
    label: 'Group name',
    type: 'text',
    aliases: ['sector', 'industry', 'category', 'asset class', 'region', 'country'],
  },
  {
    name: 'min',
    label: 'Smallest weight',
    type: 'fraction',
    aliases: ['minimum', 'min weight', 'minimum weight', 'lower', 'lower bound', 'floor'],
  },
  {
    name: 'max',
    label: 'Largest weight',
    type: 'fraction',
    aliases: ['maximum', 'max weight', 'maximum weight', 'upper', 'upper bound', 'cap', 'limit'],
  },
]);

/** The numbers that a row gives, without the empty ones. */
function numbersOf(entry: Entry, names: string[]): Record<string, number> {
  const given = names.filter((name) => entry.value(name) !== undefined);
  return Object.fromEntries(given.map((name) => [name, Number(entry.value(name))]));
}

function boundsOf(entry: Entry, problems: Problems): Bounds {
  const bounds: Bounds = numbersOf(entry, ['min', 'max']);
  const { min = 0, max = 1 } = bounds;
  if (min > max)
    problems.add(
      entry.problem('min', `The minimum, ${min}, is above the maximum, ${max}.`, 'Swap them, or correct one.'),
    );
  return bounds;
}

/** A row with an asset puts it in the row's group and bounds it. A row with only a group bounds the group. Guesses add to `notes`. */
export async function readLimits(
  file: InputFile,
  assets: string[],
  notes: Note[] = [],
  overrides: LimitsOverrides = {},
): Promise<WeightLimits> {
  const problems = new Problems();
  const entries = await readSmallTable(
    file,
    { matcher: LIMITS, needed: ['min', 'max'], strict: true },
    { problems, notes },
    overrides,
  );
  const names = new NameIndex(assets);
  const assetOf = new Map(
    entries.map((entry) => [entry, knownName(entry, 'asset', names, 'the assets', problems) ?? '']),
  );
  const groups = new Map<string, WeightLimits['groups'][number]>();
  for (const entry of entries.filter((found) => found.value('asset') && found.value('group'))) {
    const name = entry.text('group');
    const group = groups.get(nameKey(name)) ?? { name, assets: [] };
    groups.set(nameKey(name), group);
    group.assets.push(assetOf.get(entry) ?? '');
  }

  const bounded = entries.filter((entry) => (entry.value('min') ?? entry.value('max')) !== undefined);
  const subjectOf = (entry: Entry): string =>
    entry.value('asset') ? entry.text('asset') : `the group ${entry.text('group')}`;
  const groupNames = new NameIndex([...groups.values()].map(({ name }) => name));
  const assetBounds: WeightLimits['assetBounds'] = [];
  for (const entry of distinct(bounded, 'asset', (found) => `The limit on ${subjectOf(found)}`, problems)) {
    const bounds = boundsOf(entry, problems);
    if (entry.value('asset')) assetBounds.push({ asset: assetOf.get(entry) ?? '', ...bounds });
    else if (!entry.value('group'))
      problems.add(entry.problem(undefined, 'The limit names no asset and no group.', 'Name one.'));
    else {
      const name = knownName(entry, 'group', groupNames, 'the groups that have assets', problems);
      Object.assign(groups.get(nameKey(name ?? '')) ?? {}, bounds);
    }
  }
  problems.throwIfAny();
  return {
    assetBounds,
    groups: [...groups.values()].map((group) => ({ ...group, assets: [...new Set(group.assets)] })),
  };
}
