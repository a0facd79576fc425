import { readFileSync } from 'node:fs';
import { button, card, csvOf, downloaded, expect, field, open, test } from './support';

const tooltip = (page) => page.locator('.hover');

test('a row shows its value under the pointer, and an export shows no trace of that', async ({ page }) => {
  await open(page);
  const before = String(await downloaded(page, button(page, 'SVG of Allocation')));
  await card(page, 'Allocation').locator('.plot-row', { hasText: 'KO' }).hover();
  await expect(tooltip(page)).toHaveText('KOWeightCurrent portfolio12.50%');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'SVG of Allocation').press('Enter'),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(before);
});

test('a point names itself under the pointer, and a click takes its ε', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=choose&epsilon=0.002&minReturn=0.01');
  await card(page, 'Risk against return').locator('.recharts-scatter-symbol').last().hover();
  await expect(tooltip(page)).toContainText('Benchmark, ε = 0');
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'Estimation error, ε')).toHaveValue('0');
});

test("the drawn bars and the tooltip give the chart's own numbers, in its unit", async ({ page }) => {
  await open(page, '#energy?example=island&gamma=0');
  const chart = card(page, 'Installed capacity');
  const rows = await csvOf(page, 'Installed capacity');
  const columns = Object.keys(rows[0]).slice(1);
  const tallest = Math.max(...rows.map((row) => columns.reduce((sum, column) => sum + row[column], 0)));
  const ticks = await chart.locator('.recharts-yAxis-tick-labels text').allTextContents();
  const [grid, bars] = await Promise.all(
    ['.recharts-cartesian-grid', '.marks'].map((part) => chart.locator(part).evaluate((g) => g.getBBox().height)),
  );
  expect(bars / grid).toBeCloseTo(tallest / Number(ticks.at(-1).replace(',', '')), 2);

  await chart.getByRole('application').hover();
  const year = Number((await tooltip(page).locator('strong').textContent()).slice(-4));
  const [name, value] = await tooltip(page).locator('div > span').allTextContents();
  const measure = await tooltip(page).locator('small').textContent();
  expect(measure).toMatch(/^Capacity \([MG]W\)$/);
  expect(Number(value.replace(',', ''))).toBeCloseTo(rows.find((row) => row.Year === year)[`${name}: ${measure}`], 1);
});
