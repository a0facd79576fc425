import { sum } from 'd3-array';
import { distinct, type Entry, knownName } from '../../../tables/entry';
import { HeadingMatcher } from '../../../tables/headings';
import { type InputFile, type Note, Problems } from '../../../tables/input';
import { NameIndex, nameKey } from '../../../tables/names';
import { readSmallTable } from '../../../tables/small-table';
import { ASSET_COLUMN } from '../vocabulary';

interface Bounds {
  min?: number;
  max?: number;
}

export interface WeightLimits {
  assetBounds: ({ asset: string } & Bounds)[];
  groups: ({ name: string; assets: string[] } & Bounds)[];
}

export interface Position {
  asset: string;
  shares?: number;
  weight?: number;
  price?: number;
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

const HOLDINGS = new HeadingMatcher([
  { ...ASSET_COLUMN, required: true },
  {
    name: 'shares',
    label: 'Number of shares',
    type: 'number',
    aliases: ['quantity', 'qty', 'units', 'position', 'shares held'],
  },
  {
    name: 'weight',
    label: 'Share of the portfolio',
    type: 'fraction',
    aliases: ['allocation', 'weights', 'current weight', '% of portfolio'],
  },
  {
    name: 'price',
    label: 'Price of a share',
    type: 'number',
    min: 1e-9,
    aliases: ['last price', 'last', 'close', 'current price', 'price usd', 'last price usd'],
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
export async function readLimits(file: InputFile, assets: string[], notes: Note[] = []): Promise<WeightLimits> {
  const problems = new Problems();
  const entries = await readSmallTable(
    file,
    { matcher: LIMITS, needed: ['min', 'max'], strict: true },
    { problems, notes },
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

/** Rounded weights may add up to a little more than everything. */
const LARGEST_TOTAL_WEIGHT = 1.02;

/** A holding that is not among `assets` keeps the name that the file gives it. */
export async function readHoldings(file: InputFile, assets: string[], notes: Note[] = []): Promise<Position[]> {
  const problems = new Problems();
  const columns = ['shares', 'weight', 'price'];
  const entries = await readSmallTable(file, { matcher: HOLDINGS, needed: columns }, { problems, notes });
  const names = new NameIndex(assets);
  const holdings = distinct(entries, 'asset', (entry) => entry.text('asset'), problems).map(
    (entry): Position => ({
      asset: names.find(entry.text('asset')) ?? entry.text('asset'),
      ...numbersOf(entry, columns),
    }),
  );
  const total = sum(holdings, ({ weight }) => weight);
  if (total > LARGEST_TOTAL_WEIGHT) {
    problems.add({
      file: file.name,
      place: 'column weight',
      cause: `The weights add up to ${Math.round(100 * total)}%.`,
      cure: 'Make them add up to 100% at most.',
    });
  }
  problems.throwIfAny();
  return holdings;
}
