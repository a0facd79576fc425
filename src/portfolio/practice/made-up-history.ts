import { toCsv } from '../../tables/write';
import type { Estimates } from '../estimates';
import { normalStream } from '../study/draws';

export const MADE_UP_MARKET = 'Made-up market';

const DAY_MS = 86_400_000;

function dateOf(period: number, periodsPerYear: number): string {
  const monday = Date.UTC(2001, 0, 1);
  const dailyPerWeek = periodsPerYear > 360 ? 7 : 5;
  const perWeek = periodsPerYear > 100 ? dailyPerWeek : 1;
  const days = 7 * Math.floor(period / perWeek) + (period % perWeek);
  const time =
    periodsPerYear > 12 ? monday + days * DAY_MS : Date.UTC(2001, period * Math.round(12 / periodsPerYear), 0);
  return new Date(time).toISOString().slice(0, 10);
}

/** A CSV of prices drawn from the single-index model, each starting at 100. It doubles as a template. */
export function madeUpHistory(estimates: Estimates, periods = 180, seed = 1): string {
  const { assets, alpha, beta, residualSd, marketMean, marketSd, periodsPerYear } = estimates;
  const normal = normalStream(seed, 'history');
  let prices = [...assets, MADE_UP_MARKET].map(() => 100);
  const rows: (string | number)[][] = [];
  for (let period = 0; period <= periods; period++) {
    rows.push([dateOf(period, periodsPerYear), ...prices.map((price) => Number(price.toPrecision(7)))]);
    const market = marketMean + marketSd * normal();
    const returns = [...assets.map((_, i) => alpha[i] + beta[i] * market + residualSd[i] * normal()), market];
    // A normal draw can lose more than everything; a price cannot.
    prices = prices.map((price, i) => price * Math.max(1 + returns[i], 0.1));
  }
  const title = 'Made-up prices drawn from a table of estimates. They are not market data.';
  return `${title}\n${toCsv(['date', ...assets, MADE_UP_MARKET], rows)}`;
}
