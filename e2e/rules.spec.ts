import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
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
  test,
  upload,
} from './support';

const ISLAND = '#energy?example=island&gamma=0';

/**
 * Made up. Coal costs 20 a MWh and emits 1 t; gas costs 40 and emits 0.4 t. So coal meets all demand until the cap
 * binds, and then each tonne saved costs 20 / 0.6. Demand rises by 100 GWh a year; the cap rises, then falls, by 50 kt.
 */
const tables = (currency = 'USD') => ({
  'technologies.csv': `technology,existing,initial_capacity_mw,capacity_factor,heat_rate_mmbtu_per_mwh,co2_kg_per_mmbtu,fuel_price_usd_per_mmbtu
Coal,1,500,0.8,10,100,2
Gas,1,500,0.8,8,50,5`,
  'years.csv': `Year,Demand (TWh),demand_deviation,co2_cap_t
2030,1,10%,1300000
2035,1.5,10%,1550000
2040,2,10%,1300000`,
  'settings.csv': `setting,value\ntransmission_loss,0\nreserve_margin,0\ncurrency,${currency}`,
});

const CAP_KT = [1300, 1350, 1400, 1450, 1500, 1550, 1500, 1450, 1400, 1350, 1300];
const FORECAST_KT = [1000, 1100, 1200, 1300, 1400, 1500, 1500, 1450, 1400, 1350, 1300];
const HIGH_DEMAND_KT = [1100, 1210, 1320, 1430, 1500, 1550, 1500, 1450, 1400, 1350, 1300];

const near = (values) => values.map((value) => expect.closeTo(value, 2));
const column = async (page, title, heading) => (await csvOf(page, title)).map((row) => row[heading]);

async function uploadMilestones(page, currency) {
  await upload(
    page,
    Object.entries(tables(currency)).map(([name, text]) => csvFile(name, text)),
  );
  await expect(headline(page)).toContainText('by 2040');
  await settled(page);
}

test('milestone tables with a CO2 cap give the emissions worked by hand, at each Γ and in every view', async ({
  page,
}) => {
  await open(page, ISLAND);
  await uploadMilestones(page);
  expect(await column(page, 'Emissions against the cap', 'Cap: CO2 (kt)')).toEqual(near(CAP_KT));
  expect(await column(page, 'Emissions against the cap', 'Emissions: CO2 (kt)')).toEqual(near(FORECAST_KT));
  // 16,500 GWh at 20, and 2,000 kt saved at 33.33.
  await expect(headline(page)).toContainText('$396.7 million');
  await button(page, 'Pin this plan').click();

  await setField(page, 'Protection, Γ', 100);
  await openTab(page, 'Plan');
  await settled(page);
  expect(await column(page, 'Year by year', 'CO2 (kt)')).toEqual(near(HIGH_DEMAND_KT));
  await expect(keyFigure(page, 'CO2 in 2040')).toContainText('cap 1,300.0 kt; 15,110.0 kt in all years');

  await openTab(page, 'Compare');
  await expect(card(page, 'Emissions in both plans')).toContainText('14,500.0 kt pinned, 15,110.0 kt current');

  await openTab(page, 'Γ study');
  await settled(page);
  const study = await column(page, 'Emissions against Γ', 'Emissions: CO2 (kt)');
  expect([study[0], study[10]]).toEqual(near([14_500, 15_110]));

  await openTab(page, 'Marginal costs');
  const marginals = await column(page, 'Marginal cost of the CO2 cap', 'CO2 cap: Marginal cost ($/t)');
  expect(marginals).toEqual(near(CAP_KT.map((_, t) => (t < 4 ? 0 : 20 / 0.6))));

  await openTab(page, 'Stress test');
  const [, robust] = await csvOf(page, 'Emissions in the stress test');
  expect(robust['Futures over the cap']).toBe(0);
  expect(robust['Highest CO2 (kt)']).toBeGreaterThan(15_000);
  expect(robust['Highest CO2 (kt)']).toBeLessThan(15_110.01);

  await page.reload();
  await openTab(page, 'Compare');
  await expect(card(page, 'Emissions in both plans')).toContainText('14,500.0 kt pinned, 15,110.0 kt current');
});

test('another currency labels all money, and is not compared with dollars', async ({ page }) => {
  await open(page, ISLAND);
  await expect(page.locator('main')).not.toContainText('CO2');
  await button(page, 'Pin this plan').click();
  await uploadMilestones(page, 'EUR');
  await expect(headline(page)).toContainText('EUR 396.7 million');
  await expect(page.getByRole('tabpanel')).toContainText('different currencies');
  await expect(page.getByRole('tabpanel')).toContainText('The pinned plan has no emissions data');
  await expect(card(page, 'Change in cost')).toHaveCount(0);

  await openTab(page, 'Scenario');
  await expect(page.getByRole('columnheader', { name: 'Import price (EUR/MWh)' })).toBeVisible();
  const viewer = await page.context().newPage();
  await viewer.setContent(String(await downloaded(page, button(page, 'Save report'))));
  await expect(viewer.locator('body')).toContainText('Marginal cost (EUR/t)');
  await expect(viewer.locator('body')).not.toContainText('$');
});

test('the budget on capital costs has a slider and a key in the link, once a capital cost can deviate', async ({
  page,
}) => {
  await open(page, `${ISLAND}&tab=scenario`);
  await page.getByText('Separate budgets').click();
  const slider = page.getByRole('slider', { name: 'Capital costs' });
  await expect(slider).toHaveCount(0);
  await page.getByRole('radio', { name: 'Costs by year' }).click();
  await page.getByLabel('Find rows').fill('wind 2027');
  await page.getByLabel(/^capital_cost_deviation/).fill('30%');
  await button(page, 'Apply changes').click();
  await slider.press('End');
  await expect(field(page, 'Capital costs, of 12')).toHaveValue('12');
  await expect(page).toHaveURL(/capital=12/);
  await openTab(page, 'Plan');
  await settled(page);
  const [investment] = await csvOf(page, 'Cost by component');
  expect(investment['Worst case: Cost ($m)']).toBeGreaterThan(investment['At forecast prices: Cost ($m)'] + 1);
});

test('the commands give the same emissions, in the currency of the tables', () => {
  const paths = Object.entries(tables('EUR')).map(([name, text]) => {
    writeFileSync(test.info().outputPath(name), text);
    return test.info().outputPath(name);
  });
  const run = (command, ...args) =>
    spawnSync(process.execPath, ['dist-cli/ballast.js', command, ...paths, ...args], { encoding: 'utf8' }).stdout;
  const { currency, years } = JSON.parse(run('energy', '--gamma', '100', '--json'));
  expect([currency, years.map(({ co2Tonnes }) => co2Tonnes / 1000)]).toEqual(['EUR', near(HIGH_DEMAND_KT)]);

  const plan = run('energy', '--marginals');
  expect(plan).toContain('EUR 396.667 million');
  expect(plan).toMatch(/CO2 \(kt\) +CO2 cap \(kt\)\n2030 .* 1,000\.0 +1,300\.0\n/);
  expect(plan).toMatch(/CO2 cap \(EUR\/t\).*\n2040 .* 33\.33\n/s);
  expect(run('energy-study', '--step', '100')).toMatch(/ 14,500\.0\n.* 15,110\.0\n/);
  expect(run('energy-stress', '--futures', '20')).toMatch(/Cost \(EUR m\).*Futures over the cap/s);
});
