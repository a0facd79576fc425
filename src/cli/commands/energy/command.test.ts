import { expect, test } from 'vitest';
import { ballast } from './command.testing';

const ISLAND = ['examples/island', '--gap', '0.02'];
const TOO_EARLY = 'src/energy/fixtures/target-too-early';

test('the JSON has a row for each technology and year, and brackets the known optimum', async () => {
  const { out, status } = await ballast('energy', ...ISLAND, '--gamma', '40', '--json', '--marginals');
  const result = JSON.parse(out);
  expect([status, result.status]).toEqual([0, 'optimal']);
  expect(result.lowerBoundUsd).toBeLessThan(1_739_760_060);
  expect(result.costUsd).toBeGreaterThan(1_739_760_000);
  expect(result.plan).toHaveLength(9 * 12);
  expect(result.plan[0]).toMatchObject({ technology: 'Old diesel', year: 2027, unitsStarted: 0 });
  expect(result.marginals.costs[0].rule).toBe('demand_mwh');
});

test('a budget or a list of years replaces its part of Γ', async () => {
  const options = ['--gamma', '50', '--fuel-budget', '7', '--demand-years', '2028,2030-2031', '--json'];
  expect(JSON.parse((await ballast('energy', ...ISLAND, ...options)).out)).toMatchObject({
    budgets: { fuel: 7, fixedOm: 54, imports: 6 },
    demandYears: [2028, 2030, 2031],
  });
});

test.each([
  ['--imports-budget', '13', /only 12 yearly import prices/],
  ['--demand-years', '2026', /2026 is not a year of the scenario/],
  ['--demand-years', '2031-2030', /Give years such as/],
])('%s %s is refused', async (flag, value, message) => {
  await expect(ballast('energy', ...ISLAND, flag, value)).rejects.toThrow(message);
});

test.each(['energy', 'energy-study', 'energy-stress'])('%s says why there is no plan, with status 3', async (name) => {
  const { out, status } = await ballast(name, TOO_EARLY);
  expect(status).toBe(3);
  expect(out).toContain('The 60% renewable target for 2027 cannot be met');
});

test('running out of time is status 4', async () => {
  const { out, status } = await ballast('energy', 'examples/california', '--time-limit', '0.001', '--json');
  expect([status, JSON.parse(out).status]).toEqual([4, 'unknown']);
});

test('the study has a point for each Γ, at a rising cost', async () => {
  const { points } = JSON.parse((await ballast('energy-study', ...ISLAND, '--step', '50', '--json')).out);
  expect(points).toMatchObject([{ gammaPercent: 0 }, { gammaPercent: 50 }, { gammaPercent: 100 }]);
  expect(points[2].costUsd).toBeGreaterThan(1.15 * points[0].costUsd);
});

test('the stress test tries both plans in as many futures as asked', async () => {
  const { out } = await ballast('energy-stress', ...ISLAND, '--gamma', '100', '--futures', '20', '--json');
  const { nominal, robust } = JSON.parse(out);
  expect([nominal.costsUsd.length, robust.costsUsd.length]).toEqual([20, 20]);
  expect(robust.missFrequency).toBe(0);
});
