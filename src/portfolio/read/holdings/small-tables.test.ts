import { expect, test } from 'vitest';
import { refusal, textFile } from '../../../tables/files.testing';
import { readHoldings, readLimits } from './small-tables';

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

test("holdings are read from a broker's export", async () => {
  const file = textFile(
    'h.csv',
    'Account 12',
    'Name,Symbol,Quantity,Last Price,Weight (%)',
    'Oak Inc,OAK,"1,200",$10.50,60',
    'Elm plc,Elm,30,,40',
    'Total,,,,100',
  );
  expect(await readHoldings(file, ASSETS)).toEqual([
    { asset: 'Oak', shares: 1200, price: 10.5, weight: 0.6 },
    { asset: 'Elm', shares: 30, weight: 0.4 },
  ]);
});

test.each([
  [['asset,weight', 'Oak,0.7', 'Elm,0.7'], /add up to 140%/],
  [['asset,shares', 'Oak,-5'], /row 2, column shares: -5 is too small/],
  [['asset,colour', 'Oak,brown'], /No rows with shares or weight or price/],
])('the holdings %j are refused', async (lines, message) => {
  expect(await refusal(() => readHoldings(textFile('h.csv', ...lines), ASSETS))).toMatch(message);
});
