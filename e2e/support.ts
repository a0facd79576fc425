import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import Papa from 'papaparse';

export { expect };

/** Every test fails on a console error, an uncaught error, or a request that leaves this machine. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(`Request to ${request.url()}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const headline = (page) => page.locator('main .headline');
export const card = (page, name) => page.getByRole('region', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const keyFigure = (page, name) => page.locator('main .key-figures > div', { hasText: name });

export async function setField(page, name, value) {
  await field(page, name).fill(String(value));
  await field(page, name).press('Enter');
}

/** Waits until nothing has been busy for a moment. */
export async function settled(page) {
  await expect(page.getByRole('tabpanel')).toBeVisible();
  for (let calm = 0; calm < 3; calm = (await page.locator('[aria-busy="true"]').count()) > 0 ? 0 : calm + 1) {
    await page.waitForTimeout(120);
  }
}

export async function open(page, hash = '') {
  await page.goto(`./${hash}`);
  await settled(page);
}

export const csvFile = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
export const upload = (page, files) => page.getByLabel('Choose files').setInputFiles(files);

export async function downloaded(page, control) {
  // Chromium silently drops a page's downloads beyond ten a second.
  await page.waitForTimeout(110);
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), control.click()]);
  return readFileSync(await download.path());
}

/** The rows of a chart's or a table's CSV, keyed by their headings. */
export async function csvOf(page, title) {
  const bytes = await downloaded(page, button(page, `CSV of ${title}`));
  return Papa.parse(bytes.toString(), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);

export const tablesOf = (folder) =>
  ['technologies', 'technology_years', 'years', 'family_years', 'settings'].map((name) => `${folder}/${name}.csv`);

export const month = (t) => new Date(Date.UTC(2020, t + 1, 0)).toISOString().slice(0, 10);

/** Made-up market returns, and a second factor that is orthogonal to them over every four months. */
export const marketReturn = (t) => [0.05, -0.03, 0.05, -0.03][t % 4];
export const sizeReturn = (t) => [0.02, 0.02, -0.02, -0.02][t % 4];

/** 25 monthly prices whose returns are exactly β × market + 0.5 × size: m = 0.01, s = 0.04. */
export function knownPrices(betas = { Low: 0.5, Mid: 1, High: 1.5 }) {
  let prices = [...Object.keys(betas).map(() => 100), 100];
  const lines = [`date,${Object.keys(betas).join(',')},Index`];
  for (let t = 0; t <= 24; t++) {
    lines.push(`${month(t)},${prices.join(',')}`);
    const returns = [
      ...Object.values(betas).map((beta) => beta * marketReturn(t) + 0.5 * sizeReturn(t)),
      marketReturn(t),
    ];
    prices = prices.map((price, i) => price * (1 + returns[i]));
  }
  return `${lines.join('\n')}\n`;
}

/** Opens `knownPrices` with its index as the market, at ε = 0 and w = 0. */
export async function openKnownPrices(page) {
  await open(page, '#portfolio?example=dow-29&epsilon=0&minReturn=0');
  await upload(page, csvFile('known.csv', knownPrices()));
  await button(page, 'Check or correct').click();
  await page.getByLabel('Market series').selectOption('Index');
  await button(page, 'Apply').click();
  await expect(page.locator('.status-row')).toContainText('3 assets');
  await settled(page);
}
