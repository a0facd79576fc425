import { deviation, min } from 'd3-array';
import { average } from '../vectors';

export interface Performance {
  /** Per period. */
  mean: number;
  /** The sample standard deviation, per period. */
  sd: number;
  /** Compounded. */
  yearlyReturn: number;
  yearlyVolatility: number;
  /** Yearly; absent when the returns do not vary. */
  sharpe?: number;
  /** The deepest fall from a peak, as a negative fraction. */
  maxDrawdown: number;
  /** The value of 1 after each period. */
  growth: number[];
  drawdown: number[];
}

/** `riskFreeRate` is yearly; its share of each period is taken off the mean. */
export function performanceOf(returns: number[], periodsPerYear: number, riskFreeRate: number): Performance {
  const growth: number[] = [];
  const drawdown: number[] = [];
  let value = 1;
  let peak = 1;
  for (const rate of returns) {
    value *= Math.max(0, 1 + rate);
    peak = Math.max(peak, value);
    growth.push(value);
    drawdown.push(value / peak - 1);
  }
  const mean = average(returns);
  const sd = deviation(returns) ?? 0;
  const yearlyVolatility = sd * Math.sqrt(periodsPerYear);
  return {
    mean,
    sd,
    yearlyReturn: value ** (periodsPerYear / returns.length) - 1,
    yearlyVolatility,
    sharpe: sd > 1e-12 ? (mean * periodsPerYear - riskFreeRate) / yearlyVolatility : undefined,
    maxDrawdown: min(drawdown) ?? 0,
    growth,
    drawdown,
  };
}

/** Bought plus sold in a year, as a share of the portfolio, leaving out the first purchase. */
export const yearlyTurnover = (turnover: number[], periodsPerYear: number): number =>
  average(turnover.slice(1)) * periodsPerYear;
