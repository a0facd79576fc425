import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from 'd3-array';
import Papa from 'papaparse';
import { afterAll, expect, test } from 'vitest';
import { FORTNIGHT, hoursCsv, WEIGHT } from '../../../energy/report/hours/fortnight.testing';
import { ballast } from './command.testing';

const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
const [scenario, file] = [join(folder, 'fortnight'), join(folder, 'dispatch.csv')];
mkdirSync(scenario);
for (const [name, text] of Object.entries(FORTNIGHT)) writeFileSync(join(scenario, name), text);
afterAll(() => rmSync(folder, { recursive: true }));

const near = (value) => expect.closeTo(value, 2);
const json = async (...args) => JSON.parse((await ballast(...args, '--json')).out);
const exported = () =>
  Papa.parse(readFileSync(file, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

test('by the hour, the JSON and the exported year hold the hand-worked dispatch', async () => {
  const result = await json('energy', scenario, '--export-hours', file, '--year', '2030');
  expect(result).toMatchObject({
    balance: 'hour',
    years: [{ unservedMwh: near(20 * WEIGHT) }],
    hours: [{ shortHours: near(2 * WEIGHT), spilledMwh: near(3650), cycles: near(365) }],
  });
  const rows = exported();
  expect(rows).toHaveLength(336);
  expect(Object.keys(rows[0]).join()).toBe('time,demand_mw,imports_mw,unserved_mw,spilled_mw,Gas,Solar,Battery');
  for (const row of rows)
    expect(row.Gas + row.Solar + row.Battery + row.unserved_mw - row.spilled_mw).toBeCloseTo(row.demand_mw, 5);
  const peak = rows.find(({ time }) => time === '2023-01-10 19:00');
  expect(peak).toMatchObject({ Gas: near(110), Battery: near(20), unserved_mw: near(10) });
});

test('by the year, the battery is retired and the plan is short in all three peak hours', async () => {
  const { out } = await ballast('energy', scenario, '--balance', 'year', '--export-hours', file);
  expect(out).toContain('the plan is short in 78 of the 8,760 hours of 2030');
  expect(sum(exported(), (row) => row.unserved_mw)).toBeCloseTo(15 + 30 + 30, 5);
});

test('the stress test tries both plans in their own weather and in each file', async () => {
  const dull = join(folder, 'dull.csv');
  writeFileSync(dull, hoursCsv(0.5));
  const args = ['energy-stress', scenario, '--gamma', '100', '--futures', '3', '--weather', dull];
  const { nominal, robust } = await json(...args);
  // At half strength solar has nothing to spare, so the battery is charged from gas, and only for the peaks.
  const gasMwh = (solarMwh) => 33_705 - 20 - solarMwh;
  const [ownMwh, dullMwh] = [gasMwh(14 * 340), gasMwh(14 * 180) + 55 * 0.25];
  const costUsd = (mwh) => expect.closeTo(200_000 + WEIGHT * (50 * mwh + 10_000 * 20), -4);
  expect(nominal.weather).toMatchObject([
    { unservedMwh: near(20 * WEIGHT), shortHours: near(2 * WEIGHT), costUsd: costUsd(ownMwh) },
    { name: expect.stringContaining('dull'), unservedMwh: near(20 * WEIGHT), costUsd: costUsd(dullMwh) },
  ]);
  expect([robust.weather.length, robust.costsUsd.length]).toEqual([2, 3]);
  expect((await ballast(...args)).out).toMatch(/Short hours.*Mean of the futures.*the robust plan leaves 521 MWh/s);
  await expect(ballast(...args, '--balance', 'year')).rejects.toThrow(/Leave out --balance year/);
});

test.each([
  [['examples/island', '--balance', 'hour'], /no table of hours/],
  [['examples/island', '--export-hours', file], /no table of hours/],
  [[scenario, '--export-hours', file, '--year', '2031'], /2031 is not a year of the scenario/],
  [[scenario, '--year', '2030'], /the year of --export-hours/],
  [[scenario, '--balance', 'day'], /hour, year/],
])('%j is refused', async (args, message) => {
  await expect(ballast('energy', ...args)).rejects.toThrow(message);
});
