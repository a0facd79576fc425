// Each case is small enough to work by hand. A new 10 MW unit costs $1M, and 1 MW run all year makes 8,760 MWh.
import { sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import type { Plan } from '../plan';
import { protectionAt } from '../protection';
import { HOURS, newPlant, oldPlant, type Sketch, scenarioOf } from '../scenarios.testing';
import { planOf } from '../solve/solved.testing';

const solve = (sketch: Sketch, gammaPercent = 0): Plan => planOf(scenarioOf(sketch), gammaPercent);
const rounded = (values: number[]): number[] => values.map((value) => Math.round(value * 1e4) / 1e4);
const averageMw = (mwh: number[]): number[] => rounded(mwh.map((value) => value / HOURS));
const outputMw = (plan: Plan, i: number): number[] => averageMw(plan.technologies[i].generationMwh);
const green = { renewable: true, clean: true };

describe('costs', () => {
  test('(3.2) to (3.6) add up', () => {
    const years = { fixedOmUsdPerKwYear: 20, variableOmUsdPerMwh: 2, fuelPriceUsdPerMmbtu: 3 };
    const plan = solve({
      demandMw: [25],
      technologies: [newPlant('Gas', { heatRateMmbtuPerMwh: 7, years })],
      years: { importMaxShare: 0.2, importPriceUsdPerMwh: 50 },
    });
    expect(plan.nominal).toEqual({
      investment: expect.closeTo(2e6),
      surcharge: 0,
      decommissioning: 0,
      carbon: 0,
      certificates: 0,
      surplus: 0,
      lostLoad: 0,
      fixedOm: expect.closeTo(400_000),
      variableOm: expect.closeTo(20 * HOURS * 2),
      fuel: expect.closeTo(20 * HOURS * 21),
      imports: expect.closeTo(5 * HOURS * 50),
    });
  });

  test('published pays one annuity; present value pays a discounted one in each year of service', () => {
    // $2M over two years at 10% is $1,152,380.95 a year.
    const sketch = {
      demandMw: [0, 10, 10, 0],
      technologies: [newPlant('Gas', { lifetimeYears: 2, leadTimeYears: 1 })],
    };
    expect(solve({ ...sketch, settings: { discountRate: 0.1 } }).costUsd).toBeCloseTo(1_152_380.95, 1);
    expect(solve({ ...sketch, settings: { discountRate: 0.1, costBasis: 'present-value' } }).costUsd).toBeCloseTo(
      2e6,
      1,
    );
  });
});

describe('capacity', () => {
  test('(3.7), (3.10): whole units arrive after their lead time and leave after their life', () => {
    const plan = solve({
      demandMw: [0, 11, 11, 5],
      technologies: [newPlant('Gas', { leadTimeYears: 1, lifetimeYears: 2, years: { fixedOmUsdPerKwYear: 1 } })],
    });
    expect(plan.technologies[0].unitsStarted).toEqual([2, 0, 1, 0]);
    expect(rounded(plan.technologies[0].capacityMw)).toEqual([0, 20, 20, 10]);
  });

  test('(3.7): what retires early stays retired, and does not retire again as planned', () => {
    const years = { fixedOmUsdPerKwYear: 10, plannedRetirementsMw: [0, 0, 0, 15] };
    const plan = solve({ demandMw: [20, 40, 10, 0], technologies: [oldPlant('Coal', 100, 0, { years })] });
    expect(rounded(plan.technologies[0].capacityMw)).toEqual([40, 40, 10, 0]);
  });

  test('(3.9): no more than the initial capacity retires early', () => {
    const years = { fixedOmUsdPerKwYear: 10, plannedAdditionsMw: [0, 30] };
    const plan = solve({ demandMw: [0, 0], technologies: [oldPlant('Coal', 50, 0, { years })] });
    expect(rounded(plan.technologies[0].capacityMw)).toEqual([0, 30]);
  });

  test('(3.14), (3.21): a potential and an existing plant both stop at their size', () => {
    const dear = newPlant('Dear', { years: { capitalCostUsdPerKw: 5000 } });
    const plan = solve({
      demandMw: [60],
      technologies: [oldPlant('Old', 10, 0), newPlant('Cheap', { potentialMw: 29 }), dear],
    });
    expect(plan.technologies.map(({ startedMw }) => startedMw[0])).toEqual([0, 20, 30]);
  });
});

describe('supply', () => {
  test('(3.11): output is limited by the capacity factor and by losses', () => {
    const technologies = [oldPlant('Cheap', 100, 1, { capacityFactor: 0.5 }), oldPlant('Dear', 100, 9)];
    expect(outputMw(solve({ demandMw: [60], technologies, settings: { transmissionLoss: 0.1 } }), 0)).toEqual([45]);
  });

  test('(3.12), (3.13): the reserve is a quarter of generation, and a quarter of capacity is conventional', () => {
    const gas = newPlant('Gas', { years: { capitalCostUsdPerKw: 2000, variableOmUsdPerMwh: 90 } });
    const plan = solve({
      demandMw: [80],
      technologies: [newPlant('Solar', green), gas],
      settings: { reserveMargin: 0.25 },
    });
    expect(plan.technologies.map(({ startedMw }) => startedMw[0])).toEqual([80, 30]);
    const alone = solve({ demandMw: [80], technologies: [gas], settings: { reserveMargin: 0.25 } });
    expect(alone.technologies[0].startedMw).toEqual([100]);
  });

  test('(3.22) to (3.24): imports keep to their share, and rise and fall no faster than allowed', () => {
    const importsMw = (years: Sketch['years']): number[] =>
      averageMw(solve({ demandMw: [100, 100], technologies: [oldPlant('Gas', 100, 50)], years }).importsMwh);
    expect(importsMw({ importMaxShare: [0.1, 0.4] })).toEqual([10, 40]);
    expect(importsMw({ importMaxShare: [0.1, 0.4], importMaxChange: 0.5 })).toEqual([10, 15]);
    expect(importsMw({ importMaxShare: 0.4, importMaxChange: 0.5, importPriceUsdPerMwh: [0, 60] })).toEqual([40, 20]);
  });

  test('free plant of one family shares its output in proportion to what each can make', () => {
    const site = (name: string, capacityFactor: number): ReturnType<typeof oldPlant> =>
      oldPlant(name, 100, 0, { family: 'Solar', capacityFactor });
    const plan = solve({ demandMw: [40], technologies: [site('North', 0.2), site('South', 0.6)] });
    expect(outputMw(plan, 1)[0] / outputMw(plan, 0)[0]).toBeCloseTo(3);
  });
});

describe('targets', () => {
  const technologies = [
    oldPlant('Gas', 100, 10),
    oldPlant('Nuclear', 100, 20, { clean: true }),
    oldPlant('Hydro', 100, 30, green),
    oldPlant('Wind', 200, 40, green),
  ];
  const mix = (more: Partial<Sketch>): number[] => {
    const plan = solve({ demandMw: [100], technologies, ...more });
    return technologies.map((_, i) => outputMw(plan, i)[0]);
  };

  test("(3.16), (3.20): shares are of the region's own generation", () => {
    expect(mix({ years: { renewableTarget: 0.25, cleanTarget: 0.75, importMaxShare: 0.2 } })).toEqual([20, 40, 20, 0]);
  });

  test('(3.18), (3.19): a family has its least share and its least amount', () => {
    expect(mix({ families: { Wind: { minShare: 0.3 }, Hydro: { minGenerationMwh: 5 * HOURS } } })).toEqual([
      65, 0, 5, 30,
    ]);
  });

  test('(3.15): supply may pass demand, and the surplus is reported', () => {
    const plan = solve({ demandMw: [100], technologies, families: { Wind: { minGenerationMwh: 130 * HOURS } } });
    expect(averageMw(plan.surplusMwh)).toEqual([30]);
  });

  test('(3.17): a later target forces renewables to start growing in time', () => {
    const years = { renewableTarget: [0, 0, 0.9], renewableMaxGrowth: 0.5 };
    expect(outputMw(solve({ demandMw: [100, 100, 100], technologies, years }), 2)).toEqual([40, 60, 90]);
  });
});

describe('(3.25) to (3.29), the surcharge', () => {
  const build = (demandMw: number[], step2LimitMw: number | null = null): Plan =>
    solve({
      demandMw,
      technologies: [newPlant('Gas', { years: { fixedOmUsdPerKwYear: 200 } })],
      families: { Gas: { step1LimitMw: 30, step2LimitMw, step2CostRatio: 1.5 } },
    });

  test('is not paid at the limit, and is paid on everything above it', () => {
    expect(build([30]).nominal.surcharge).toBe(0);
    expect(build([40]).nominal.surcharge).toBeCloseTo(2e6);
  });

  test('has no ceiling when step 2 is blank, and a hard one otherwise', () => {
    expect(build([0, 900]).technologies[0].startedMw).toEqual([0, 900]);
    expect(build([0, 90], 70).technologies[0].startedMw).toEqual([20, 70]);
  });
});

describe('Theorem 3.1', () => {
  test('a budget goes to the prices that can rise most, and a fraction of it counts', () => {
    const scenario = scenarioOf({
      demandMw: [10, 30, 20],
      technologies: [oldPlant('Gas', 100, 10, { years: { variableOmDeviation: 0.5 } })],
    });
    const { budgets, demandYears } = protectionAt(scenario, 0);
    const plan = planOf(scenario, { budgets: { ...budgets, variableOm: 1.5 }, demandYears });
    expect(plan.costUsd - plan.nominalCostUsd).toBeCloseTo(5 * HOURS * (30 + 20 / 2));
    expect(plan.gap).toBeCloseTo(0, 8);
  });

  test('protection moves the plan from a cheap, risky fuel to a steady one', () => {
    const technologies = [
      oldPlant('Risky', 100, 10, { years: { variableOmDeviation: 0.5 } }),
      oldPlant('Steady', 100, 12),
    ];
    expect(outputMw(solve({ demandMw: [50], technologies }), 1)).toEqual([0]);
    expect(outputMw(solve({ demandMw: [50], technologies }, 100), 1)).toEqual([50]);
  });

  test("only a protected year covers high demand, and only that year's", () => {
    const sketch = {
      demandMw: [50, 50, 50, 50],
      technologies: [oldPlant('Gas', 100, 1)],
      years: { demandDeviation: 0.1 },
    };
    expect(outputMw(solve(sketch, 50), 0)).toEqual([50, 50, 55, 55]);
  });
});

test.each([1e-5, 1, 1e4])('the plan is the same for a region %d times the size', (size) => {
  const plan = solve({ demandMw: [25 * size, 31 * size], technologies: [newPlant('Gas', { unitSizeMw: 10 * size })] });
  expect(sum(plan.technologies[0].unitsStarted)).toBe(4);
  expect(plan.costUsd / size).toBeCloseTo(4e6);
});
