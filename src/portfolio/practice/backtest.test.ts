import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Solver } from '../../solver/solver';
import { fitHistory } from '../fit';
import { madeUpMarket, problemOf } from '../markets.testing';
import { suggestEpsilon } from '../study/suggest';
import { backtest } from './backtest';
import { compareWalkForward, testSuggestion } from './comparison';
import { performanceOf } from './performance';
import { overallPrediction } from './predictions';

const solver = await Solver.load();
const settings = { window: 12, hold: 1, costBps: 0, minReturn: -1, confidence: 0.95, limits: {} };
const run = (history, strategy, changes = {}) =>
  backtest(solver, history, [strategy], { ...settings, ...changes }).tracks[0];
const near = (values) => values.map((value) => expect.closeTo(value, 10));

test('weights drift between trades, and costs fall on all that is traded', () => {
  const history = madeUpMarket(2, 15, 1);
  history.returns[0].set([0.5, 0, 0.1], 12);
  history.returns[1].set([-0.5, 0.4, 0.1], 12);
  // Halves drift to 3/4 and 1/4, then to 15/22 and 7/22, and are traded back: 8/22 in all.
  const track = run(history, { model: 'equal-weights' }, { hold: 2, costBps: 100 });
  expect(track.turnover).toEqual(near([1, 0, 8 / 22]));
  expect(track.returns).toEqual(near([-0.01, 0.1, 0.1 - 0.08 / 22]));
});

test('at ε = 0 it holds the lowest beta of each window; out of reach, the highest mean', () => {
  const history = madeUpMarket(5, 70, 12);
  const pick = (score) =>
    history.dates.slice(60).map((_, t) => {
      const scores = score(fitHistory(history, t, t + 60));
      return history.returns[scores.indexOf(Math.max(...scores))][t + 60];
    });
  const strategy = { model: 'robust', epsilon: 0 };
  expect(run(history, strategy, { window: 60 }).returns).toEqual(
    near(pick((fit) => fit.estimates.beta.map((beta) => -beta))),
  );
  const greedy = run(history, strategy, { window: 60, minReturn: 1 });
  expect(greedy.returns).toEqual(near(pick((fit) => fit.mean)));
  expect(greedy.outOfReach).toHaveLength(10);
});

test('changing later prices never changes earlier weights', () => {
  const strategies = [
    { model: 'robust', epsilon: 0.002 },
    { model: 'total-risk', epsilon: 0.001 },
    { model: 'goldfarb-iyengar', epsilon: 0 },
    { model: 'min-variance', epsilon: 0 },
  ];
  const property = fc.property(
    fc.nat(999),
    fc.integer({ min: 12, max: 18 }),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(1),
    (seed, from, hold, extra) => {
      const [history, future] = [seed, seed + 1].map((s) => madeUpMarket(5, 20, s, 'monthly', extra));
      const splice = (series, other) => series.map((value, t) => (t < from ? value : other[t]));
      const changed = {
        ...history,
        market: splice(history.market, future.market),
        returns: history.returns.map((series, i) => splice(series, future.returns[i])),
        factors: history.factors && {
          ...history.factors,
          returns: history.factors.returns.map((f, k) => splice(f, future.factors.returns[k])),
        },
      };
      const weightsOf = (data) => {
        const held = [];
        backtest(
          solver,
          data,
          strategies,
          { ...settings, hold, minReturn: 0.01 },
          { onHoldings: (all) => held.push(all) },
        );
        return held;
      };
      // The weights held during period `from` itself were chosen before its returns were known.
      const known = from - 12 + 1;
      const [before, after] = [history, changed].map(weightsOf);
      expect(after.slice(0, known)).toEqual(before.slice(0, known));
      expect(after).not.toEqual(before);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 12 });
});

test('a turnover limit holds at every trade after the first', () => {
  const history = madeUpMarket(10, 40, 3);
  const strategy = { model: 'robust', epsilon: 0.001 };
  expect(Math.max(...run(history, strategy).turnover.slice(1))).toBeGreaterThan(0.3);
  const { turnover } = run(history, strategy, { limits: { turnover: { max: 0.1, current: [] } } });
  expect(Math.max(...turnover.slice(1))).toBeCloseTo(0.1, 6);
});

test('refuses a window that leaves nothing to test', () => {
  expect(() => run(madeUpMarket(2, 13, 1), { model: 'equal-weights' })).toThrow(/window of at most 11/);
});

test('the comparison takes its risk-free rate from the factor file unless given one', () => {
  const history = madeUpMarket(4, 20, 2, 'monthly', 1);
  history.factors.riskFree = new Float64Array(20).fill(0.002);
  const asked = { ...settings, model: 'robust', epsilon: 0.003, epsilons: [0.01] };
  const result = compareWalkForward(solver, history, asked);
  expect(result).toMatchObject({ riskFreeRate: expect.closeTo(0.024, 12), riskFreeSource: 'factor file' });
  expect(result.current.returns).toEqual(
    run(history, { model: 'robust', epsilon: 0.003 }).returns.map((r) => expect.closeTo(r, 4)),
  );
  expect(compareWalkForward(solver, history, { ...asked, riskFreeRate: 0 }).riskFreeRate).toBe(0);
});

test('performance figures match a hand-worked case', () => {
  expect(performanceOf([0.1, -0.2, 0.25], 3, 0.05)).toMatchObject({
    growth: near([1.1, 0.88, 1.1]),
    maxDrawdown: expect.closeTo(-0.2, 10),
    yearlyReturn: expect.closeTo(0.1, 10),
    sd: expect.closeTo(Math.sqrt(0.0525), 10),
    sharpe: expect.closeTo(0.1 / Math.sqrt(0.1575), 10),
  });
});

test('an asset is bought once it has enough history, and turns to cash when its prices end', () => {
  const history = { ...madeUpMarket(3, 16, 1), minHistory: 4 };
  const [old, young, gone] = history.returns;
  old.set([0.1, 0.1, 0, 0.3], 12);
  young.fill(Number.NaN, 0, 10).set([0.9, 0.9, 0, 0.1], 12);
  gone.fill(Number.NaN, 13).set([0.1], 12);
  // Old and Gone; the same, as Gone's end is not yet known; then Old and Young, which now has 4 returns.
  const track = run(history, { model: 'equal-weights' });
  expect(track.returns).toEqual(near([0.1, 0.05, 0, 0.2]));
  // Old has drifted to 11/21: sell 1/42 of it and Gone's 10/21, and buy 1/2.
  expect(track.turnover).toEqual(near([1, 0, 1, 0]));
  // Two assets cannot meet this cap, and there are never three.
  const capped = run(history, { model: 'robust', epsilon: 0 }, { limits: { maxWeight: 0.4 } });
  expect([capped.inCash, capped.returns]).toEqual([4, [0, 0, 0, 0]]);
});

test('later prices, listings and delistings change no earlier suggestion, prediction or weight', () => {
  const known = 3;
  const [history, changed] = [7, 7].map((seed) => ({ ...madeUpMarket(6, 26, seed), minHistory: 8 }));
  for (const { returns } of [history, changed]) returns[0].fill(Number.NaN, 0, 10);
  const from = 20 + known - 1;
  const future = madeUpMarket(6, 26, 8);
  changed.market.set(future.market.subarray(from), from);
  for (const [i, series] of changed.returns.entries())
    series.set(
      future.returns[i].subarray(from).map((r) => 3 * r),
      from,
    );
  changed.returns[1].fill(Number.NaN, from);
  const [before, after] = [history, changed].map((data) => {
    const held = [];
    const strategy = { model: 'robust', epsilon: 'auto', predicts: true };
    const [track] = backtest(
      solver,
      data,
      [strategy],
      { ...settings, window: 20 },
      { onHoldings: (all) => held.push(all) },
    ).tracks;
    expect(track.unsuggested).toBe(0);
    return held.map((weights, t) => [weights, track.epsilons[t], track.predictions[t]]);
  });
  expect(after.slice(0, known)).toEqual(before.slice(0, known));
  expect(after[known]).not.toEqual(before[known]);
});

test('the suggestion of a window is that of a history which ends there', () => {
  const history = madeUpMarket(6, 22, 3);
  const cut = (series) => series.slice(0, 20);
  const past = {
    ...history,
    dates: cut(history.dates),
    market: cut(history.market),
    returns: history.returns.map(cut),
  };
  const { epsilon, chosen } = suggestEpsilon(solver, past, problemOf(fitHistory(past)), -1);
  const tested = testSuggestion(solver, history, { ...settings, window: 20, model: 'robust', costBps: 50 });
  expect([tested.epsilons[0], tested.predictions[0].heldOut]).toEqual([epsilon, chosen.volatility]);
  expect(tested.yearlyCost).toBeCloseTo(12 * tested.turnover[1] * 0.005, 12);
});

test("with one asset, a window's historical and held-out predictions are its standard deviation", () => {
  const history = madeUpMarket(1, 14, 1);
  history.returns[0] = history.returns[0].map((_, t) => (t % 2 ? 0.02 : -0.02));
  const { current } = compareWalkForward(solver, history, {
    ...settings,
    model: 'min-variance',
    epsilon: 0,
    epsilons: [],
  });
  const sd = 0.02 * Math.sqrt(12 / 11);
  expect([current.predicted.historical, current.predicted.heldOut, current.predicted.model]).toEqual(
    near([sd, sd, 0.02]),
  );
});

test('predictions are joined by their root mean square', () => {
  expect(
    overallPrediction([
      { model: 1, historical: 2 },
      { model: 7, historical: 2, heldOut: 3 },
    ]),
  ).toEqual({ model: 5, historical: 2, heldOut: 3 });
});
