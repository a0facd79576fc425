import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { Solver, withSession } from '../../solver/solver';
import { fitHistory, fitOf } from '../fit';
import { denseWeights } from '../holdings';
import { madeUpMarket, problemOf, smallEstimates } from '../markets.testing';
import { allocate } from './allocate';
import { withOptimiser } from './optimiser';
import { printedTheorem } from './theorem.testing';
import { fQuantile } from './uncertainty';

const solver = await Solver.load();
const solve = (problem, epsilon, minReturn) =>
  withOptimiser(solver, problem, (o) => allocate(o, { epsilon, minReturn }));
const weights = (result, count = 3) => denseWeights(result.holdings, count);
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

/** μ = 0.005, 0.012, 0.02. */
const three = fitOf(
  smallEstimates([
    [0, 0.5, 0.05],
    [0.004, 0.8, 0.1],
    [0.005, 1.5, 0.08],
  ]),
);

/** The least value of `objective` over three weights on a grid. */
function bruteForce(objective, steps = 1000) {
  let best = Infinity;
  for (let a = 0; a <= steps; a++) {
    for (let b = 0; a + b <= steps; b++)
      best = Math.min(best, objective([a / steps, b / steps, (steps - a - b) / steps]));
  }
  return best;
}
const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

describe('the ε-robust model', () => {
  test('spreads over the lowest betas as ε grows', () => {
    // k = ε / 0.0025. One stock costs 0.5 + k, two 0.65 + k/2, three 0.9333 + k/3.
    expect(weights(solve(problemOf(three), 0, 0))).toEqual([1, 0, 0]);
    const two = solve(problemOf(three), 0.0025, 0);
    expect(weights(two)).toEqual(near([0.5, 0.5, 0]));
    expect(two.worstCaseBeta).toBeCloseTo(1.15, 9);
    expect(two.worstCaseReturn).toBeCloseTo(0.0085 - 0.00125, 9);
    expect(two.worstCaseVariance).toBeCloseTo(0.0025 * 1.15 ** 2, 9);
    expect(two.volatility).toBeCloseTo(Math.sqrt(0.0025 * 0.65 ** 2 + 0.025 ** 2 + 0.05 ** 2), 9);
    expect(weights(solve(problemOf(three), 0.005, 0))).toEqual(near([1 / 3, 1 / 3, 1 / 3]));
  });

  test('gives equal weights to the lowest betas while none is negative and w does not bind', () => {
    const betas = fc.uniqueArray(between(0, 2), { minLength: 1, maxLength: 8 });
    const property = fc.property(betas, between(0, 0.02), (beta, epsilon) => {
      const fit = fitOf(smallEstimates(beta.map((value) => [0, value, 0.05])));
      const { holdings } = solve(problemOf(fit), epsilon, -1);
      const ascending = (values) => values.toSorted((a, b) => a - b);
      expect(ascending(holdings.map(({ asset }) => beta[asset]))).toEqual(ascending(beta).slice(0, holdings.length));
      for (const { weight } of holdings) expect(weight).toBeCloseTo(1 / holdings.length, 7);
    });
    fc.assert(property, { seed: 14, numRuns: 60 });
  });

  test('cancels a negative beta with unequal weights', () => {
    // k = 0.4. The weights 8/13 and 5/13 have no beta and cost 8k/13 = 0.246. Halves cost 0.15 + k/2 = 0.35.
    const fit = fitOf(smallEstimates([-0.5, 0.8, 1.5].map((beta) => [0.01, beta, 0.05])));
    const hedged = solve(problemOf(fit), 0.001, 0);
    expect(weights(hedged)).toEqual(near([8 / 13, 5 / 13, 0]));
    expect(hedged.worstCaseBeta).toBeCloseTo((8 * 0.4) / 13, 9);
    expect(hedged.worstCaseReturn).toBeGreaterThan(0.005);
  });

  test('says what can be reached', () => {
    // At ε = 0.01, B and C in halves give 0.016 − 0.005. C alone reaches 0.015 until ε = 0.005.
    expect(solve(problemOf(three), 0.01, 0.015)).toEqual({
      status: 'infeasible',
      maxReturn: expect.closeTo(0.011, 10),
      maxEpsilon: expect.closeTo(0.005, 10),
    });
    expect(solve(problemOf(three), 0, 0.03).maxEpsilon).toBeUndefined();
    // Equal thirds reach 0.002 until ε = 0.037 − 0.006.
    expect(solve(problemOf(three), 0.1, 0.002).maxEpsilon).toBeCloseTo(0.031, 10);
  });

  test('equals Theorem 2.2 as printed, warm or cold, with negative betas and any market mean', () => {
    const asset = fc.tuple(between(-0.01, 0.02), between(-1, 2), between(0.01, 0.1));
    const target = fc.record({ epsilon: between(0, 0.02), minReturn: between(-0.01, 0.02) });
    const seen = new Set();
    const property = fc.property(
      fc.array(asset, { minLength: 1, maxLength: 8 }),
      fc.oneof(between(-0.02, 0.02), between(-1.5, 1.5)),
      between(0.02, 0.2),
      fc.array(target, { minLength: 1, maxLength: 4 }),
      (rows, marketMean, marketSd, targets) => {
        const fit = fitOf({ ...smallEstimates(rows), marketMean, marketSd });
        withOptimiser(solver, problemOf(fit), (optimiser) => {
          for (const target of targets) {
            const compact = allocate(optimiser, target);
            seen.add(compact.status);
            withSession(solver.open(printedTheorem(fit, target)), (printed) => {
              expect(compact.status).toBe(printed.solve(10));
              if (compact.status === 'optimal') expect(compact.worstCaseBeta).toBeCloseTo(printed.objective(), 5);
            });
          }
        });
      },
    );
    fc.assert(property, { seed: 22, numRuns: 120 });
    expect(seen).toEqual(new Set(['optimal', 'infeasible']));
  });
});

describe('the quadratic models', () => {
  const { beta, residualSd } = three.estimates;
  const own = (x) =>
    dot(
      x.map((value) => value ** 2),
      residualSd.map((sd) => sd ** 2),
    );

  test('total risk at ε = 0 is the closed-form minimum-variance portfolio', () => {
    const fit = fitOf(
      smallEstimates([
        [0, 0.5, 0.05],
        [0, 0.6, 0.1],
        [0, 0.7, 0.08],
      ]),
    );
    const b = Matrix.columnVector(fit.estimates.beta);
    const covariance = b
      .mmul(b.transpose())
      .mul(0.0025)
      .add(Matrix.diag(residualSd.map((sd) => sd ** 2)));
    const raw = inverse(covariance).sum('row');
    const total = raw.reduce((a, c) => a + c);
    const result = solve(problemOf(fit, 'total-risk'), 0, 0);
    expect(weights(result)).toEqual(
      near(
        raw.map((value) => value / total),
        5,
      ),
    );
    expect(result.worstCaseVariance).toBeCloseTo(1 / total, 10);
  });

  test('total risk matches brute force', () => {
    const best = bruteForce((x) =>
      dot(x, three.mean) - 0.001 * Math.max(...x) < 0.012
        ? Infinity
        : 0.0025 * (dot(x, beta) + 0.4 * Math.max(...x)) ** 2 + own(x),
    );
    const { worstCaseVariance } = solve(problemOf(three, 'total-risk'), 0.001, 0.012);
    expect(worstCaseVariance).toBeLessThanOrEqual(best * (1 + 1e-9));
    expect(worstCaseVariance).toBeGreaterThan(best * 0.997);
  });

  test('the F quantile is that of the tables', () => {
    expect(fQuantile(0.95, 12)).toBeCloseTo(4.103, 3);
    expect(fQuantile(0.99, 122)).toBeCloseTo(4.787, 3);
  });

  test('Goldfarb and Iyengar match brute force, and say what they can reach', () => {
    const gamma = residualSd.map((sd) => sd * Math.sqrt((2 * fQuantile(0.95, 120)) / 120));
    const best = bruteForce((x) =>
      dot(x, three.mean) - dot(x, gamma) < -0.003
        ? Infinity
        : ((0.0025 * 120) / 119) * (dot(x, beta) + dot(x, gamma) / 0.05) ** 2 + own(x),
    );
    const problem = problemOf(three, 'goldfarb-iyengar');
    const { worstCaseVariance } = solve(problem, 0.5, -0.003);
    expect(worstCaseVariance).toBeLessThanOrEqual(best * (1 + 1e-9));
    expect(worstCaseVariance).toBeGreaterThan(best * 0.997);
    expect(solve(problem, 0, 0.01)).toEqual({ status: 'infeasible', maxReturn: expect.closeTo(0.02 - gamma[2], 10) });
  });

  test.each(['total-risk', 'goldfarb-iyengar'])('%s by tangents agrees with the QP method', (model) => {
    const target = { epsilon: 0.002, minReturn: 0.002 };
    withOptimiser(solver, problemOf(fitHistory(madeUpMarket(40, 200, 9)), model), (optimiser) => {
      const [byTangents, direct] = [optimiser.solveByTangents(target), optimiser.solve(target)];
      expect(weights(byTangents, 40)).toEqual(near(weights(direct, 40), 3));
    });
  });

  test.each(['total-risk', 'goldfarb-iyengar'])('%s ends with an answer on daily data', (model) => {
    for (let seed = 0; seed < 25; seed++) {
      const fit = fitHistory(madeUpMarket(40, 500, seed, 'daily'));
      const minReturn = model === 'total-risk' ? 0.0008 : -0.0005;
      const result = solve(problemOf(fit, model), seed * 1e-5, minReturn);
      expect(result.status).toBe('optimal');
      expect(result.worstCaseReturn).toBeGreaterThan(minReturn - 1e-9);
    }
  });
});

describe('several factors', () => {
  test.each(['robust', 'total-risk'])(
    'with the market as the one factor, %s equals the single-index model',
    (model) => {
      const data = madeUpMarket(15, 60, 4);
      const factored = fitHistory({ ...data, factors: { names: ['Market'], returns: [data.market] } });
      for (const epsilon of [0, 0.001, 0.02]) {
        const [single, several] = [fitHistory(data), factored].map((fit) =>
          solve(problemOf(fit, model), epsilon, 0.005),
        );
        expect(several.worstCaseVariance / single.worstCaseVariance).toBeCloseTo(1, 8);
        expect(weights(several, 15)).toEqual(near(weights(single, 15)));
      }
    },
  );

  test('with RF, the one factor gives the beta of the returns less RF, not the single-index beta', () => {
    // The asset earns RF + 2 × market, and RF moves with the market by a tenth: 2.1 × market in all.
    const data = madeUpMarket(1, 60, 4);
    const riskFree = data.market.map((value) => value / 10);
    const history = { ...data, returns: [data.market.map((value, t) => riskFree[t] + 2 * value)] };
    const worstCaseBeta = (factors) => solve(problemOf(fitHistory({ ...history, factors })), 0, -1).worstCaseBeta;
    expect(worstCaseBeta(undefined)).toBeCloseTo(2.1, 9);
    expect(worstCaseBeta({ names: ['Market'], returns: [data.market], riskFree })).toBeCloseTo(2, 9);
  });

  test.each(['robust', 'total-risk'])('%s matches brute force over the corners of (XᵀX / T)⁻¹', (model) => {
    const data = madeUpMarket(3, 50, 5, 'monthly', 2);
    const fit = fitHistory(data);
    const design = new Matrix(data.dates.map((_, t) => [1, ...data.factors.returns.map((factor) => factor[t])]));
    const columns = inverse(design.transpose().mmul(design).div(50))
      .transpose()
      .to2DArray()
      .map((b) => b.slice(1));
    const { covariance, loadings, residualSd: sds } = fit.factors;
    const best = bruteForce((x) => {
      const corners = columns.flatMap((b) =>
        [1, -1].map((sign) => loadings.map((row, k) => dot(row, x) + sign * 0.0005 * Math.max(...x) * b[k])),
      );
      const worst = Math.max(
        ...corners.map((b) =>
          dot(
            b,
            covariance.map((row) => dot(row, b)),
          ),
        ),
      );
      return (
        worst +
        (model === 'robust'
          ? 0
          : dot(
              x.map((v) => v * v),
              sds.map((v) => v * v),
            ))
      );
    }, 150);
    const { worstCaseVariance } = solve(problemOf(fit, model), 0.0005, -1);
    expect(worstCaseVariance).toBeLessThanOrEqual(best * (1 + 1e-5));
    expect(worstCaseVariance).toBeGreaterThan(best * 0.995);
  });
});

describe('limits', () => {
  const limited = (limits, model = 'robust') => solve(problemOf(three, model, limits), 0, -1);

  test('each kind moves the weights as worked by hand', () => {
    expect(weights(limited({ maxWeight: 0.4 }))).toEqual(near([0.4, 0.4, 0.2]));
    expect(
      weights(
        limited({
          assetBounds: [
            { asset: 'C', min: 0.1 },
            { asset: 'A', max: 0.6 },
          ],
        }),
      ),
    ).toEqual(near([0.6, 0.3, 0.1]));
    expect(weights(limited({ groups: [{ name: 'Low', assets: ['A', 'B'], max: 0.7 }] }))).toEqual(near([0.7, 0, 0.3]));
    expect(weights(limited({ turnover: { max: 0.5, current: [{ asset: 'C', weight: 1 }] } }))).toEqual(
      near([0.25, 0, 0.75]),
    );
  });

  test('selling a holding that is not among the assets counts as turnover', () => {
    const current = [
      { asset: 'C', weight: 0.8 },
      { asset: 'Gone', weight: 0.2 },
    ];
    expect(weights(limited({ turnover: { max: 0.6, current } }))).toEqual(near([0.3, 0, 0.7]));
  });

  test.each(['total-risk', 'goldfarb-iyengar'])('hold in %s too', (model) => {
    expect(weights(limited({}, model))[0]).toBeGreaterThan(0.6);
    expect(weights(limited({ maxWeight: 0.5 }, model))[0]).toBeCloseTo(0.5, 6);
  });

  test('a clash names the limits in it, and no others', () => {
    expect(() => limited({ maxWeight: 0.2 })).toThrow(/3 assets can hold only 60%.*at least 33.34%/);
    const clash = {
      maxWeight: 0.9,
      assetBounds: [
        { asset: 'A', min: 0.3 },
        { asset: 'B', min: 0.3, max: 0.8 },
        { asset: 'C', min: 0.1 },
      ],
      groups: [{ name: 'Low', assets: ['A', 'B'], max: 0.5 }],
    };
    expect(() => limited(clash)).toThrow(
      'can have at least 30% in A, at least 30% in B and at most 50% in the group Low.',
    );
    expect(() => limited({ assetBounds: [{ asset: 'Z', min: 0.1 }] })).toThrow('Z (not among the chosen assets)');
  });
});

test.each([
  ['robust', 'lp'],
  ['robust', 'mps'],
  ['total-risk', 'lp'],
  ['goldfarb-iyengar', 'mps'],
])('the %s model, exported as %s and read back, has the same optimum', (model, format) => {
  const fit = fitHistory(madeUpMarket(8, 60, 6, 'monthly', 2));
  const target = { epsilon: 0.001, minReturn: -0.01 };
  withOptimiser(solver, problemOf(fit, model, { maxWeight: 0.5 }), (optimiser) => {
    const { worstCaseVariance } = allocate(optimiser, target);
    withSession(solver.read(solver.write(optimiser.formulate(target).program, format), format), (session) => {
      expect(session.solve(10)).toBe('optimal');
      const variance = session.objective() ** (model === 'robust' ? 2 : 1) * fit.estimates.marketSd ** 2;
      expect(variance / worstCaseVariance).toBeCloseTo(1, 4);
    });
  });
});
