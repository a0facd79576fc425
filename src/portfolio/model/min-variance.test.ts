import { greatest, least, mean, sum } from 'd3-array';
import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { Solver, withSession } from '../../solver/solver';
import { replaceSquares } from '../../solver/tangents';
import { fitHistory, fitOf } from '../fit';
import { denseWeights } from '../holdings';
import { madeUpMarket, problemOf, smallEstimates } from '../markets.testing';
import { dot } from '../vectors';
import { allocate } from './allocate';
import { withOptimiser } from './optimiser';
import { LP_OPTIONS } from './reach';
import { shrunkCovariance } from './shrinkage';

const solver = await Solver.load();
const problemOn = (sample, limits = {}) => ({ ...problemOf(fitHistory(sample), 'min-variance', limits), sample });
const solve = (problem, minReturn = -1) =>
  withOptimiser(solver, problem, (optimiser) => allocate(optimiser, { epsilon: 0, minReturn }));
const covarianceOf = (history) => shrunkCovariance(history, fitHistory(history).estimates);
const near = (values, digits = 10) => values.map((value) => expect.closeTo(value, digits));

function writtenOut({ deviations, scale, own }) {
  const d = new Matrix(deviations.map((row) => [...row]));
  return d.transpose().mmul(d).mul(scale).add(Matrix.diag(own));
}

describe('a case worked by hand', () => {
  // In per cent, the means are 2 and 1, and the deviations (3, 1), (−3, −1), (1, −1), (−1, 1).
  // S = [5 1; 1 1] and v = 3, so d² = 4 + 1 + 1 + 4 = 10. Each ‖ddᵀ − S‖² is 16 + 4 + 4, so b² = 96 / 16 = 6.
  // δ = 0.6, and Σ = 0.4 S + 1.8 I = [3.8 0.4; 0.4 2.2].
  const history = {
    ...madeUpMarket(2, 4, 1),
    returns: [Float64Array.of(0.05, -0.01, 0.03, 0.01), Float64Array.of(0.02, 0, 0, 0.02)],
  };

  test('shrinks by 0.6', () => {
    const covariance = covarianceOf(history);
    expect(covariance.shrinkage).toBeCloseTo(0.6, 12);
    expect(writtenOut(covariance).mul(1e4).to1DArray()).toEqual(near([3.8, 0.4, 0.4, 2.2]));
  });

  test('holds (2.2 − 0.4) / (3.8 + 2.2 − 0.8) of the first asset', () => {
    const result = solve(problemOn(history));
    expect(denseWeights(result.holdings, 2)).toEqual(near([9 / 26, 17 / 26]));
    expect(result.worstCaseVariance * 1e4).toBeCloseTo((3.8 * 2.2 - 0.16) / 5.2, 10);
    expect(result.worstCaseReturn).toBeCloseTo(result.nominalReturn, 12);
  });

  test('meets w and the limits, or says what can be reached', () => {
    expect(denseWeights(solve(problemOn(history), 0.018).holdings, 2)).toEqual(near([0.8, 0.2]));
    expect(denseWeights(solve(problemOn(history, { maxWeight: 0.6 })).holdings, 2)).toEqual(near([0.4, 0.6]));
    expect(solve(problemOn(history), 0.03)).toEqual({ status: 'infeasible', maxReturn: expect.closeTo(0.02, 10) });
  });
});

const seeds = fc.integer({ min: 1, max: 1e6 });

test("the shrinkage is the paper's, with more assets than periods or fewer", () => {
  const matches = (count, periods, seed) => {
    const history = madeUpMarket(count, periods, seed);
    const d = new Matrix(history.returns.map((series) => [...series])).center('row');
    const s = d.mmul(d.transpose()).div(periods);
    const target = Matrix.eye(count).mul(s.trace() / count);
    let noise = 0;
    for (let t = 0; t < periods; t++) {
      const column = d.getColumnVector(t);
      noise += column.mmul(column.transpose()).sub(s).norm() ** 2 / periods ** 2;
    }
    const shrinkage = Math.min(1, noise / Matrix.sub(s, target).norm() ** 2);
    const expected = s.mul(1 - shrinkage).add(target.mul(shrinkage));
    expect(writtenOut(covarianceOf(history)).sub(expected).norm()).toBeLessThan(1e-13);
  };
  const sizes = [fc.integer({ min: 2, max: 20 }), fc.integer({ min: 4, max: 20 })];
  fc.assert(fc.property(...sizes, seeds, matches), { seed: 1, numRuns: 40 });
});

/** The optimum of the exported program, by the simplex method on tangents. */
function exportedOptimum(problem, minReturn) {
  const { program } = withOptimiser(solver, problem, (optimiser) => optimiser.formulate({ epsilon: 0, minReturn }));
  const tangents = replaceSquares(program);
  return withSession(solver.open(program, { options: LP_OPTIONS }), (session) => {
    while (session.solve(20) === 'optimal') {
      const cuts = tangents(session.solution().values);
      if (cuts.length === 0) return session.objective() * problem.fit.estimates.marketSd ** 2;
      for (const { terms, bounds } of cuts) session.addRow(terms, bounds);
    }
    return undefined;
  });
}

test('under any limits the optimum is that of the exported program', () => {
  const current = ['S0', 'S1', 'S2', 'S3'].map((asset) => ({ asset, weight: 0.25 }));
  const limits = fc.record(
    {
      maxWeight: fc.constantFrom(0.15, 0.3),
      groups: fc.constant([{ name: 'G', assets: ['S0', 'S4', 'S5'], min: 0.3, max: 0.4 }]),
      turnover: fc.constant({ max: 1, current }),
    },
    { requiredKeys: [] },
  );
  const matches = (seed, frequency, chosen, monthly) => {
    const problem = problemOn(madeUpMarket(12, 10 + (seed % 10), seed, frequency), chosen);
    const minReturn = frequency === 'daily' ? monthly / 21 : monthly;
    const [result, expected] = [solve(problem, minReturn), exportedOptimum(problem, minReturn)];
    expect(result.status).toBe(expected === undefined ? 'infeasible' : 'optimal');
    if (expected !== undefined) expect(result.worstCaseVariance / expected).toBeCloseTo(1, 5);
  };
  const frequencies = fc.constantFrom('monthly', 'daily');
  fc.assert(fc.property(seeds, frequencies, limits, fc.constantFrom(-1, 0.01, 0.03), matches), {
    seed: 2,
    numRuns: 30,
  });
});

test('with many assets, no asset lowers the variance at the margin', () => {
  const history = madeUpMarket(300, 60, 3);
  const { holdings, worstCaseVariance } = solve(problemOn(history));
  const margins = writtenOut(covarianceOf(history)).mmul(Matrix.columnVector(denseWeights(holdings, 300)));
  expect(margins.min() / worstCaseVariance).toBeCloseTo(1, 6);
});

test('with a largest weight, where a warm LP ends without a status, the answer is still proven', () => {
  const history = madeUpMarket(430, 119, 1);
  const problem = problemOn(history, { maxWeight: 0.01 });
  const { holdings, worstCaseVariance, nominalReturn } = solve(problem, 0.01);
  expect(nominalReturn).toBeCloseTo(0.01, 9);
  const { deviations, scale, own } = covarianceOf(history);
  const x = denseWeights(holdings, 430);
  const moves = deviations.map((d) => dot(d, x));
  const margins = x.map((weight, i) => own[i] * weight + scale * sum(deviations, (d, t) => d[i] * moves[t]));
  // At the optimum the weights inside their bounds have margins on one line a + λμ, with λ ≥ 0 the price of w.
  // With that price, the steepest allowed weights are 1% in each of the 100 lowest.
  const mu = problem.fit.mean;
  const inside = holdings.filter(({ weight }) => weight > 1e-4 && weight < 0.0099).map(({ asset }) => asset);
  const [low, high] = [least(inside, (i) => mu[i]), greatest(inside, (i) => mu[i])];
  const price = (margins[high] - margins[low]) / (mu[high] - mu[low]);
  const priced = margins.map((margin, i) => margin - price * (mu[i] - 0.01)).sort((a, b) => a - b);
  expect(price).toBeGreaterThan(0);
  expect(mean(priced.slice(0, 100)) / worstCaseVariance).toBeCloseTo(1, 6);
});

test('one asset, twins and riskless assets are solved', () => {
  const history = madeUpMarket(3, 40, 4);
  const [first, second] = history.returns;
  const cash = new Float64Array(40).fill(0.001);
  const weightsWith = (...returns) => {
    const assets = history.assets.slice(0, returns.length);
    return denseWeights(solve(problemOn({ ...history, assets, returns })).holdings, returns.length);
  };
  expect(weightsWith(first)).toEqual([1]);
  expect(weightsWith(cash)).toEqual([1]);
  const twins = weightsWith(first, first, second);
  expect(twins[0]).toBeCloseTo(twins[1], 8);
  expect(weightsWith(first, second, cash)[2]).toBeGreaterThan(0.7);
});

test('a young asset keeps its variance and its tie to the market', () => {
  const whole = madeUpMarket(4, 3000, 5);
  const young = whole.returns[0].map((value, t) => (t < 1500 ? Number.NaN : value));
  const estimates = fitHistory(whole).estimates;
  const expected = writtenOut(shrunkCovariance(whole, estimates));
  const found = writtenOut(shrunkCovariance({ ...whole, returns: whole.returns.with(0, young) }, estimates));
  for (const other of [0, 1, 2, 3])
    expect(Math.abs(found.get(0, other) / expected.get(0, other) - 1)).toBeLessThan(0.15);
});

test('estimates alone are refused', () => {
  const problem = problemOf(fitOf(smallEstimates([[0, 1, 0.05]])), 'min-variance');
  expect(() => solve(problem)).toThrow(/table of estimates has none.*Load prices or returns/);
});
