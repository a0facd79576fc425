import { readFileSync } from 'node:fs';
import {
  button,
  card,
  csvFile,
  csvOf,
  downloaded,
  expect,
  field,
  headline,
  keyFigure,
  open,
  openTab,
  setField,
  settled,
  tablesOf,
  test,
  total,
  upload,
} from './support';

const ISLAND = '#energy?example=island&gamma=0';
const badge = (page) => page.locator('main .badge');
const worstCase = async (page, unit = '$m') =>
  total(await csvOf(page, 'Cost by component'), `Worst case: Cost (${unit})`);

/** Within the accepted gap above an optimum from an independent implementation. */
function expectNear(cost, optimum) {
  expect(cost).toBeGreaterThan(optimum * (1 - 2e-5));
  expect(cost).toBeLessThan(optimum * 1.00101);
}

/** Records each text that the badge shows. */
const watchBadge = (page) =>
  page.evaluate(() => {
    window.badges = [];
    const note = () => window.badges.push(document.querySelector('.badge')?.dataset.status);
    new MutationObserver(note).observe(document.body, { subtree: true, attributes: true, childList: true });
  });
const badgesSeen = (page) => page.evaluate(() => [...new Set(window.badges)]);

test('uploaded tables give a plan, and moving Γ gives a dearer one', async ({ page }) => {
  await open(page, ISLAND);
  await upload(page, tablesOf('src/energy/fixtures/tight-imports'));
  await expect(page.getByRole('radio', { name: 'My scenario' })).toBeChecked();
  await settled(page);
  const nominal = await worstCase(page);
  await setField(page, 'Protection, Γ', 40);
  await settled(page);
  const robust = await worstCase(page);
  expectNear(robust, 1677.755478);
  await expect(keyFigure(page, 'Price of protection')).toContainText(`+${(100 * (robust / nominal - 1)).toFixed(1)}%`);

  for (const year of await csvOf(page, 'Year by year')) {
    expect(year['Generation (GWh)'] + year['Imports (GWh)']).toBeGreaterThan(year['Demand covered (GWh)'] - 0.01);
    expect(year['Renewable share']).toBeGreaterThan(year['Renewable target'] - 1e-6);
  }
  const builds = await csvOf(page, 'What to build and retire');
  expect(builds.every((row) => Number.isInteger(row['Units started']))).toBe(true);
  expect(total(builds, 'Started (MW)')).toBeCloseTo(
    total(await csvOf(page, 'Totals by technology'), 'Started (MW)'),
    6,
  );
});

test('Energy opens on a plan that is checked in every hour, and leads back from the yearly model', async ({ page }) => {
  const cautions = page.locator('main .callout').getByText(/building looks cheap|overrates solar/);
  await open(page, '#energy');
  await expect(page.getByRole('radio', { name: 'Island by the hour' })).toBeChecked();
  await expect(badge(page)).toContainText('Whole units, checked in every hour');
  await expect(keyFigure(page, 'Worst-case cost')).toContainText('present value');
  await expect(cautions).toHaveCount(0);
  await expect(page.getByText('This plan serves all 105,120 hours')).toContainText('14-day table of 3-hour steps');
  await openTab(page, 'Hours');
  await expect(card(page, 'Unserved energy by year')).toContainText('None in any year.');

  await page.getByRole('radio', { name: 'Island', exact: true }).click();
  await expect(keyFigure(page, 'Worst-case cost')).toContainText('as published');
  await expect(cautions).toHaveCount(2);
  await button(page, 'Use present value').click();
  await expect(keyFigure(page, 'Worst-case cost')).toContainText('present value');
  await expect(cautions).toHaveCount(1);
  await button(page, 'Open Island by the hour').click();
  await expect(badge(page)).toContainText('checked in every hour');
  await expect(cautions).toHaveCount(0);
});

test('a link without an example opens California; a move shows a preview first, and a solved setting comes straight back', async ({
  page,
}) => {
  await open(page, '#energy?gamma=30');
  await expect(badge(page)).toHaveAttribute('data-status', 'optimal');
  const cost = await worstCase(page, '$bn');
  // An independent lower bound, with room for its own slack and for the accepted gap.
  expect(cost).toBeGreaterThan(159.323);
  expect(cost).toBeLessThan(159.323 * 1.002);

  await watchBadge(page);
  await page.getByRole('slider', { name: 'Protection, Γ' }).press('End');
  await expect(headline(page)).toContainText(/\$16(3\.9|4\.\d) billion/);
  await settled(page);
  expect(await badgesSeen(page)).toContain('preview');
  await expect(badge(page)).toHaveAttribute('data-status', 'optimal');

  await watchBadge(page);
  await setField(page, 'Protection, Γ', 30);
  await expect(headline(page)).toContainText(/\$159\.\d billion/);
  expect(await badgesSeen(page)).toEqual(['optimal']);

  await button(card(page, 'Totals by technology'), 'Solar PV').click();
  await expect(card(page, 'Capacity started: Solar PV')).toContainText('New_SolarPV_South');
});

test('Stop keeps the best plan with its gap, and a killed worker is replaced', async ({ page }) => {
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workers.push(this);
      }
    };
  });
  await open(page, '#energy?example=california&gamma=0');
  await page.getByText('Solver', { exact: true }).click();
  await setField(page, 'Accepted gap', 0);
  await expect(page.getByText(/proven gap \d/)).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped.', { exact: true })).toBeVisible();
  await expect(badge(page)).toHaveAttribute('data-status', 'feasible');
  await expect(badge(page)).toContainText(/proven within 0\.\d\d%/);
  await expect(headline(page)).toContainText(/\$144\.\d billion/);

  await button(page, 'Run again').click();
  await expect(page.getByText(/proven gap \d/)).toBeVisible();
  await page.evaluate(() => window.workers.at(-1).terminate());
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  await expect(headline(page)).toContainText(/\$144\.\d billion/);
  await setField(page, 'Accepted gap', 0.2);
  await expect(badge(page)).toHaveAttribute('data-status', 'optimal');
});

test('the cost basis and the separate budgets change the plan', async ({ page }) => {
  await open(page, '#energy?example=island&gamma=100');
  await page.getByText('Method: as published, by the year').click();
  await page.getByRole('radio', { name: 'Present value' }).click();
  await settled(page);
  expectNear(await worstCase(page), 2521.891912);

  await page.getByText('Separate budgets').click();
  await page.getByRole('slider', { name: 'Fuel prices' }).press('Home');
  await page.getByRole('checkbox', { name: '2027' }).uncheck();
  await settled(page);
  const fuel = (await csvOf(page, 'Cost by component')).find((row) => row.Component === 'Fuel');
  expect(fuel['Worst case: Cost ($m)']).toBe(fuel['At forecast prices: Cost ($m)']);
  const [first, second] = await csvOf(page, 'Year by year');
  expect([first, second].map((year) => year['Demand covered (GWh)'])).toEqual([4200, expect.closeTo(4290 * 1.015, 6)]);
});

test('an infeasible upload names the target and the year', async ({ page }) => {
  await open(page, ISLAND);
  await upload(page, tablesOf('src/energy/fixtures/target-too-early'));
  await expect(headline(page)).toHaveText('No plan meets the renewable target (renewable_target) in 2027.');
  await expect(page.locator('main')).toContainText(
    /60% renewable target for 2027 cannot be met: at most 28\.\d+% is possible/,
  );
  await button(page, 'Undo').click();
  await expect(headline(page)).toContainText(/\$1\.4(68|69|70) billion/);
});

test('one table replaces just that table, and a bad one changes nothing', async ({ page }) => {
  await open(page, ISLAND);
  const years = readFileSync('examples/island/years.csv', 'utf8');
  await upload(page, csvFile('mine.csv', years.replace('2028,4290000', '2028,lots')));
  await expect(page.getByRole('alert')).toContainText(/mine\.csv, row 3, column demand_mwh: .*"lots"/);
  await expect(headline(page)).toContainText(/\$1\.4(68|69|70) billion/);
  await upload(page, csvFile('mine.csv', years.replace('2028,4290000', '2028,4300000')));
  await expect(page.getByRole('radio', { name: 'Island with my tables' })).toBeChecked();
  await settled(page);
  expect((await csvOf(page, 'Year by year'))[1]['Forecast demand (GWh)']).toBe(4300);
});

test('the Γ study draws its points, and a click opens that plan', async ({ page }) => {
  await open(page, `${ISLAND}&tab=study`);
  const points = await csvOf(page, 'The plans of the study');
  expect(points).toHaveLength(11);
  expectNear(points[0]['Worst-case cost ($m)'], 1468.493543);
  expectNear(points[4]['Worst-case cost ($m)'], 1739.760059);
  const ratios = await csvOf(page, 'Ratios to Γ = 0');
  expect(ratios[4]['Worst-case cost: Ratio to Γ = 0']).toBeCloseTo(1739.76 / 1468.49, 2);
  await button(page, 'Open 40%').click();
  await expect(field(page, 'Protection, Γ')).toHaveValue('40');
  expect(await worstCase(page)).toBeCloseTo(points[4]['Worst-case cost ($m)'], 6);
});

test('a stopped study keeps the points that it has', async ({ page }) => {
  await open(page, '#energy?example=california&gamma=0');
  await openTab(page, 'Γ study');
  await setField(page, 'Step in Γ', 1);
  const panel = page.getByRole('tabpanel');
  await expect(panel.getByText(/Solved [2-9] of 101/)).toBeVisible();
  await button(panel, 'Stop').click();
  await expect(panel.getByText('Stopped.')).toBeVisible();
  const points = await csvOf(page, 'The plans of the study');
  expect(points.length).toBeGreaterThan(1);
  expect(points.length).toBeLessThan(101);
});

test('a pinned plan is compared, and both plans are stressed and priced', async ({ page }) => {
  await open(page, ISLAND);
  const nominal = await worstCase(page);
  await button(page, 'Pin this plan').click();
  await setField(page, 'Protection, Γ', 100);
  await settled(page);
  const sum = (await csvOf(page, 'Change in cost')).at(-1);
  expect(sum['Pinned ($m)']).toBeCloseTo(nominal, 6);
  expect(sum['Change ($m)']).toBeGreaterThan(1739 - 1470);

  await openTab(page, 'Stress test');
  await setField(page, 'Futures', 100);
  await expect(page.getByText('100 futures, the same for both plans')).toBeVisible();
  // A plan protected against everything has no future that costs more than its worst case.
  const [, robust] = await csvOf(page, 'Cost in the stress test');
  expect(robust['Highest ($m)']).toBeLessThan(sum['Current ($m)']);

  await openTab(page, 'Marginal costs');
  const marginals = await csvOf(page, 'Marginal cost by year');
  expect(marginals).toHaveLength(12);
  expect(marginals[0]['Demand: Marginal cost ($/MWh)']).toBeGreaterThan(0);
});

test('the editor shows every digit of every value', async ({ page }) => {
  await open(page, '#energy?example=california&tab=scenario');
  await expect(field(page, 'demand_mwh, row 2')).toHaveValue('263360176');
  const clipped = await page
    .locator('.editable input')
    .evaluateAll((inputs) => inputs.filter((input) => input.scrollWidth > input.clientWidth).map(({ value }) => value));
  expect(clipped).toEqual([]);
});

test('edits are checked like an upload, and the edited scenario downloads and reads back', async ({ page }) => {
  await open(page, `${ISLAND}&tab=scenario`);
  await field(page, 'renewable_target, row 13').fill('90');
  await button(page, 'Apply changes').click();
  await expect(page.getByRole('alert')).toContainText(/row 13, column renewable_target: .*90%/);
  await field(page, 'renewable_target, row 13').fill('90%');
  await button(page, 'Apply changes').click();
  await expect(page.getByRole('radio', { name: 'Edited: Island' })).toBeChecked();

  const buffer = await downloaded(page, button(page, 'Download scenario'));
  await upload(page, { name: 'scenario.zip', mimeType: 'application/zip', buffer });
  await expect(page.getByRole('radio', { name: 'scenario.zip' })).toBeChecked();
  await openTab(page, 'Plan');
  await settled(page);
  const last = (await csvOf(page, 'Year by year')).at(-1);
  expect(last['Renewable target']).toBe(0.9);
  expect(last['Renewable share']).toBeGreaterThan(0.9 - 1e-6);
});
