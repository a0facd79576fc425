import { expect, test } from 'vitest';
import { fitHistory } from '../../fit';
import { madeUpMarket, problemOf } from '../../markets.testing';
import { uncertaintyOf } from '../../model/uncertainty';
import { buildHistory } from '..';
import { monthly, readLines } from '../read.testing';

const near = (values) => values.map((value) => (Number.isNaN(value) ? value : expect.closeTo(value, 10)));
const own = { histories: 'own', minHistory: 3 };
const PRICES = monthly(
  'date,Old,Young,Gone,New',
  '10,,30,',
  '12,,30,',
  '9,100,33,',
  '9,110,24,',
  '18,88,,5',
  '9,132,,6',
);
const historyOf = async (lines, selection, overrides?) => buildHistory(await readLines(lines, overrides), selection);

test('a young asset costs the others nothing, and those too short or ended are named', async () => {
  const { assets, returns, notes, universe } = await historyOf(PRICES, own);
  expect(assets).toEqual(['Old', 'Young']);
  expect([...returns[0]]).toEqual(near([0.2, -0.25, 0, 1, -0.5]));
  expect([...returns[1]]).toEqual(near([Number.NaN, Number.NaN, 0.1, -0.2, 0.5]));
  expect(notes[0].text).toBe('Left out, with fewer than 3 returns: New (1).');
  expect(notes[1].text).toMatch(/ends early: Gone \(2020-04-01\)/);
  expect(universe.assets).toEqual(['Old', 'Young', 'Gone', 'New']);
  await expect(historyOf(PRICES, { histories: 'own' })).rejects.toThrow(/No asset has the 24 returns.*longest has 5/);
});

test('an index takes the assets present in each period', async () => {
  const byPrice = await historyOf(PRICES, own);
  expect([...byPrice.market]).toEqual(near([42 / 40 - 1, 0, 143 / 142 - 1, 106 / 119 - 1, 141 / 106 - 1]));
  expect(byPrice.universe.market[4]).toBeCloseTo(147 / 111 - 1, 10);
  const equal = await historyOf(PRICES, { ...own, index: 'equal' });
  expect([...equal.market]).toEqual(near([0.1, -0.075, (0.1 - 3 / 11) / 3, 0.4, 0]));
});

test('an asset with no values in the chosen dates is left out, not refused', async () => {
  const { assets, notes } = await historyOf(PRICES, { ...own, to: '2020-04' });
  expect(assets).toEqual(['Old', 'Gone']);
  expect(notes[0].text).toContain('New (0)');
});

test('high prices are warned of in the price-weighted index only', async () => {
  const lines = monthly('date,A,B,C', '900,50,50', '990,60,50', '900,45,55', '810,40,50');
  expect((await historyOf(lines, {})).dominantPrices).toEqual({ names: ['A'], share: expect.closeTo(0.9, 10) });
  expect((await historyOf(lines, { index: 'equal' })).notes).toEqual([]);
  expect((await historyOf(lines, { exclude: ['A'] })).notes).toEqual([]);
});

test("an asset is regressed on its own periods, and its mean is α + β m over the market's", async () => {
  const lines = monthly('date,A,M', ',0.1', ',0.05', '-0.01,-0.01', '0.01,0', '0.03,0.01');
  const { estimates, mean } = fitHistory(
    await historyOf(lines, { ...own, market: 'M' }, { kind: 'returns', unit: 'fraction' }),
  );
  expect([estimates.alpha[0], estimates.beta[0], estimates.marketMean, mean[0]]).toEqual(near([0.01, 2, 0.03, 0.07]));
});

test('with factors, its loadings are those of its own periods, and its mean takes the factor means of all', () => {
  const history = madeUpMarket(2, 40, 5, 'monthly', 1);
  const [whole, late] = [fitHistory(history).factors, fitHistory(history, 15).factors];
  history.returns[0].fill(Number.NaN, 0, 15);
  const { factors, mean } = fitHistory(history);
  expect(factors.loadings).toEqual([0, 1].map((k) => near([late.loadings[k][0], whole.loadings[k][1]])));
  expect(factors.residualSd[0]).toBeCloseTo(late.residualSd[0], 12);
  const explained = late.loadings[0][0] * whole.factorMean[0] + late.loadings[1][0] * whole.factorMean[1];
  expect(mean[0]).toBeCloseTo(late.alpha[0] + explained, 12);
});

test("Goldfarb and Iyengar's margin on a young asset's mean is that of its own number of returns", () => {
  const history = { ...madeUpMarket(1, 40, 5), minHistory: 24 };
  history.returns[0].fill(Number.NaN, 0, 15);
  const [whole, late] = [0, 15].map((start) => {
    const fit = fitHistory(history, start);
    return fit.mean[0] - uncertaintyOf(problemOf(fit, 'goldfarb-iyengar')).mean[0];
  });
  expect(whole).toBeCloseTo(late, 12);
});
