import { cross, min, range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withSession } from '../../solver/solver';
import { plainProgram } from '../model/plain.testing';
import { isPlan, type Plan, type SolveProgress } from '../plan';
import { protectionAt } from '../protection';
import { scenarioFromFolder } from '../read/from-folder.testing';
import type { CostBasis, Scenario } from '../scenario';
import { HOURS, newPlant, oldPlant, randomPlannerScenario, randomScenario, scenarioOf } from '../scenarios.testing';
import { Best } from './best';
import { Clock } from './clock';
import { withPlanner } from './planner';
import { outcomeOf, planOf, solver } from './solved.testing';

const island = await scenarioFromFolder('examples/island');
const seeds = fc.noBias(fc.integer({ min: 1, max: 1e9 }));
const percents = fc.noBias(fc.integer({ min: 0, max: 100 }));

async function onBasis(folder: string, costBasis: CostBasis): Promise<Scenario> {
  const scenario = await scenarioFromFolder(folder);
  return { ...scenario, settings: { ...scenario.settings, costBasis } };
}

describe('the optimum', () => {
  test.each([randomScenario, randomPlannerScenario])(
    'is that of the model written out plainly, and lies above every bound posted (%#)',
    (draw) => {
      const statuses = new Set<string>();
      const property = fc.property(seeds, percents, (seed, percent) => {
        const scenario = draw(seed);
        const protection = protectionAt(scenario, percent);
        const plain = solver.open(plainProgram(scenario, protection), { options: { mip_rel_gap: 0, presolve: 'off' } });
        const optimumUsd = withSession(plain, (s) => (s.solve(60) === 'optimal' ? 1e6 * s.objective() : undefined));
        const boundsUsd: number[] = [];
        const outcome = withPlanner(solver, scenario, (planner) =>
          planner.solve(protection, { gap: 0, timeLimitS: 60 }, ({ plan }) =>
            boundsUsd.push(plan?.lowerBoundUsd ?? -Infinity),
          ),
        );
        statuses.add(outcome.status);
        expect(outcome.status).toBe(optimumUsd === undefined ? 'infeasible' : 'optimal');
        if (outcome.status === 'infeasible') expect(outcome.conflicts).not.toEqual([]);
        if (!isPlan(outcome) || optimumUsd === undefined) return;
        expect(outcome.costUsd / optimumUsd).toBeCloseTo(1, 5);
        expect((Math.max(...boundsUsd) - optimumUsd) / Math.abs(optimumUsd)).toBeLessThan(5e-6);
      });
      fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
      expect(statuses).toEqual(new Set(['optimal', 'infeasible']));
    },
  );

  test('is what trying every number of units finds, with the surcharge as the product that (3.2) prints', () => {
    const sizesMw = [10, 25];
    const upTo = (max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min: 1, max }));
    const pair = (max: number): fc.Arbitrary<number[]> => fc.tuple(upTo(max), upTo(max));
    const property = fc.property(pair(70), pair(3000), upTo(50), (demandMw, prices, step1LimitMw) => {
      const scenario = scenarioOf({
        demandMw,
        technologies: [
          oldPlant('Gas', 100, 15),
          ...sizesMw.map((unitSizeMw, k) =>
            newPlant(`Site ${k}`, { family: 'Solar', unitSizeMw, years: { capitalCostUsdPerKw: prices[k] } }),
          ),
        ],
        families: { Solar: { step1LimitMw, step2CostRatio: 1.4 } },
      });
      const choices = cross(range(8), range(4), (small, large) => {
        const mw = 10 * small + 25 * large;
        return { mw, usd: 100 * (10 * small * prices[0] + 25 * large * prices[1]) * (mw > step1LimitMw ? 1.4 : 1) };
      });
      const costsUsd = cross(choices, choices, (first, second) => {
        const gasMw = Math.max(0, demandMw[0] - first.mw) + Math.max(0, demandMw[1] - first.mw - second.mw);
        return first.usd + second.usd + 15 * HOURS * gasMw;
      });
      expect(planOf(scenario).costUsd).toBeCloseTo(min(costsUsd) ?? 0, 0);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  // From an independent implementation. With all of MIP presolve on, HiGHS has missed the first two by 14% and 8.5%.
  test.each<[string, number, CostBasis, number]>([
    ['src/energy/fixtures/tight-targets', 40, 'published', 1_935_395_117],
    ['src/energy/fixtures/tight-imports', 40, 'published', 1_677_755_478],
    ['src/energy/fixtures/short-lives', 100, 'present-value', 2_736_015_743],
    ['examples/island', 0, 'published', 1_468_493_543],
  ])('of %s at Γ = %d on the %s basis is known', async (folder, percent, basis, optimumUsd) => {
    const plan = planOf(await onBasis(folder, basis), percent, 1e-5);
    expect(plan.status).toBe('optimal');
    expect(Math.abs(plan.costUsd / optimumUsd - 1)).toBeLessThan(2e-5);
  });

  test.each<[CostBasis, number, number]>([
    ['published', 159_323e6, 161_534e6],
    ['present-value', 213_779e6, 214_074e6],
  ])('of California on the %s basis is proven close without a full search', async (basis, provenUsd, knownUsd) => {
    const scenario = await onBasis('examples/california', basis);
    const stages: string[] = [];
    const plan = withPlanner(solver, scenario, (planner) =>
      planner.solve(protectionAt(scenario, 30), { gap: 0.001, timeLimitS: 120 }, ({ stage }) => stages.push(stage)),
    ) as Plan;
    expect(stages).not.toContain('searching');
    expect(plan.gap).toBeLessThan(0.001);
    expect(plan.costUsd).toBeGreaterThan(provenUsd);
    expect(plan.lowerBoundUsd).toBeLessThan(knownUsd);
  });
});

describe('a planner', () => {
  const limits = { gap: 0.01, timeLimitS: 60 };

  test('posts a preview first, then ever cheaper whole-unit plans', () => {
    const posts: SolveProgress[] = [];
    const outcome = withPlanner(solver, island, (planner) =>
      planner.solve(protectionAt(island, 40), { ...limits, gap: 0.001 }, (post) => posts.push(structuredClone(post))),
    );
    const plans = posts.flatMap(({ plan }) => plan ?? []);
    const whole = plans.filter(({ status }) => status !== 'preview');
    expect(plans[0].status).toBe('preview');
    expect(plans.slice(-whole.length)).toEqual(whole);
    const costsUsd = [...whole, outcome as Plan].map(({ costUsd }) => costUsd);
    expect(costsUsd).toEqual(costsUsd.toSorted((a, b) => b - a));
    expect(whole[0].technologies.flatMap(({ unitsStarted }) => unitsStarted).every(Number.isInteger)).toBe(true);
  });

  test('has a rough whole-unit plan to keep before it rounds with care', async () => {
    const scenario = await onBasis('examples/california', 'published');
    const rounded: Plan[] = [];
    withPlanner(solver, scenario, (planner) =>
      planner.solve(protectionAt(scenario, 0), { ...limits, gap: 0.001 }, ({ stage, plan }) => {
        if (stage === 'rounding' && plan && plan.status !== 'preview') rounded.push(plan);
      }),
    );
    expect(rounded.map(({ status }) => status)).toEqual(['feasible', 'optimal']);
    expect(rounded[0].gap).toBeLessThan(0.005);
  });

  test('keeps nothing of earlier solves but their speed', () => {
    const fresh = withPlanner(solver, island, (planner) => planner.preview(protectionAt(island, 20)));
    const used = withPlanner(solver, island, (planner) => {
      for (const percent of [100, 0]) planner.solve(protectionAt(island, percent), limits);
      return planner.preview(protectionAt(island, 20));
    });
    expect(used?.status).toBe('preview');
    expect((used?.lowerBoundUsd ?? 0) / (fresh?.lowerBoundUsd ?? 0)).toBeCloseTo(1, 7);
  });

  test('says that it does not know when it has no time', () => {
    const outcome = withPlanner(solver, island, (p) => p.solve(protectionAt(island, 0), { ...limits, timeLimitS: 0 }));
    expect(outcome).toEqual({ status: 'unknown', lowerBoundUsd: 0 });
  });

  test('solves a scenario with nothing to build and nothing to pay', () => {
    const outcome = outcomeOf(scenarioOf({ demandMw: [5], technologies: [oldPlant('Hydro', 10, 0)] }));
    expect(outcome).toMatchObject({ status: 'optimal', costUsd: 0, gap: 0 });
  });
});

test('a bound above a checked plan is dropped, and so is a plan that fails the checker', () => {
  const scenario = scenarioOf({ demandMw: [25], technologies: [newPlant('Gas')] });
  const plan = planOf(scenario);
  const best = new Best({ scenario, protection: plan.protection, gap: 0.01, clock: new Clock(1) });
  best.prove(2.5e6);
  best.begin('searching');
  best.prove(3.4e6);
  best.offer({ ...plan, technologies: [{ ...plan.technologies[0], unitsStarted: [2], startedMw: [20] }] });
  expect(best.plan).toBeUndefined();
  best.offer(plan);
  expect(best.plan).toMatchObject({ status: 'feasible', costUsd: 3e6, lowerBoundUsd: 2.5e6 });
});
