import { expect, test } from 'vitest';
import { HOURS, newPlant, oldPlant, scenarioOf } from '../scenarios.testing';
import { planOf } from '../solve/solved.testing';
import {
  asShares,
  comparePlans,
  costHistogram,
  groupsOf,
  type PlanInScenario,
  ratioTo,
  stackByYear,
  studyPercents,
  studyPoint,
  totalsByGroup,
  yearSummaries,
} from '.';

/** The old plants run flat out at 20 and 10 MW, and new solar is started just in time to meet the rest. */
function solved(demandMw: number[]): PlanInScenario {
  const solar = { family: 'Solar', renewable: true };
  const scenario = scenarioOf({
    demandMw,
    technologies: [
      newPlant('New solar', { ...solar, years: { fixedOmUsdPerKwYear: 50 } }),
      oldPlant('Old solar', 10, 0, solar),
      oldPlant('Nuclear', 20, 1, { clean: true }),
      newPlant('Tidal', { potentialMw: 0 }),
    ],
    years: { renewableTarget: 0.1 },
  });
  return { scenario, plan: planOf(scenario) };
}

const current = solved([40, 80]);
const { scenario, plan } = current;

test('groups are families, their old and new parts, or the technologies of one', () => {
  const labels = (...grouping: [Parameters<typeof groupsOf>[1]]): string[] =>
    groupsOf(scenario, ...grouping).map(({ label }) => label);
  expect(labels({ by: 'family' })).toEqual(['Solar', 'Nuclear', 'Tidal']);
  expect(labels({ by: 'age' })).toEqual(['Solar, old', 'Solar, new', 'Nuclear, old', 'Tidal, new']);
  expect(labels({ by: 'technology', family: 'Solar' })).toEqual(['Old solar', 'New solar']);
});

test('stacks add up their members and leave out empty groups', () => {
  const layers = stackByYear(scenario, plan, 'capacityMw', { by: 'family' });
  expect(layers.map(({ values }) => values.map(Math.round))).toEqual([
    [20, 60],
    [20, 20],
  ]);
  expect(asShares(layers)[0].values).toEqual([expect.closeTo(0.5), expect.closeTo(0.75)]);
  expect(asShares([{ values: [0] }])).toEqual([{ values: [0] }]);
});

test('shares in the totals are of the whole region, even within one family', () => {
  expect(totalsByGroup(scenario, plan, { by: 'technology', family: 'Solar' })).toMatchObject([
    { label: 'Old solar', startedMw: 0, generationShare: expect.closeTo(20 / 120) },
    { label: 'New solar', startedMw: 50, startedShare: 1, generationMwh: expect.closeTo(60 * HOURS) },
  ]);
});

test('each year has its shares beside its targets', () => {
  expect(yearSummaries(scenario, plan)[1]).toMatchObject({
    year: 2031,
    renewableShare: expect.closeTo(0.75),
    renewableTarget: 0.1,
    cleanShare: expect.closeTo(0.25),
  });
});

test('a comparison says what is built more and earlier, and what that costs', () => {
  const { builds, total } = comparePlans(solved([30, 60]), current, { by: 'family' });
  expect(builds).toMatchObject([
    { label: 'Solar', startedMw: { pinned: 30, current: 50, change: 20 }, yearsEarlier: expect.closeTo(0.2) },
  ]);
  // Two more units, and the upkeep of 30 more MW-years.
  expect(total.nominalUsd.change).toBeCloseTo(2e6 + 30 * 50_000);
});

test('a study runs from 0 to 100, and sums each plan over the horizon', () => {
  expect(studyPercents(30)).toEqual([0, 30, 60, 90, 100]);
  expect(studyPoint(scenario, plan, 0)).toMatchObject({
    startedMw: 50,
    renewableMwh: expect.closeTo(80 * HOURS),
    conventionalMwh: expect.closeTo(40 * HOURS),
  });
  expect([ratioTo(3, 2), ratioTo(3, 0)]).toEqual([1.5, null]);
});

test('histograms share their bins, and keep the largest value', () => {
  expect(costHistogram([[0, 1, 3, 4], [4]], 2)).toEqual([
    { fromUsd: 0, toUsd: 2, shares: [0.5, 0] },
    { fromUsd: 2, toUsd: 4, shares: [0.5, 1] },
  ]);
  expect(costHistogram([[7, 7]])).toEqual([{ fromUsd: 7, toUsd: 7, shares: [1] }]);
});
