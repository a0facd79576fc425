import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Solver } from '../../solver/solver';
import { fitHistory } from '../fit';
import { madeUpMarket } from '../markets.testing';
import { backtest } from './backtest';
import { compareWalkForward } from './comparison';
import { performanceOf } from './performance';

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
