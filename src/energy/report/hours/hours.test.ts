import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oldPlant, scenarioOf } from '../../scenarios.testing';
import { dispatched, durationCurves, figuresOf, seriesOf, shortageWords, tightestWeek, weeksOf } from '.';

/** Gas at 50, imports at 80 and a 10 MW store of two steps' length, against these MW of demand and of sun. */
function yearOf({ demand, sun = demand.map(() => 0), stepHours = 1, gasMw = 100, storeMw = 10, importMw = 0 }) {
  const meanMw = sum(demand) / demand.length;
  const plain = scenarioOf({
    demandMw: [meanMw],
    technologies: [
      oldPlant('Gas', 2 * gasMw, 50, { availability: 0.5 }),
      oldPlant('Solar', 100, 0, { profile: 'sun', capacityFactor: sum(sun) / sun.length / 100 }),
      oldPlant('Battery', storeMw, 0, { storageHours: 2 * stepHours, roundTripEfficiency: 0.5 }),
    ],
    years: { importMaxShare: 1, importMaxMw: importMw, importPriceUsdPerMwh: 80 },
  });
  const profiles = new Map([['sun', Float64Array.from(sun)]]);
  const hours = { stepHours, times: demand.map(String), demand: Float64Array.from(demand), profiles };
  const technologies = plain.technologies.map((one) => ({ capacityMw: [one.initialCapacityMw] }));
  const plan = { technologies, protectedDemandMwh: [8760 * meanMw] };
  return dispatched({ scenario: { ...plain, hours }, plan, t: 0 }, 'year');
}

const near = (values) => values.map((value) => expect.closeTo(value, 6));

test('a store gives only what it could take earlier in the loop, and a step counts for its share of the year', () => {
  const year = yearOf({ demand: [120, 120, 50, 50], sun: [0, 0, 70, 0], stepHours: 6, importMw: 5 });
  // It takes 10 MW twice and keeps half, which is one step at 10 MW.
  expect([...year.dispatch.plant[2].mw]).toEqual(near([10, 0, -10, -10]));
  expect([...year.dispatch.unservedMw]).toEqual(near([5, 15, 0, 0]));
  const [unservedMwh, spilledMwh, shortHours, cycles] = near([20 * 2190, 10 * 2190, 4380, (10 * 2190) / 120]);
  expect(figuresOf(year)).toMatchObject({ unservedMwh, spilledMwh, shortHours, cycles });
  expect([...seriesOf(year).usdPerMwh]).toEqual([10_000, 10_000, 0, 50]);
  expect(durationCurves(year.scenario.hours, [Float64Array.of(1, 4, 2, 3)])).toEqual({
    hours: [2190, 4380, 6570, 8760],
    curves: [[4, 3, 2, 1]],
  });
});

test('the tightest week has the most unserved energy, or else the step with the least to spare', () => {
  const days = (peaks) => ({ demand: range(22).map((day) => peaks[day] ?? 50), stepHours: 24, storeMw: 0 });
  expect(weeksOf(yearOf(days({})).scenario.hours).map((steps) => steps[0])).toEqual([0, 7, 14, 15]);
  expect(tightestWeek(yearOf(days({ 1: 130, 8: 120, 9: 120 })))).toBe(1);
  expect(tightestWeek(yearOf(days({ 1: 90, 2: 90, 21: 95 })))).toBe(3);
});

test('every step balances, before and after spill is taken off, and no store ends below its start', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 150 }), fc.nat(100)), { minLength: 2, maxLength: 30 });
  const property = fc.property(steps, fc.nat(100), (rows, gasMw) => {
    const year = yearOf({ demand: rows.map(([mw]) => mw), sun: rows.map(([, mw]) => mw), gasMw, importMw: 7 });
    const { plant, importsMw, unservedMw, spilledMw } = year.dispatch;
    const { generation, imports, discharging, charging, unserved } = seriesOf(year);
    for (const [h, [demand]] of rows.entries()) {
      const total = (families) => sum(families, ({ values }) => values[h]);
      expect(sum(plant, ({ mw }) => mw[h]) + importsMw[h] + unservedMw[h] - spilledMw[h]).toBeCloseTo(demand, 6);
      expect(total(generation) + total(discharging) + imports[h] + unserved[h] - total(charging)).toBeCloseTo(
        demand,
        3,
      );
    }
    expect(sum(plant.at(-1).mw, (mw) => (mw > 0 ? mw : 0.5 * mw))).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the words give the hours missed and the worst year', () => {
  const years = [20, 100].map((shortHours, t) => ({ year: 2030 + t, shortHours, unservedMwh: 900 - shortHours }));
  expect(shortageWords(years)).toBe(
    'is short in 120 of the 17,520 hours from 2030 to 2031, most of all in 2031: 100 of its 8,760',
  );
});

test('of years that are short in as many hours, the worst loses the most energy', () => {
  const years = [2, 460, 350].map((unservedMwh, t) => ({ year: 2030 + t, shortHours: 1, unservedMwh }));
  expect(shortageWords(years)).toContain('most of all in 2031');
});
