import { deviation, greatest, least, mean, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { Solver } from '../../solver/solver';
import { fitHistory } from '../fit';
import { madeUpMarket, problemOf } from '../markets.testing';
import { allocate } from '../model/allocate';
import { withOptimiser } from '../model/optimiser';
import { MODELS } from '../problem';
import { frontier } from './frontier';
import { withHeldOut } from './held-out';
import { heldOutWarnings } from './held-out-warnings';
import { blocksOf } from './periods';
import { historicalVolatility, placeOf } from './place';
import { largestNearLowest, suggestEpsilon, suggestReachableEpsilon } from './suggest';

const solver = await Solver.load();
const settingsOf = (model = 'robust', limits = {}) => ({ model, confidence: 0.95, limits });
const measure = (history, epsilon, minReturn, settings = settingsOf()) =>
  withHeldOut(solver, history, settings, (study) => study.measure({ epsilon, minReturn }));
const near = (values) => values.map((value) => expect.closeTo(value, 8));

describe('held-out returns', () => {
  const history = madeUpMarket(8, 42, 7);
  const edges = [0, 9, 18, 26, 34, 42];

  /** In each block, the returns of the one asset that `pick` takes from the other blocks. */
  const ofOneAsset = (pick) =>
    range(5).flatMap((block) => {
      const others = (series) => [...series].filter((_, t) => t < edges[block] || t >= edges[block + 1]);
      return [...pick(others).subarray(edges[block], edges[block + 1])];
    });

  test('the first T mod 5 blocks are one longer', () => {
    expect(blocksOf(42)).toEqual(range(5).map((block) => ({ start: edges[block], end: edges[block + 1] })));
  });

  test('at ε = 0 they are those of the lowest beta in the other blocks', () => {
    const steep = { ...history, returns: history.returns.map((r) => r.map((value, t) => value + history.market[t])) };
    const expected = ofOneAsset((others) => {
      const market = others(steep.market);
      return least(steep.returns, (series) => mean(others(series), (value, t) => value * (market[t] - mean(market))));
    });
    const risk = measure(steep, 0, -1);
    expect(risk.returns).toEqual(near(expected));
    expect(risk.volatility).toBeCloseTo(deviation(expected), 9);
    // The 5% point of 42 returns is 2.05 steps from the lowest, and the worst 5% are three of them.
    const sorted = expected.toSorted((a, b) => a - b);
    expect(risk.valueAtRisk).toBeCloseTo(-(0.95 * sorted[2] + 0.05 * sorted[3]), 9);
    expect(risk.conditionalValueAtRisk).toBeCloseTo(-mean(sorted.slice(0, 3)), 9);
  });

  test('with w out of reach they are those of the highest mean in the other blocks', () => {
    const expected = ofOneAsset((others) => greatest(history.returns, (series) => mean(others(series))));
    expect(measure(history, 0, 0.9)).toMatchObject({ returns: near(expected), blocksOutOfReach: 5 });
  });

  test.each(MODELS)("%s: a block's weights do not depend on that block", (model) => {
    const withFactors = madeUpMarket(8, 42, 7, 'monthly', 1);
    const doubled = withFactors.returns.map((series) => series.map((value, t) => (t < 9 ? 2 * value : value)));
    const settings = settingsOf(model, { maxWeight: 0.4 });
    const before = measure(withFactors, 0.002, -1, settings).returns.slice(0, 9);
    const after = measure({ ...withFactors, returns: doubled }, 0.002, -1, settings).returns.slice(0, 9);
    expect(after).toEqual(near(before.map((value) => 2 * value)));
  });

  test('a young asset is cash before its first return, and is left out of a fit that has too little of it', () => {
    // The young asset has the lowest beta. Only the fits without block 1 or 2 keep 20 of its 24 returns.
    const { market } = history;
    const young = market.map((value, t) => (t < 18 ? Number.NaN : 0.1 * value));
    const two = { ...history, assets: ['Young', 'Old'], returns: [young, market], minHistory: 20 };
    const risk = measure(two, 0, -1);
    expect(risk.returns).toEqual(near([...market].fill(0, 0, 18)));
    expect(heldOutWarnings(risk)).toEqual([expect.stringContaining('On average 43% was in assets with no return')]);
    expect(measure({ ...two, assets: ['Young'], returns: [young] }, 0, -1).reason).toContain(
      'No asset then has enough',
    );
  });

  test('a warm study gives what a fresh one does', () => {
    withHeldOut(solver, history, settingsOf(), (study) => {
      study.measure({ epsilon: 0.05, minReturn: 0.5 });
      expect(study.measure({ epsilon: 0.001, minReturn: 0 }).returns).toEqual(near(measure(history, 0.001, 0).returns));
    });
  });

  test.each([
    [4, 0, /4 returns are too few to cut into 5 blocks/],
    [6, 3, /too few to fit 4 factors/],
  ])('%i returns with %i more factors give a reason', (periods, factors, reason) => {
    expect(measure(madeUpMarket(3, periods, 1, 'monthly', factors), 0, -1)).toEqual({
      status: 'unmeasured',
      reason: expect.stringMatching(reason),
    });
  });
});

test('in the historical volatility, a missing return is cash', () => {
  const returns = [Float64Array.of(Number.NaN, 0.02, 0.04), Float64Array.of(0.02, 0.02, 0.02)];
  const halves = [0, 1].map((asset) => ({ asset, weight: 0.5 }));
  expect(historicalVolatility({ returns }, halves)).toBeCloseTo(0.01, 12);
});

describe('the suggested ε', () => {
  const history = madeUpMarket(20, 60, 2);
  const problem = problemOf(fitHistory(history));

  test('is the largest within 5% of the lowest, even past a rise', () => {
    const points = [1.2, 1, 1.08, 1.049, 1.051].map((volatility, epsilon) => ({ epsilon, volatility }));
    expect(largestNearLowest(points).epsilon).toBe(3);
  });

  test('comes from 20 values, each measured as it would be alone', () => {
    const { points, epsilon, chosen } = suggestEpsilon(solver, history, problem, -1);
    const epsilons = points.map((point) => point.epsilon);
    expect(epsilons).toHaveLength(20);
    expect([...epsilons.slice(0, 4), ...epsilons.slice(-2)]).toEqual([0, 0.0001, 0.00015, 0.00022, 0.068, 0.1]);
    expect(chosen.volatility).toBeCloseTo(measure(history, epsilon, -1).volatility, 9);
  });

  test('for a portfolio to buy is one at which w can be met', () => {
    const minReturn = Math.max(...problem.fit.mean) - 0.001;
    const statusAt = (epsilon) => withOptimiser(solver, problem, (o) => o.solve({ epsilon, minReturn }).status);
    const { epsilon, outOfReach } = suggestReachableEpsilon(solver, history, problem, minReturn);
    expect([statusAt(epsilon), statusAt(outOfReach)]).toEqual(['optimal', 'infeasible']);
  });
});

describe('return against risk', () => {
  const history = madeUpMarket(10, 80, 3);
  const problem = problemOf(fitHistory(history));

  test("each point's w gives its portfolio, and the curves end at the best asset", () => {
    const { chosen, minVariance, assets, measure, unsolved } = frontier(solver, problem, history, 0.001);
    expect([measure, unsolved, chosen.length, minVariance.length]).toEqual(['historical', 0, 21, 21]);
    for (const { minReturn, mean, volatility } of chosen) {
      const { holdings } = withOptimiser(solver, problem, (o) => allocate(o, { epsilon: 0.001, minReturn }));
      expect(Object.values(placeOf(problem.fit, history, holdings))).toEqual(near([mean, volatility]));
    }
    const best = greatest(history.returns, (series) => mean(series));
    expect(greatest(assets, (asset) => asset.mean).volatility).toBeCloseTo(deviation(best), 12);
    expect(minVariance.at(-1).mean).toBeCloseTo(mean(best), 5);
    expect(minVariance.at(-1).volatility).toBeCloseTo(deviation(best), 3);
  });

  test("without a history the risk is the model's, and there is no minimum variance", () => {
    const { assets, ...rest } = frontier(solver, problem, undefined, 0.001);
    const { beta, residualSd, marketSd } = problem.fit.estimates;
    expect(rest).toMatchObject({ measure: 'model', minVariance: [] });
    expect(assets[0].volatility).toBeCloseTo(Math.hypot(beta[0] * marketSd, residualSd[0]), 12);
  });
});
