import { describe, expect, test } from 'vitest';
import { Solver } from '../../solver/solver';
import { fitHistory, fitOf } from '../fit';
import { madeUpMarket, problemOf, smallEstimates } from '../markets.testing';
import { withOptimiser } from '../model/optimiser';
import { candidates, readableSpread } from './candidates';
import { summarise } from './distribution';
import { evenEpsilons, largestUsefulEpsilon, spreadEpsilons } from './ranges';
import { exactMoments, simulate } from './simulate';
import { DEFAULT_SIMULATION } from './simulation-settings';
import { sweep } from './sweep';

const solver = await Solver.load();
const three = fitOf(
  smallEstimates([
    [0, 0.5, 0.05],
    [0.004, 0.8, 0.1],
    [0.005, 1.5, 0.08],
  ]),
);
const mixed = [
  { asset: 0, weight: 0.25 },
  { asset: 2, weight: 0.75 },
];

test('the menu changes where the closed form says, and ends where w goes out of reach', () => {
  // A second stock pays from k = 0.3 and a third from k = 1.7. Equal thirds reach w = 0.00005 until ε = 0.03685.
  const result = withOptimiser(solver, problemOf(three), (o) => sweep(o, evenEpsilons(0.1, 1000), 0.00005));
  expect(result.menu.slice(0, 3).map(({ epsilon, holdings }) => [epsilon, holdings.length])).toEqual([
    [0, 1],
    [0.0008, 2],
    [0.0043, 3],
  ]);
  expect(result.outOfReachFrom).toBe(0.0369);
  expect(result.path.at(-1).epsilon).toBe(0.0368);
});

test('the range of ε follows the market variance', () => {
  expect(largestUsefulEpsilon({ marketMean: 0.01, marketSd: 0.036 })).toBe(0.1);
  expect(largestUsefulEpsilon({ marketMean: 0, marketSd: 0.011 })).toBe(0.01);
  expect(largestUsefulEpsilon({ marketMean: 0, marketSd: 0.02 })).toBe(0.03);
  expect(spreadEpsilons(0.1, 5)).toEqual([0, 0.0001, 0.001, 0.01, 0.1]);
});

describe('simulation', () => {
  test('the exact moments are those worked by hand', () => {
    const own = (alpha, beta, sd) => sd ** 2 + 0.04 * alpha ** 2 + 0.04 * beta ** 2 * (0.0025 + 0.0001);
    const variance = 0.0025 * 1.25 ** 2 + 0.0625 * own(0, 0.5, 0.05) + 0.5625 * own(0.005, 1.5, 0.08);
    expect(exactMoments(three, mixed, 0.2)).toEqual({
      mean: expect.closeTo(0.01625, 12),
      sd: expect.closeTo(Math.sqrt(variance), 12),
    });
  });

  test.each([0, 2])('simulated moments agree with the exact ones, with %i further factors', (extra) => {
    const fit = fitHistory(madeUpMarket(40, 80, 7, 'monthly', extra));
    const portfolios = [mixed, fit.mean.map((_, asset) => ({ asset, weight: 1 / 40 }))];
    const scenarios = 200_000;
    const { distributions } = simulate(fit, portfolios, { ...DEFAULT_SIMULATION, scenarios, spread: 0.5 });
    portfolios.forEach((holdings, index) => {
      const exact = exactMoments(fit, holdings, 0.5);
      const error = exact.sd / Math.sqrt(scenarios);
      expect(Math.abs(distributions[index].mean - exact.mean)).toBeLessThan(4 * error);
      expect(Math.abs(distributions[index].sd - exact.sd)).toBeLessThan(4 * error);
    });
  });

  test('with one draw a stock, the mean moves from seed to seed by the spread of α and β', () => {
    const fit = fitOf(smallEstimates([[0.03, 0.4, 0.001]]));
    const errors = Array.from({ length: 300 }, (_, seed) => {
      const settings = { scenarios: 2000, spread: 0.2, seed, redraw: 'once' };
      return simulate(fit, [[{ asset: 0, weight: 1 }]], settings).distributions[0].mean - 0.034;
    });
    expect(Math.hypot(...errors) / Math.sqrt(300) / (0.2 * Math.hypot(0.03, 0.004))).toBeCloseTo(1, 0.6);
  });

  test('a portfolio meets the same scenarios alone, in company and across batches', () => {
    const settings = { ...DEFAULT_SIMULATION, scenarios: 1_000_000 };
    const other = [{ asset: 1, weight: 1 }];
    const figures = ({ mean, median, sd }) => [mean, median, sd];
    const together = simulate(three, [mixed, other, other, other, mixed], settings).distributions;
    const alone = simulate(three, [mixed], settings).distributions[0];
    expect(figures(together[0])).toEqual(figures(alone));
    expect(figures(together[4])).toEqual(figures(alone));
    expect(simulate(three, [mixed], { ...settings, seed: 2 }).distributions[0].mean).not.toBe(alone.mean);
  });

  test('summarises known values', () => {
    const values = Float64Array.from({ length: 101 }, (_, i) => (i === 0 ? -500 : 101 - i - 20));
    const { density, ...figures } = summarise(values, { from: -700, step: 2, count: 500 });
    expect(figures).toMatchObject({
      median: 30,
      lowerQuartile: 5,
      upperQuartile: 55,
      lowerWhisker: -19,
      upperWhisker: 80,
      valueAtRisk: 15,
    });
    expect(figures.conditionalValueAtRisk).toBeCloseTo((500 + 19 + 18 + 17 + 16 + 15) / 6, 9);
    expect(2 * density.reduce((a, b) => a + b)).toBeCloseTo(1, 3);
  });
});

test('candidates beat the benchmark on all three and are not beaten by one another', () => {
  const menu = [
    [1, 1, 5],
    [2, 2, 4],
    [3, 3, 3],
    [4, 4, 4.5],
    [9, 0.5, 1],
    [9, 9, 5],
  ].map(([mean, median, sd]) => ({ mean, median, sd }));
  expect(candidates(menu[0], menu)).toEqual([2, 3]);
  expect(candidates(menu[5], menu)).toEqual([]);
});

test('a readable spread keeps the first, the least risky and the last', () => {
  const menu = Array.from({ length: 64 }, (_, i) => ({ held: i + 1, sd: Math.abs(i - 50) }));
  expect(readableSpread(menu, 4)).toEqual([0, 6, 50, 63]);
});
