// The day has two steps of 12 hours: sun, then night. A new 10 MW unit costs $1M.
import { describe, expect, test } from 'vitest';
import { hourlyViolationsOf } from '../check/hours';
import { exportModel } from '../export';
import type { YearDispatch } from '../plan';
import { protectionAt } from '../protection';
import { planWarnings } from '../report/warnings';
import type { HourlyScenario } from '../scenario';
import { HOURS, newPlant, oldPlant, type Sketch, scenarioOf } from '../scenarios.testing';
import { diagnosisOf, planOf, solver } from '../solve/solved.testing';
import { drawFutures } from '../study/futures';
import { marginalCosts } from '../study/marginals';
import { stressTest } from '../study/stress';
import { weatherTest } from '../study/weather';
import { dispatchOf } from './dispatch';
import { hoursOf } from './hours.testing';

const day = hoursOf(12, [1, 1], { sun: [1, 0] });
const hourly = (sketch: Partial<Sketch>, hours = day): HourlyScenario => ({
  ...scenarioOf({ demandMw: [40], technologies: [], ...sketch }),
  hours,
});
const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 4));
const solar = newPlant('Solar', { renewable: true, clean: true, profile: 'sun', capacityFactor: 0.5 });
const battery = newPlant('Battery', { storageHours: 12, roundTripEfficiency: 0.8, capacityFactor: 0 });
const sunAndStore = hourly({ technologies: [solar, battery] });

describe('a day of sun and night', () => {
  test('needs a store that takes 50 MW to give 40, and sun for both', () => {
    const plan = planOf(sunAndStore);
    expect(plan.technologies.map(({ startedMw }) => startedMw[0])).toEqual([90, 50]);
    expect(plan.surplusMwh).toEqual(near([5 * HOURS]));
    const { plant, spilledMw } = dispatchOf(sunAndStore, plan, 0);
    expect([...plant[0].mw, ...plant[1].mw, ...spilledMw]).toEqual(near([90, 0, -50, 40, 0, 0]));
  });

  test('leaves the night unserved when that is cheaper, and says so', () => {
    const scenario = hourly({ technologies: [solar, battery], settings: { lostLoadUsdPerMwh: 50 } });
    const plan = planOf(scenario);
    expect(plan.costUsd).toBeCloseTo(4e6 + 20 * HOURS * 50);
    expect(planWarnings(scenario, plan)[0].text).toContain('Up to 50.0% of demand goes unserved, in 2030.');
  });

  test('holds plant to its availability and imports to their power', () => {
    const scenario = hourly({
      technologies: [solar, oldPlant('Gas', 20, 100, { availability: 0.5 }), oldPlant('Oil', 100, 200)],
      years: { importMaxShare: 1, importPriceUsdPerMwh: 90, importMaxMw: 25 },
    });
    const plan = planOf(scenario);
    const { plant, importsMw } = dispatchOf(scenario, plan, 0);
    expect([importsMw[1], ...plant.map(({ mw }) => mw[1])]).toEqual(near([25, 0, 10, 5]));
    expect(marginalCosts(solver, scenario, plan).binding.map(({ rule }) => rule)).toContain('import_max_mw');
  });

  test('spills energy that is not needed by day, where there is spill already', () => {
    const scenario = hourly({ technologies: [{ ...solar, initialCapacityMw: 50 }, oldPlant('Gas', 60, 100)] });
    const plan = planOf(scenario);
    plan.technologies[1].generationMwh[0] += HOURS;
    expect([...dispatchOf(scenario, plan, 0).spilledMw]).toEqual(near([12, 0]));
  });

  test('meets no target with spilled sun', () => {
    const plan = planOf(
      hourly({ technologies: [solar, battery, oldPlant('Gas', 40, 1)], years: { renewableTarget: 0.7 } }),
    );
    // 16 of the night's 40 MW must come from the store.
    expect(plan.technologies.map(({ startedMw }) => startedMw[0])).toEqual([60, 20, 0]);
  });

  test('prices demand at the mean of the steps', () => {
    const scenario = hourly(
      { technologies: [oldPlant('Base', 40, 10), oldPlant('Peak', 100, 70)] },
      hoursOf(12, [1, 3]),
    );
    expect(marginalCosts(solver, scenario, planOf(scenario)).costs[0].usdPerMwh).toEqual(near([0.25 * 10 + 0.75 * 70]));
  });

  test('names a minimum that the weather plant cannot make', () => {
    const sketch = {
      technologies: [{ ...solar, potentialMw: 50 }],
      families: { Solar: { minGenerationMwh: 30 * HOURS } },
    };
    expect(diagnosisOf(hourly(sketch)).conflicts[0]).toMatchObject({
      rule: 'min_generation_mwh',
      reachable: expect.closeTo(25 * HOURS),
    });
  });

  test('exports its steps, unless they are too many', () => {
    const write = (scenario: HourlyScenario): string => exportModel(solver, scenario, protectionAt(scenario, 0), 'lp');
    expect(write(sunAndStore)).toContain('supply_2030_step_2');
    const long = hourly({ demandMw: Array(30).fill(1), technologies: [battery] }, hoursOf(1, Array(HOURS).fill(1)));
    expect(() => write(long)).toThrow(/1,314,000 columns/);
  });
});

describe('the checker', () => {
  const plan = planOf(sunAndStore);
  test.each<[string, (dispatch: YearDispatch) => unknown]>([
    ['balance', ({ spilledMw }) => spilledMw.fill(1)],
    ['demand', ({ demandMw, spilledMw }) => demandMw.fill(39) && spilledMw.fill(1)],
    ['weather', ({ plant }) => plant[0].mw.set([89, 1])],
    ['store power', ({ plant }) => plant[1].mw.set([-51])],
    ['store energy', ({ plant }) => plant[1].levelMwh?.set([601, 121])],
    ['store loop', ({ plant }) => plant[1].levelMwh?.set([480, 100])],
    ['yearly total', ({ importsMw, spilledMw }) => importsMw.fill(1) && spilledMw.fill(1)],
    ['yearly total', ({ unservedMw, spilledMw }) => unservedMw.fill(1) && spilledMw.fill(1)],
  ])('finds a broken %s', (equation, spoil) => {
    const dispatch = dispatchOf(sunAndStore, plan, 0);
    const broken = (): string[] =>
      hourlyViolationsOf(sunAndStore, plan, 0, 40 * HOURS, dispatch).map((one) => one.equation);
    expect(broken()).toEqual([]);
    spoil(dispatch);
    expect(broken()).toContain(equation);
  });
});

describe('other weather and futures', () => {
  test('a dull year stays dull, and a bright one misses nothing', () => {
    const plan = planOf(sunAndStore);
    const under = (sun: number) => weatherTest(solver, sunAndStore, plan, hoursOf(12, [1, 1], { sun: [sun, 0] }));
    expect(under(1)).toMatchObject({ unservedMwh: 0, costUsd: expect.closeTo(14e6) });
    expect(under(1.2).unservedMwh).toBeLessThan(1e-3 * 40 * HOURS);
    // 72 MW of sun leave 32 to store, and so 25.6 for the night. Shedding by day instead would lose more.
    const dull = under(0.8);
    expect(dull.unservedMwh / (14.4 * 0.5 * HOURS)).toBeCloseTo(1, 2);
    expect(dull.shortHours).toBe(HOURS / 2);
    expect(dull.costUsd).toBeCloseTo(14e6 + 10_000 * dull.unservedMwh, 0);
  });

  test('a future with high demand sheds the peak that the plant cannot reach', () => {
    const scenario = hourly({ technologies: [newPlant('Gas')], years: { demandDeviation: 0.1 } }, hoursOf(12, [1, 3]));
    const settings = { futures: 10, seed: 1 };
    const highest = Math.max(...drawFutures(settings).map(({ demand }) => demand));
    const { hours } = stressTest(solver, scenario, planOf(scenario), settings);
    expect(hours?.worst).toEqual({ unservedMwh: expect.closeTo(6 * highest * 0.5 * HOURS, 1), shortHours: HOURS / 2 });
    expect(stressTest(solver, scenario, planOf(scenario, 100), settings).hours?.worst.unservedMwh).toBe(0);
  });
});
