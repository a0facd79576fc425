// Each case is small enough to work by hand. A new 10 MW unit costs $1M, and 1 MW run all year makes 8,760 MWh.
import { describe, expect, test } from 'vitest';
import type { Plan } from '../plan';
import { budgetMaxima, protectionAt } from '../protection';
import { planWarnings } from '../report/warnings';
import { HOURS, newPlant, oldPlant, type Sketch, scenarioOf } from '../scenarios.testing';
import { diagnosisOf, planOf, solver } from '../solve/solved.testing';
import { drawFutures } from '../study/futures';
import { marginalCosts } from '../study/marginals';
import { stressTest } from '../study/stress';

const solve = (sketch: Sketch, gammaPercent = 0): Plan => planOf(scenarioOf(sketch), gammaPercent);
const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 3));
const averageMw = (mwh: number[]): number[] => mwh.map((value) => value / HOURS);
const green = { renewable: true, clean: true };

describe('retirement', () => {
  const planned = (years: object, more = {}): Sketch => ({
    demandMw: [40, 0, 0, 0],
    technologies: [oldPlant('Coal', 100, 0, { ...more, years: { plannedRetirementsMw: [0, 0, 0, 100], ...years } })],
  });

  test('a planned date does not keep idle plant open', () => {
    const plan = solve(planned({ fixedOmUsdPerKwYear: 10 }));
    expect(plan.technologies[0].capacityMw).toEqual(near([40, 0, 0, 0]));
    expect(plan.technologies[0].retiredEarlyMw).toEqual(near([60, 40, 0, 0]));
    expect(plan.costUsd).toBeCloseTo(400_000);
  });

  test.each([0, 25])('plant stays when closing it saves nothing, at a decommissioning cost of %d', (usdPerKw) => {
    const plan = solve(planned({}, { decommissioningCostUsdPerKw: usdPerKw }));
    expect(plan.technologies[0].capacityMw).toEqual(near([100, 100, 100, 0]));
    expect(plan).toMatchObject({ status: 'optimal', costUsd: expect.closeTo(100_000 * usdPerKw) });
  });

  test('plant with no upkeep closes only as far as the reserve needs', () => {
    const plan = solve({
      demandMw: [10],
      technologies: [oldPlant('Gas', 20, 1), oldPlant('Hydro', 100, 0, green)],
      settings: { reserveMargin: 0.2 },
    });
    expect(plan.technologies.map(({ capacityMw }) => capacityMw[0])).toEqual(near([20, 80]));
  });

  test('decommissioning is paid, discounted, at the end of a life within the horizon', () => {
    const plan = solve({
      demandMw: [10, 10, 0],
      technologies: [newPlant('Gas', { lifetimeYears: 2, decommissioningCostUsdPerKw: 121 })],
      settings: { costBasis: 'present-value', discountRate: 0.1 },
    });
    expect(plan.nominal.decommissioning).toBeCloseTo(1e6);
  });

  test('idle plant stays when closing it costs more than its upkeep', () => {
    const idle = (decommissioningCostUsdPerKw: number): number =>
      solve({
        demandMw: [0, 0],
        technologies: [oldPlant('Coal', 100, 0, { decommissioningCostUsdPerKw, years: { fixedOmUsdPerKwYear: 10 } })],
      }).costUsd;
    expect([idle(19), idle(21)]).toEqual(near([1.9e6, 2e6]));
  });
});

describe('carbon', () => {
  // Coal emits 1 t/MWh at $20, and gas 0.4 t/MWh at $50: a tonne less costs $50.
  const technologies = [
    oldPlant('Coal', 100, 20, { heatRateMmbtuPerMwh: 10, co2KgPerMmbtu: 100 }),
    oldPlant('Gas', 100, 50, { heatRateMmbtuPerMwh: 8, co2KgPerMmbtu: 50 }),
  ];
  const capped = (tonnesPerHour: number, more = {}): Sketch => ({
    demandMw: [100],
    technologies,
    years: { co2CapTonnes: tonnesPerHour * HOURS, ...more },
  });

  test('a cap shifts generation, and its marginal cost is that of the shift', () => {
    const scenario = scenarioOf(capped(70));
    const plan = planOf(scenario);
    expect(averageMw(plan.co2Tonnes)).toEqual(near([70]));
    expect(plan.costUsd / HOURS).toBeCloseTo(50 * 20 + 50 * 50);
    const marginals = marginalCosts(solver, scenario, plan);
    expect(marginals.co2UsdPerTonne).toEqual(near([50]));
    expect(marginals.binding).toEqual([{ rule: 'co2_cap_t', subject: undefined, years: [2030] }]);
  });

  test('imports count under the cap', () => {
    const plan = solve(capped(40, { importMaxShare: 1, importPriceUsdPerMwh: 1, importCo2TonnesPerMwh: 0.4 }));
    expect(averageMw([...plan.importsMwh, ...plan.co2Tonnes])).toEqual(near([100, 40]));
  });

  test('a price shifts generation once it passes that cost', () => {
    const at = (co2PriceUsdPerTonne: number): Plan =>
      solve({ demandMw: [100], technologies, years: { co2PriceUsdPerTonne } });
    expect(averageMw([at(49).nominal.carbon, at(51).nominal.carbon])).toEqual(near([100 * 49, 40 * 51]));
  });

  test('plant that emits is not pooled with plant that does not, though both run free', () => {
    const flare = oldPlant('Flare', 100, 0, { family: 'Free', heatRateMmbtuPerMwh: 10, co2KgPerMmbtu: 50 });
    const plan = solve({ ...capped(10), technologies: [flare, oldPlant('Hydro', 80, 0, { family: 'Free' })] });
    expect(averageMw(plan.technologies.map(({ generationMwh }) => generationMwh[0]))).toEqual(near([20, 80]));
  });

  test('a cap that cannot be met is named first, in the column and unit that the user wrote', () => {
    const written = { co2_cap_t: { heading: 'Cap (kt)', unit: 'kt', factor: 1000 } };
    const { summary, conflicts } = diagnosisOf({ ...scenarioOf(capped(30)), written });
    expect(summary).toMatch(/^No plan meets the CO2 cap \("Cap \(kt\)"\) in 2030\. /);
    expect(summary).not.toMatch(/time/i);
    expect(conflicts[0]).toMatchObject({ rule: 'co2_cap_t', shortfall: expect.closeTo(10 * HOURS, 2) });
    expect(conflicts[0].message).toContain('Raise "Cap (kt)" to 350.4 kt or more.');
  });

  test('the stress test passes the cap before it misses demand', () => {
    const scenario = scenarioOf({
      ...capped(40, { demandDeviation: 0.2 }),
      technologies: [{ ...technologies[1], initialCapacityMw: 200 }],
    });
    const settings = { futures: 50, seed: 3 };
    const levels = drawFutures(settings).map(({ demand }) => demand);
    const { co2, misses } = stressTest(solver, scenario, planOf(scenario), settings);
    expect(misses.map(({ frequency }) => frequency)).toEqual([0, 0]);
    expect(co2?.cap?.frequency).toBe(levels.filter((level) => level > 0).length / 50);
    expect(co2?.cap?.maxExcessTonnes).toBeCloseTo(0.4 * 20 * HOURS * Math.max(...levels), 1);
  });
});

describe('targets', () => {
  const importing: Sketch = {
    demandMw: [100],
    technologies: [newPlant('Wind', green)],
    years: { renewableTarget: 0.5, importMaxShare: 1, importPriceUsdPerMwh: 1 },
  };

  test('imports escape a target on generation, with a warning, but not one on supply', () => {
    const onSupply = { ...importing, settings: { targetBasis: 'supply' as const } };
    expect(solve(importing).technologies[0].startedMw).toEqual([0]);
    expect(planWarnings(scenarioOf(importing), solve(importing))[0].text).toContain('Imports supply most');
    expect(solve(onSupply).technologies[0].startedMw).toEqual([50]);
    expect(planWarnings(scenarioOf(onSupply), solve(onSupply))).toEqual([]);
  });

  const certified = (years: object, potentialMw: number | null = null): Sketch => ({
    demandMw: [100],
    technologies: [oldPlant('Gas', 100, 1), newPlant('Wind', { ...green, potentialMw })],
    years: { renewableTarget: 0.5, certificatePriceUsdPerMwh: 2, ...years },
  });

  test('certificates cover their share of the renewable target, and no other target', () => {
    const plan = solve(certified({ certificateMaxShare: 0.4 }));
    expect(plan.technologies[1].startedMw).toEqual([30]);
    expect(plan.nominal.certificates).toBeCloseTo(20 * HOURS * 2);
    expect(solve(certified({})).technologies[1].startedMw).toEqual([0]);
    expect(solve(certified({ cleanTarget: 0.5 })).technologies[1].startedMw).toEqual([50]);
  });

  test('the nearest target allows for the certificates that it would permit', () => {
    const { conflicts } = diagnosisOf(scenarioOf(certified({ certificateMaxShare: 0.2 }, 20)));
    expect(conflicts[0]).toMatchObject({ rule: 'renewable_target', reachable: expect.closeTo(0.25) });
    expect(conflicts.find(({ rule }) => rule === 'certificate_max_share')?.reachable).toBeCloseTo(0.6);
  });
});

describe('money', () => {
  test('a cost of capital changes the annuity, and not the discounting', () => {
    // $2M over two years at 10% is $1,152,380.95 a year.
    const plan = solve({
      demandMw: [10, 10],
      technologies: [newPlant('Gas', { lifetimeYears: 2, costOfCapital: 0.1 })],
      settings: { costBasis: 'present-value', discountRate: 0.25 },
    });
    expect(plan.costUsd).toBeCloseTo(1_152_380.95 * 1.8, 0);
  });

  test('a credit is earned only on what is used, shrinks in the worst case, and can make the cost negative', () => {
    const sketch = {
      demandMw: [25],
      technologies: [newPlant('Wind', { years: { variableOmUsdPerMwh: -20, variableOmDeviation: 0.25 } })],
    };
    expect(solve(sketch)).toMatchObject({ status: 'optimal', costUsd: expect.closeTo(3e6 - 25 * HOURS * 20) });
    expect(solve(sketch, 100).costUsd).toBeCloseTo(3e6 - 25 * HOURS * 15);
    const forced = solve({
      ...sketch,
      technologies: [{ ...sketch.technologies[0], ...green }],
      families: { Wind: { minGenerationMwh: 30 * HOURS } },
    });
    expect(forced.nominal.surplus).toBeCloseTo(5 * HOURS * 20);
  });

  const uncertain = scenarioOf({
    demandMw: [30, 40],
    technologies: [
      oldPlant('Idle', 0, 0),
      newPlant('Gas', { years: { capitalCostDeviation: 0.2, fixedOmUsdPerKwYear: 0.001 } }),
    ],
    families: { Gas: { step1LimitMw: 20, step2CostRatio: 1.5 } },
  });

  test('the capital budget goes to the largest starts, without their surcharge', () => {
    expect(budgetMaxima(uncertain).capital).toBe(2);
    const protection = protectionAt(uncertain, 0);
    const plan = planOf(uncertain, { ...protection, budgets: { ...protection.budgets, capital: 1 } });
    expect([plan.worstCase.investment, plan.worstCase.surcharge]).toEqual(near([4e6 + 0.2 * 3e6, 1.5e6]));
  });

  test('the stress test draws a level for capital costs', () => {
    const settings = { futures: 5, seed: 1 };
    const plan = planOf(uncertain);
    const expected = drawFutures(settings).map(({ capital }) => plan.costUsd + capital * 0.2 * 4e6);
    expect(stressTest(solver, uncertain, plan, settings).costsUsd).toEqual(near(expected));
  });

  test('Γ without any deviation is warned of', () => {
    const scenario = scenarioOf({ demandMw: [10], technologies: [newPlant('Gas')] });
    expect(planWarnings(scenario, planOf(scenario, 0))).toEqual([]);
    expect(planWarnings(scenario, planOf(scenario, 100))[0].text).toContain('nothing to protect against');
  });
});

describe('a surcharge with no usable M', () => {
  test.each([null, 1e7, 1e12, 1e15])('is paid in full under a step 2 limit of %s', (step2LimitMw) => {
    const plan = solve({
      demandMw: [40],
      technologies: [newPlant('Gas')],
      families: { Gas: { step1LimitMw: 30, step2LimitMw, step2CostRatio: 1.5 } },
    });
    expect(plan).toMatchObject({ status: 'optimal', costUsd: expect.closeTo(6e6) });
  });

  test('does not cut off a build that shares force far above demand', () => {
    const plan = solve({
      demandMw: [10],
      technologies: [newPlant('Solar', green), newPlant('Wind', green)],
      families: {
        Solar: { step1LimitMw: 50, step2CostRatio: 1.2, minShare: 0.95 },
        Wind: { minShare: 0.05, minGenerationMwh: 100 * HOURS },
      },
    });
    expect(plan).toMatchObject({ status: 'optimal', costUsd: expect.closeTo(1.2 * 190e6 + 10e6) });
  });

  test('is set off by free plant of the same family, which no cost can bound', () => {
    const free = newPlant('Gift', {
      family: 'Gas',
      unitSizeMw: 25,
      years: { capitalCostUsdPerKw: 0, fixedOmUsdPerKwYear: 1 },
    });
    const plan = solve({
      demandMw: [15],
      technologies: [free, newPlant('Wind', { family: 'Gas', ...green })],
      years: { renewableTarget: 0.5 },
      families: { Gas: { step1LimitMw: 32, step2CostRatio: 1.5 } },
    });
    expect(plan).toMatchObject({ status: 'optimal', costUsd: expect.closeTo(1.5e6 + 25_000) });
  });
});
