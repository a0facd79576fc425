import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { fitHistory } from './fit';
import { madeUpMarket } from './markets.testing';

const history = (market, asset) => ({
  ...madeUpMarket(1, market.length, 1),
  market: Float64Array.from(market),
  returns: [Float64Array.from(asset)],
});

test('fits a hand-worked regression', () => {
  // 0.01 + 2 × market, plus residuals ±0.01 that are orthogonal to the market.
  const { estimates, mean } = fitHistory(history([-0.02, 0, 0.02, 0.04], [-0.02, 0, 0.04, 0.1]));
  expect(estimates.marketMean).toBeCloseTo(0.01, 12);
  expect(estimates.marketSd ** 2).toBeCloseTo(0.0005, 12);
  expect(estimates.beta[0]).toBeCloseTo(2, 12);
  expect(estimates.alpha[0]).toBeCloseTo(0.01, 12);
  expect(estimates.residualSd[0] ** 2).toBeCloseTo(0.0004 / 2, 12);
  expect(mean[0]).toBeCloseTo(0.03, 12);
});

test('factor loadings are least squares on returns less RF, and the mean stays the total return', () => {
  const data = madeUpMarket(3, 40, 2, 'monthly', 2);
  const riskFree = data.market.map((_, t) => 0.001 + 0.0001 * t);
  const fit = fitHistory({ ...data, factors: { ...data.factors, riskFree } });
  const design = new Matrix(data.dates.map((_, t) => [1, ...data.factors.returns.map((factor) => factor[t])]));
  data.returns.forEach((returns, i) => {
    const expected = solve(design, Matrix.columnVector([...returns].map((r, t) => r - riskFree[t]))).to1DArray();
    const got = [fit.factors.alpha[i], ...fit.factors.loadings.map((row) => row[i])];
    expect(got).toEqual(expected.map((value) => expect.closeTo(value, 10)));
    expect(fit.mean[i]).toBeCloseTo(returns.reduce((a, b) => a + b) / 40, 12);
  });
});

test('refuses a flat market, a repeated factor and too few periods', () => {
  expect(() => fitHistory(history([0.01, 0.01, 0.01], [0, 0.1, 0.2]))).toThrow(/Market: .*flat/);
  const data = madeUpMarket(2, 20, 3);
  const factors = { names: ['One', 'Twice'], returns: [data.market, data.market.map((r) => 2 * r)] };
  expect(() => fitHistory({ ...data, factors })).toThrow(/Twice: .*repeats other factors/);
  expect(() => fitHistory(madeUpMarket(2, 4, 3, 'monthly', 2))).toThrow(/at least 5 periods/);
});
