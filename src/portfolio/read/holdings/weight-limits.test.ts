import { expect, test } from 'vitest';
import { refusal, textFile } from '../../../tables/files.testing';
import { readLimits } from './weight-limits';

const ASSETS = ['Oak', 'Elm', 'Pine', '__proto__'];

test('limits bound assets and groups, in any order and case', async () => {
  const file = textFile(
    'l.csv',
    'Ticker;Sector;Min;Max',
    ';Broadleaf;10%;0,6',
    'oak;Broadleaf;;25%',
    'Elm;broadleaf;;',
    '__proto__;;0,05;',
    'Pine;Conifer;;',
  );
  expect(await readLimits(file, ASSETS)).toEqual({
    assetBounds: [
      { asset: 'Oak', max: 0.25 },
      { asset: '__proto__', min: 0.05 },
    ],
    groups: [
      { name: 'Broadleaf', assets: ['Oak', 'Elm'], min: 0.1, max: 0.6 },
      { name: 'Conifer', assets: ['Pine'] },
    ],
  });
});

test.each([
  [['Pnie,,,0.2'], /row 2, column asset: "Pnie" is not among the assets. Did you mean "Pine"/],
  [['Oak,Trees,,', ',Tres,,0.5'], /row 3, column group.*Did you mean "Trees"/],
  [['Oak,,,20'], /Did you mean 20%/],
  [['Oak,,0.5,0.2'], /minimum, 0.5, is above the maximum, 0.2/],
  [['Oak,,,0.2', 'Oak,,,0.3'], /limit on Oak is given twice/],
  [[',,,0.2'], /names no asset and no group/],
])('the limits %j are refused', async (rows, message) => {
  expect(await refusal(() => readLimits(textFile('l.csv', 'asset,group,min,max', ...rows), ASSETS))).toMatch(message);
});

test('a limit under an unknown heading is never passed over', async () => {
  const file = textFile('l.csv', 'asset,min,at most', 'Oak,0.1,0.2');
  expect(await refusal(() => readLimits(file, ASSETS))).toContain('"at most" holds numbers and is not a known column');
});

test('the columns and the decimal mark of limits can be chosen', async () => {
  const file = textFile('l.csv', 'Grenzen', 'Papier;max;Höchstens', 'Oak;0,9;0,125');
  const overrides = { decimal: ',', columns: { asset: 'papier', max: 'Höchstens' } };
  expect((await readLimits(file, ASSETS, [], overrides)).assetBounds).toEqual([{ asset: 'Oak', max: 0.125 }]);
  expect(await refusal(() => readLimits(file, ASSETS, [], { columns: { max: 'Oben' } }))).toContain('"Oben"');
});
