import { range, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atLeast, equalTo, Program, type Term } from '../../../solver/program';
import { withSession } from '../../../solver/solver';
import { randomHourlyScenario } from '../../hours/hours.testing';
import { buildModel } from '../../model/build';
import { isPlan, type Plan } from '../../plan';
import { protectionAt } from '../../protection';
import { scenarioFromFolder } from '../../read/from-folder.testing';
import { marginalCosts } from '../../study/marginals';
import { Planner, withPlanner } from '../planner';
import { outcomeOf, solver } from '../solved.testing';
import { WholeModel } from '../whole-model';
import { ByCuts } from './by-cuts';
import { Leveller, type Store } from './levelling';
import { storeEarnings } from './store-earnings';

const seeds = fc.noBias(fc.integer({ min: 1, max: 1e9 }));

test('cuts bracket the optimum of the hours written out at one Γ after another, and seldom need to write them out', () => {
  const statuses: string[] = [];
  const property = fc.property(seeds, (seed) => {
    const scenario = randomHourlyScenario(seed);
    const byCuts = new Planner(solver, scenario, new ByCuts(solver, scenario, { mayWriteOut: false }));
    const writtenOut = new Planner(solver, scenario, new WholeModel(solver, scenario));
    for (const percent of [seed % 101, 0]) {
      const protection = protectionAt(scenario, percent);
      const exact = writtenOut.solve(protection, { gap: 1e-3, timeLimitS: 60 });
      const fast = byCuts.solve(protection, { gap: 0.01, timeLimitS: 60 });
      expect(isPlan(fast)).toBe(isPlan(exact));
      if (fast.status === 'feasible') expect(outcomeOf(scenario, protection, 0.01).status).toBe('optimal');
      if (!isPlan(exact) || !isPlan(fast)) continue;
      const noiseUsd = 1e-6 * Math.abs(exact.costUsd);
      expect(fast.lowerBoundUsd).toBeLessThan(exact.costUsd + noiseUsd);
      expect(fast.costUsd).toBeGreaterThan(exact.lowerBoundUsd - noiseUsd);
      statuses.push(fast.status);
    }
    byCuts.dispose();
    writtenOut.dispose();
  });
  fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
  expect(statuses.filter((status) => status === 'optimal').length).toBeGreaterThan(12);
});

test('the hourly island gets a bound above its relaxation, a checked plan and marginal costs', async () => {
  const scenario = await scenarioFromFolder('examples/island-hourly');
  const protection = protectionAt(scenario, 30);
  const plan = withPlanner(solver, scenario, (planner) =>
    planner.solve(protection, { gap: 0.01, timeLimitS: 120 }),
  ) as Plan;
  const model = buildModel(scenario, protection);
  const relaxedUsd = withSession(solver.open(model.program, { relaxed: true }), (session) => {
    session.solve(120);
    return session.objective() * model.scale.usd;
  });
  expect(plan.status).toBe('optimal');
  expect(plan.costUsd).toBeGreaterThan(relaxedUsd);
  expect(plan.lowerBoundUsd).toBeGreaterThan(0.99 * relaxedUsd);
  const demand = marginalCosts(solver, scenario, plan).costs[0];
  expect(demand.usdPerMwh.every((usd) => usd !== null && usd > 0 && usd <= 10_000)).toBe(true);
});

/** A store's columns and loop in an LP. Returns what it gives in each step. */
function addStore(program: Program, steps: number, { power, span, efficiency }: Store): Term[][] {
  const [taken, given, level] = [1, 1, span].map((size) =>
    range(steps).map(() => program.addColumn('x', { upper: power * size })),
  );
  return range(steps).map((h) => {
    program.addRow(
      'loop',
      [
        [level[h], 1],
        [level[(h + steps - 1) % steps], -1],
        [taken[h], -efficiency],
        [given[h], 1],
      ],
      equalTo(0),
    );
    return [
      [given[h], 1],
      [taken[h], -1],
    ];
  });
}

function optimumOf(program: Program): number {
  return withSession(solver.open(program), (session) => {
    expect(session.solve(60)).toBe('optimal');
    return session.objective();
  });
}

const stores = fc.record({
  power: fc.constantFrom(0.01, 0.3, 1),
  span: fc.constantFrom(0.5, 3.4, 12, 500),
  efficiency: fc.constantFrom(0.4, 0.85, 1),
});

test("a store's earnings are never below those of an LP, and hardly above", () => {
  const property = fc.property(seeds, stores, (seed, store) => {
    const random = randomLcg(seed);
    const prices = Float64Array.from({ length: 96 }, () => (seed % 2 ? random() ** 3 : Math.round(random())));
    const program = new Program();
    addStore(program, 96, { ...store, power: 1 }).forEach((terms, h) => {
      for (const [column, sign] of terms) program.addCost(column, -sign * prices[h]);
    });
    const ratio = storeEarnings(prices, prices.toSorted(), store) / -optimumOf(program);
    expect(ratio).toBeGreaterThan(1 - 1e-9);
    expect(ratio).toBeLessThan(1.01);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('the leveller runs stores as cheaply as an LP does', () => {
  const curve = [
    { width: 0.5, price: 0.5, slope: 0 },
    { width: 0.4, price: 2, slope: 0 },
    { width: Infinity, price: 30, slope: 0 },
  ];
  const costOf = (load: number): number =>
    0.5 * Math.max(0, load) + 1.5 * Math.max(0, load - 0.5) + 28 * Math.max(0, load - 0.9);
  const property = fc.property(seeds, fc.array(stores, { maxLength: 3 }), (seed, given) => {
    const random = randomLcg(seed);
    const load = Float64Array.from({ length: 48 }, (_, h) => 0.5 + Math.sin(h / 2) * random());
    const program = new Program();
    const flows = given.map((store) => addStore(program, 48, store));
    load.forEach((value, h) => {
      const supply = curve.map(({ width, price }): Term => [program.addColumn('x', { upper: width, cost: price }), 1]);
      program.addRow('balance', [...supply, ...flows.flatMap((flow) => flow[h])], atLeast(value));
    });
    const { fills } = new Leveller(48, given.length).run(load, curve, given, 1e-5);
    const left = load.map((value, h) => {
      const drawn = given.map(({ power, span }, s) => power * span * (fills[s][(h + 47) % 48] - fills[s][h]));
      const flow = drawn.map((amount, s) => (amount > 0 ? amount : amount / given[s].efficiency));
      for (const [s, amount] of flow.entries()) expect(Math.abs(amount)).toBeLessThan(given[s].power + 1e-7);
      return value - sum(flow);
    });
    expect(Math.abs(sum(left, costOf) - optimumOf(program))).toBeLessThan(48 * 1e-5);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
