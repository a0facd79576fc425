import { FORTNIGHT, hoursCsv, WEIGHT } from '../src/energy/report/hours/fortnight.testing';
import {
  button,
  card,
  csvFile,
  csvOf,
  downloaded,
  expect,
  field,
  headline,
  open,
  openTab,
  setField,
  settled,
  test,
  total,
  upload,
} from './support';

const near = (value) => expect.closeTo(value, 2);
const mw = (label) => `${label}: Power (MW)`;
const TIGHTEST = 'Supply and demand, week 2 of 2030';

async function openFortnight(page) {
  await open(page, '#energy?example=island&gamma=0');
  await upload(
    page,
    Object.entries(FORTNIGHT).map(([name, text]) => csvFile(name, text)),
  );
  await button(page, 'Use these hours').click();
  await expect(headline(page)).toContainText('by 2030');
  await settled(page);
}

test('an hourly file and a battery give the hand-worked tightest week', async ({ page }) => {
  await openFortnight(page);
  await expect(page.locator('main .badge')).toContainText('checked in every hour');
  await expect(page.getByText('This plan is short in 52 of the 8,760 hours of 2030')).toContainText(
    `${Math.round(20 * WEIGHT)} MWh in all`,
  );
  await openTab(page, 'Hours');
  await page.getByLabel('Week', { exact: true }).selectOption('1');
  await expect(card(page, 'Supply and demand, week 1 of 2030')).toBeVisible();
  await button(page, 'Tightest week').click();

  const week = await csvOf(page, TIGHTEST);
  expect([week.length, week[0].Time]).toEqual([168, '2023-01-08 00:00']);
  expect(week.find((row) => row.Time === '2023-01-10 18:00')).toMatchObject({
    [mw('Demand')]: near(140),
    [mw('Gas')]: near(110),
    [mw('Battery, giving')]: near(20),
    [mw('Unserved')]: near(10),
  });
  const totals = ['Unserved', 'Spilled', 'Battery, charging', 'Solar'].map((label) => total(week, mw(label)));
  expect(totals).toEqual([20, 7 * 10, 7 * -50, 7 * (360 - 10)].map(near));
  const levels = await csvOf(page, 'Energy in store, week 2 of 2030');
  expect(levels.slice(65, 68).map((row) => row['Battery: Energy (MWh)'])).toEqual([40, 20, 0].map(near));

  const prices = await csvOf(page, 'Price by day and hour, 2030');
  expect(prices.filter((row) => row['Price ($/MWh)'] === 10_000).map((row) => row.Time)).toEqual([
    '2023-01-10 18:00',
    '2023-01-10 19:00',
  ]);
  const map = String(await downloaded(page, button(page, 'SVG of Price by day and hour, 2030')));
  expect(map).toContain('Short: 10,000');
  expect(map).not.toMatch(/var\(|light-dark/);
  expect(await csvOf(page, 'The hours, year by year')).toMatchObject([
    { 'Unserved (MWh)': near(20 * WEIGHT), 'Full cycles of the stores': near(365) },
  ]);
  expect(await csvOf(page, "the year's dispatch")).toHaveLength(336);

  const report = String(await downloaded(page, button(page, 'Save report')));
  for (const words of [TIGHTEST, 'balanced by the hour', 'no ramping']) expect(report).toContain(words);
  expect(report).not.toContain('no night and no storage');
});

test('by the year, the page says how many hours the plan misses, and keeps the choice', async ({ page }) => {
  await openFortnight(page);
  await page.getByText('Solver', { exact: true }).click();
  await expect(field(page, 'Time limit')).toHaveValue('300');
  await page.getByText('Method:').click();
  await page.getByRole('radio', { name: 'By the year' }).check();
  const verdict = page.getByText('Run against the hours, this plan is short in 78 of the 8,760 hours of 2030');
  await expect(verdict).toBeVisible();
  await expect(field(page, 'Time limit')).toHaveValue('60');
  await button(page, 'Show those hours').click();
  expect(total(await csvOf(page, TIGHTEST), mw('Unserved'))).toBeCloseTo(60, 2);
  await expect(page).toHaveURL(/balance=year/);
  await page.reload();
  await expect(verdict).toBeVisible();
  await button(page, 'Plan by the hour').click();
  await expect(page.getByText('This plan is short in 52 of the 8,760 hours of 2030')).toBeVisible();
});

test('the stress test tries an added weather, and the other tabs work with hours', async ({ page }) => {
  await openFortnight(page);
  await button(page, 'Pin this plan').click();
  await setField(page, 'Protection, Γ', 100);
  await expect(page.getByText(/worst-case cost is .* above the pinned/)).toBeVisible();
  await openTab(page, 'Stress test');
  await page.getByLabel('Add weather files').setInputFiles(csvFile('dull.csv', hoursCsv(0.5)));
  await expect(page.getByText('2 of 2 weathers tried')).toBeVisible();
  const rows = await csvOf(page, 'Both plans in each weather');
  expect(rows.map((row) => row['Unserved (MWh)'])).toEqual(Array(4).fill(near(20 * WEIGHT)));
  expect(rows[2]['Cost ($m)']).toBeGreaterThan(rows[0]['Cost ($m)']);
  expect(await csvOf(page, 'Both plans in the futures')).toHaveLength(4);
  await openTab(page, 'Γ study');
  await expect(page.getByText('5 values of Γ solved')).toBeVisible();
  await openTab(page, 'Marginal costs');
  await expect(card(page, 'Marginal cost by year')).toBeVisible();
});
