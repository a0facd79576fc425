// Seeded, made-up files for the reading benchmark.

import { randomLcg } from 'd3-random';
import { COST_COLUMNS } from '../src/energy/schema/technologies';
import { dayNumber, isoDate } from '../src/tables/calendar';
import { textFile, workbookFile } from '../src/tables/files.testing';
import { indexes } from '../src/tables/grid';
import type { InputFile } from '../src/tables/input';

const MONTHS = 180;
const YEARS = indexes(28).map((at) => 2023 + at);

const dateOf = (period: number, frequency = 'monthly'): string =>
  isoDate(frequency === 'daily' ? dayNumber(2010, 1, 1 + period) : dayNumber(2010, 1 + period, 1));

const tickers = (assets: number): string[] => indexes(assets).map((asset) => `T${asset}`);

/** A row of prices for each period. */
function randomWalk(assets: number, periods: number): number[][] {
  const random = randomLcg(1);
  let prices = indexes(assets).map(() => 100);
  return indexes(periods).map(() => {
    prices = prices.map((price) => Math.round(1e4 * price * (0.98 + 0.04 * random())) / 1e4);
    return prices;
  });
}

export function widePrices(assets: number, periods: number, frequency: 'daily' | 'monthly'): InputFile[] {
  const rows = randomWalk(assets, periods).map((prices, period) => `${dateOf(period, frequency)},${prices}`);
  return [textFile('prices.csv', `Date,${tickers(assets)}`, rows.join('\n'))];
}

export function longPrices(assets: number): InputFile[] {
  const rows = randomWalk(assets, MONTHS).flatMap((prices, month) =>
    prices.map((price, asset) => `T${asset},${dateOf(month)},${price}`),
  );
  return [textFile('prices.csv', 'Ticker,Date,Close', rows.join('\n'))];
}

export function pricesByTicker(assets: number): InputFile[] {
  const walk = randomWalk(assets, MONTHS);
  return tickers(assets).map((ticker, asset) => {
    const rows = walk.map((prices, month) => `${dateOf(month)},${`${prices[asset]},`.repeat(5)}1000`);
    return textFile(`${ticker}.csv`, 'Date,Open,High,Low,Close,Adj Close,Volume', ...rows);
  });
}

export function priceWorkbook(assets: number): InputFile[] {
  const rows = randomWalk(assets, MONTHS).map((prices, month) => [new Date(dateOf(month)), ...prices]);
  return [workbookFile('prices.xlsx', { Prices: [['Date', ...tickers(assets)], ...rows] })];
}

export function scenario(technologyYears: number): InputFile[] {
  const random = randomLcg(2);
  const names = tickers(technologyYears / YEARS.length);
  const costs = names.flatMap((name) =>
    YEARS.map((year) => `${name},${year},${Object.values(COST_COLUMNS).map(() => random().toFixed(4))}`),
  );
  return [
    textFile(
      'technologies.csv',
      'technology,family,lifetime_years,capacity_factor',
      ...names.map((name, at) => `${name},F${at % 14},30,0.5`),
    ),
    textFile(
      'technology_years.csv',
      `technology,year,${Object.values(COST_COLUMNS).map(({ name }) => name)}`,
      costs.join('\n'),
    ),
    textFile('years.csv', 'year,demand_mwh', ...YEARS.map((year) => `${year},1000000`)),
  ];
}
