import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { scenarioFromFolder } from '../read/from-folder.testing';
import { HOURS, oldPlant, type Sketch, scenarioOf } from '../scenarios.testing';
import { planOf, solver } from '../solve/solved.testing';
import { drawFutures } from './futures';
import type { Miss, StressResult } from './results';
import { stressTest } from './stress';

const settings = { futures: 200, seed: 7 };
const futures = drawFutures(settings);
const upkeep = { years: { fixedOmUsdPerKwYear: 10, fixedOmDeviation: 0.3, variableOmDeviation: 0.5 } };
const shareAbove = (level: number): number => futures.filter(({ demand }) => demand > level).length / futures.length;
const missed = ({ misses }: StressResult, rule: string): Miss | undefined => misses.find((miss) => miss.rule === rule);

function stress(sketch: Partial<Sketch>, percent = 0): StressResult {
  const technologies = [oldPlant('Gas', 200, 40, upkeep)];
  const scenario = scenarioOf({ demandMw: [100], technologies, years: { demandDeviation: 0.2 }, ...sketch });
  return stressTest(solver, scenario, planOf(scenario, percent), settings);
}

test('futures depend on the seed alone, and fill the range', () => {
  expect(drawFutures(settings)).toEqual(futures);
  expect(drawFutures({ ...settings, seed: 8 })).not.toEqual(futures);
  expect(shareAbove(-1)).toBe(1);
  expect(shareAbove(1)).toBe(0);
  expect(Math.abs(shareAbove(0) - 0.5)).toBeLessThan(0.1);
});

test('a plan cut to nominal demand misses whenever demand is higher, and pays only for what it serves', () => {
  const result = stress({});
  const shortfallsMwh = futures.filter(({ demand }) => demand > 0).map(({ demand }) => 20 * HOURS * demand);
  expect(missed(result, 'demand_mwh')).toMatchObject({
    frequency: shareAbove(0),
    frequencyByYear: [shareAbove(0)],
    meanShortfallMwh: expect.closeTo(mean(shortfallsMwh) ?? 0, 1),
  });
  futures.forEach(({ demand, variableOm, fixedOm }, k) => {
    const servedMwh = HOURS * Math.min(100, 100 + 20 * demand);
    expect(result.costsUsd[k]).toBeCloseTo(1e6 * (1 + 0.3 * fixedOm) + servedMwh * 40 * (1 + 0.5 * variableOm), 1);
  });
});

test('the reserve is used up before demand is missed', () => {
  const result = stress({ settings: { reserveMargin: 0.1 } });
  expect(missed(result, 'reserve_margin')?.frequency).toBe(shareAbove(0));
  expect(missed(result, 'demand_mwh')?.frequency).toBe(shareAbove(0.5));
});

test('a target is missed before demand is', () => {
  const technologies = [oldPlant('Gas', 200, 40), oldPlant('Hydro', 55, 0, { renewable: true })];
  const result = stress({ technologies, years: { demandDeviation: 0.2, renewableTarget: 0.5 } });
  expect(missed(result, 'renewable_target')?.frequency).toBe(shareAbove(0.5));
  expect(missed(result, 'demand_mwh')?.frequency).toBe(0);
});

test('a fully protected plan misses nothing, and never costs more than its worst case', async () => {
  const scenario = await scenarioFromFolder('src/energy/fixtures/tight-targets');
  scenario.settings.costBasis = 'present-value';
  const plan = planOf(scenario, 100, 0.01);
  const { missFrequency, costUsd } = stressTest(solver, scenario, plan, settings);
  expect(missFrequency).toBe(0);
  expect(costUsd.max).toBeLessThan(plan.costUsd);
});

test('without deviations, every future costs what the plan does', async () => {
  const scenario = await scenarioFromFolder('examples/island');
  scenario.settings.costBasis = 'present-value';
  for (const year of [...scenario.years, ...scenario.technologies.flatMap(({ years }) => years)]) {
    for (const key of Object.keys(year)) if (key.endsWith('Deviation')) Object.assign(year, { [key]: 0 });
  }
  const plan = planOf(scenario, 0, 0.01);
  for (const costUsd of stressTest(solver, scenario, plan, { futures: 3, seed: 1 }).costsUsd) {
    expect(costUsd / plan.costUsd).toBeCloseTo(1, 6);
  }
});
