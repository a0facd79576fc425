import { expect, test } from 'vitest';
import { refusal, textFile } from '../../tables/files.testing';
import { readPortfolioFiles } from '.';
import { readEstimates } from './estimates-table';

const HEADER = 'asset,alpha,beta,residual_sd,market_mean,market_sd,periods,periods_per_year';
const OAK = 'Oak,0.002,1.1,0.05,0.01,0.04,60,12';
const ELM = 'Elm,-0.001,0.8,0.06,0.01,0.04,60,12';
const ESTIMATES = {
  assets: ['Oak', 'Elm'],
  alpha: [0.002, -0.001],
  beta: [1.1, 0.8],
  residualSd: [0.05, 0.06],
  marketMean: 0.01,
  marketSd: 0.04,
  periods: 60,
  periodsPerYear: 12,
};

test('a clean table is read without the general reader', () => {
  expect(readEstimates(textFile('e.csv', HEADER, OAK, ELM))).toEqual({
    kind: 'estimates',
    estimates: ESTIMATES,
    notes: [],
  });
});

test.each([
  [
    'a spreadsheet',
    [
      'My fit',
      'Beta;Ticker;Alpha (%);Residual SD;Market mean;Market SD;Periods;Periods per year',
      '1,1;Oak;0,2;5%;1%;4%;60;12',
      '0,8;Elm;-0,1;6%;;;;',
    ],
  ],
  ['pandas', [HEADER.replace('asset', ''), OAK, ELM]],
])('a table from %s gives the same', async (_, lines) => {
  expect(await readPortfolioFiles([textFile('e.csv', ...lines)])).toMatchObject({ estimates: ESTIMATES });
});

test.each([
  [[HEADER, OAK, ELM.replace('0.04', '0.05')], /row 3, column market_sd: 0.05 differs from 0.04 in row 2/],
  [[HEADER, OAK, OAK], /row 3, column asset: Oak is given twice/],
  [[HEADER.replace('residual_sd', 'residul_sd'), OAK], /Did you mean residual_sd/],
  [['asset,alpha,beta,residual_sd', 'Oak,0,1,0.1'], /No row gives market_mean/],
  [
    [HEADER, 'Oak,0.002,,-0.05,0.01,0,2,12'],
    /column beta.*\n.*column residual_sd.*\n.*column market_sd.*\n.*column periods/,
  ],
])('%j is refused', async (lines, message) => {
  expect(await refusal(() => readPortfolioFiles([textFile('e.csv', ...lines)]))).toMatch(message);
});
