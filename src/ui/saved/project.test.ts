import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScenario } from '../../energy/read';
import { tablesInFolder } from '../../energy/read/from-folder.testing';
import { COST_COMPONENTS } from '../../energy/schema/costs';
import { readProjectFile, unknownPartsOf, writeProjectFile } from './project';

const VERSION_1 = readFileSync('src/ui/saved/version-1.ballast.json', 'utf8');
const migrated = () => JSON.parse(writeProjectFile(readProjectFile(VERSION_1, 'old.json')));
const reopen = (stored) => readProjectFile(JSON.stringify(stored), 'mine.json');

function* objectsIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return;
  if (!Array.isArray(value)) yield [value, path];
  for (const [key, part] of Object.entries(value)) yield* objectsIn(part, [...path, key]);
}

test('version 1 becomes version 2 with nothing lost, and stays the same from then on', () => {
  const saved = migrated();
  expect(saved).toMatchObject({ ...JSON.parse(VERSION_1), version: 2 });
  expect(JSON.parse(writeProjectFile(reopen(saved)))).toEqual(saved);
});

test('the cost components of a plan pinned in version 1 still add up to its cost', () => {
  const { plan } = migrated().energy.settings.pinned;
  expect(COST_COMPONENTS.reduce((total, part) => total + plan.worstCase[part], 0)).toBeCloseTo(plan.costUsd, 3);
});

test('a field that is not known is found in every object, and the file is refused', () => {
  const saved = migrated();
  // The corrections are keyed by file names, so any key is known there.
  const objects = [...objectsIn(saved)].filter(([, path]) => path.at(-1) !== 'overrides');
  expect(objects.length).toBeGreaterThan(30);
  for (const [object, path] of objects) {
    object.later = 1;
    expect(unknownPartsOf(saved)).toEqual([[...path, 'later'].join('.')]);
    expect(() => reopen(saved)).toThrow(/later.*would lose it/);
    delete object.later;
  }
});

test.each([
  ['energy.source', ({ energy }) => Object.assign(energy, { source: 'texas' })],
  ['energy.edited.example', ({ energy }) => Object.assign(energy.edited, { example: 'texas' })],
  ['portfolio.settings.tab', ({ portfolio }) => Object.assign(portfolio.settings, { tab: 'tax' })],
  ['energy.edited.tables.years.header', ({ energy }) => energy.edited.tables.years.header.push('tide_m')],
  ['energy.edited.tables.settings.rows', ({ energy }) => energy.edited.tables.settings.rows.push(['tide_m', '2'])],
])('a name that is not known is found in %s', (path, change) => {
  const saved = migrated();
  change(saved);
  expect(unknownPartsOf(saved)).toEqual([path]);
});

test('damage is not taken for something new, and does not hide it', () => {
  const saved = migrated();
  saved.portfolio.own.files = 'torn';
  expect(unknownPartsOf(saved)).toEqual([]);
  expect(() => reopen(saved)).toThrow(/portfolio\.own\.files.*damaged/);
  saved.energy.settings.later = true;
  expect(unknownPartsOf(saved)).toEqual(['energy.settings.later']);
});

test('all that the reader makes of a scenario is saved, with how its columns were written', async () => {
  const { tables, notes } = await readScenario(tablesInFolder('examples/island'));
  tables.years.written = { demand_mwh: { heading: 'Load', unit: 'TWh', factor: 1e6 } };
  const saved = migrated();
  saved.energy.own = { label: 'Mine', tables, notes };
  expect(reopen(saved).energy.own).toEqual(saved.energy.own);
});
