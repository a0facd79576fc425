import { readFileSync } from 'node:fs';
import { button, card, csvOf, downloaded, expect, field, headline, open, settled, test } from './support';

const tooltip = (page) => page.locator('.hover:visible');
const bars = (chart) => chart.locator('.recharts-bar-rectangle path');
const namesOf = (chart) => chart.locator('.recharts-yAxis-tick-labels text').allTextContents();

test('a row shows its value under the pointer, and an export shows no trace of that', async ({ page }) => {
  await open(page);
  const before = String(await downloaded(page, button(page, 'SVG of Allocation')));
  const chart = card(page, 'Allocation');
  await bars(chart)
    .nth((await namesOf(chart)).indexOf('KO'))
    .hover();
  await expect(tooltip(page)).toHaveText('KOWeightCurrent portfolio12.50%');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'SVG of Allocation').press('Enter'),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(before);
});

test('a point names itself under the pointer, and a click takes its ε', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=choose&epsilon=0.002&minReturn=0.01');
  await card(page, 'Risk against return').locator('.recharts-scatter-symbol path[fill="var(--benchmark)"]').hover();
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
  const grid = await chart
    .locator('.recharts-cartesian-grid')
    .evaluate((g) => ({ y: g.getBBox().y, height: g.getBBox().height }));
  const tops = await bars(chart).evaluateAll((paths) => paths.map((path) => path.getBBox().y));
  expect(1 - (Math.min(...tops) - grid.y) / grid.height).toBeCloseTo(
    tallest / Number(ticks.at(-1).replace(',', '')),
    2,
  );

  await chart.getByRole('application').hover();
  const year = Number((await tooltip(page).locator('strong').textContent()).slice(-4));
  const [name, value] = await tooltip(page).locator('li > span:not(:empty)').allTextContents();
  const measure = await tooltip(page).locator('small').textContent();
  expect(measure).toMatch(/^Capacity \([MG]W\)$/);
  expect(Number(value.replace(',', ''))).toBeCloseTo(rows.find((row) => row.Year === year)[`${name}: ${measure}`], 1);
});

test("bars, areas, points and lines are Recharts' own marks", async ({ page }) => {
  await open(page, '#portfolio?example=dow-29');
  await expect(bars(card(page, 'Allocation'))).toHaveCount(8);
  await expect(card(page, 'Simulated returns').locator('.recharts-area-area')).toHaveCount(2);
  await expect(card(page, 'Alpha and beta').locator('.recharts-scatter-symbol')).toHaveCount(29);
  await open(page, '#portfolio?example=dow-29&tab=sweep');
  await expect(card(page, 'Assets held as ε grows').locator('.recharts-line-curve')).toHaveCount(4);
  await expect(card(page, 'Weights as ε grows').locator('.recharts-reference-line')).toHaveCount(1);
});

test('a box is a Recharts bar, and its tooltip gives the figures of its row in the CSV', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=choose');
  const title = 'Spread of simulated returns';
  const rows = await csvOf(page, title);
  const boxes = card(page, title).locator('.recharts-bar-rectangle');
  await expect(boxes).toHaveCount(rows.length);
  await boxes.nth(1).locator('circle').hover();
  const { Portfolio: name, ...figures } = rows[1];
  await expect(tooltip(page).locator('strong')).toHaveText(name);
  await expect(tooltip(page).locator('small')).toHaveText('Simulated return per month');
  await expect(tooltip(page).locator('li')).toHaveText(
    Object.entries(figures).map(([label, value]) => `${label}${(100 * value).toFixed(2).replace('-', '−')}%`),
  );
});

test('a chart stays whole while the slider moves, and an export waits for it to catch up', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&epsilon=0.002&minReturn=0.01');
  const chart = card(page, 'Allocation');
  await button(page, 'Table of Allocation').click();
  // With the page's clock held, the slider never comes to rest.
  await page.evaluate(() => {
    const now = performance.now();
    performance.now = () => now;
  });
  await page.getByRole('slider', { name: 'Estimation error, ε' }).press('Home');
  await expect(headline(page)).toContainText('Hold VZ alone');
  await expect(chart.locator('.plot')).toHaveAttribute('aria-busy', 'true');
  await expect(bars(chart)).toHaveCount(8);
  await expect(chart.locator('tbody tr')).toHaveCount(8);

  const saving = page.waitForEvent('download');
  await button(page, 'SVG of Allocation').click();
  await page.evaluate(() => delete performance.now);
  const svg = readFileSync(await (await saving).path(), 'utf8');
  expect(svg.match(/recharts-rectangle/g)).toHaveLength(1);
  expect(svg).toMatch(/ε = 0(?!\.\d)/);
  await expect(chart.locator('tbody tr')).toHaveText([/^VZ100/]);
  await expect(card(page, 'Alpha and beta').locator('.recharts-symbols[fill="var(--current)"]')).toHaveCount(1);
});

test('the answer does not wait for Recharts, and nothing moves when the charts come', async ({ page }) => {
  const held = [];
  await page.route('**/plots-*.js', (route) => held.push(route));
  await page.goto('./#portfolio?example=dow-29');
  await expect(headline(page)).toContainText('Hold 8 of 29 assets');
  await expect(page.getByText('Loading the chart…')).toHaveCount(3);
  const places = () =>
    page.locator('.card').evaluateAll((cards) => cards.map((one) => one.getBoundingClientRect().toJSON()));
  const before = await places();
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await settled(page);
  await expect(bars(card(page, 'Allocation'))).toHaveCount(8);
  expect(await places()).toEqual(before);
});
