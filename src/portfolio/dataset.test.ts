import { expect, test } from 'vitest';
import { textFile } from '../tables/files.testing';
import { problemFor } from './choices';
import { loadDataset } from './dataset';
import { fitHistory } from './fit';
import { smallEstimates } from './markets.testing';
import { MADE_UP_MARKET, madeUpHistory } from './practice/made-up-history';

const prices = textFile(
  'prices.csv',
  'date,A,B',
  '2020-01-31,10,40',
  '2020-02-29,11,38',
  '2020-03-31,9,41',
  '2020-04-30,20,30',
);
const load = (more) => loadDataset({ files: [prices], overrides: {}, selection: {}, ...more });
const choices = { model: 'robust', confidence: 0.95, maxTurnover: 0.2 };

test('current weights come from shares at the newest prices, or at those of the holdings file', async () => {
  const weights = async (...lines) =>
    problemFor(await load({ holdingsFile: textFile('held.csv', ...lines) }), choices).limits.turnover.current;
  expect(await weights('asset,shares', 'A,3', 'B,8')).toEqual([
    { asset: 'A', weight: 0.2 },
    { asset: 'B', weight: 0.8 },
  ]);
  expect(await weights('asset,shares,price', 'A,3,80', 'B,8,')).toEqual([
    { asset: 'A', weight: 0.5 },
    { asset: 'B', weight: 0.5 },
  ]);
  await expect(async () => problemFor(await load(), choices)).rejects.toThrow(
    'A turnover limit counts from current holdings',
  );
});

test('a guess about the holdings file is reported', async () => {
  const { notes, account } = await load({ holdingsFile: textFile('held.csv', 'asset\tshares', 'A\t1,234') });
  expect(account.positions[0].shares).toBe(1234);
  expect(notes).toContainEqual({ level: 'warning', text: expect.stringMatching(/held\.csv.*1,234/) });
});

test.each([365, 252, 52, 12, 4])(
  'a made-up history of %i periods a year reads back to its estimates',
  async (periodsPerYear) => {
    const estimates = {
      ...smallEstimates([
        [0, 0.5, 0.01],
        [0.001, -0.2, 0.02],
      ]),
      marketMean: 0.001,
      marketSd: 0.02,
      periodsPerYear,
    };
    const files = [textFile('made-up.csv', madeUpHistory(estimates, 600))];
    const fitted = fitHistory((await load({ files, selection: { market: MADE_UP_MARKET } })).history).estimates;
    expect(fitted).toMatchObject({ assets: ['A', 'B'], periods: 600, periodsPerYear });
    estimates.beta.forEach((beta, i) => {
      expect(Math.abs(fitted.beta[i] - beta)).toBeLessThan((4 * estimates.residualSd[i]) / 0.02 / Math.sqrt(600));
    });
  },
);

test('holdings outside the data are kept aside by name, and count in no weight', async () => {
  const dataset = await load({ holdingsFile: textFile('held.csv', 'asset,weight', 'A,0.1', 'Gold bars,0.5', 'b,0.4') });
  expect(dataset.account.aside).toEqual([{ asset: 'Gold bars', weight: 0.5 }]);
  expect(dataset.notes).toContainEqual({ level: 'warning', text: expect.stringMatching(/kept aside.*Gold bars/) });
  expect(problemFor(dataset, choices).limits.turnover.current).toEqual([
    { asset: 'A', weight: 0.2 },
    { asset: 'B', weight: 0.8 },
  ]);
});
