// Measures the built page in Chromium, so run `npm run build` first. `npx tsx bench/page.ts energy` runs one section.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { quantile, sum } from 'd3-array';
import { randomInt, randomLcg } from 'd3-random';
import sirv from 'sirv';
import config from '../playwright.config';
import { findBrowser } from '../scripts/find-browser.mjs';
import { fitHistory } from '../src/portfolio/fit';
import { madeUpMarket } from '../src/portfolio/markets.testing';
import { madeUpHistory } from '../src/portfolio/practice/made-up-history';
import { report, timedAsync, verdict } from './measure';
import { type Move, paintTimesMs } from './slider';

const server = createServer(sirv('dist'));
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const browser = await chromium.launch({ ...config.use?.launchOptions, executablePath: findBrowser() });
const newPage = (): Promise<Page> =>
  browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });

const press = (page: Page, role: 'tab' | 'button', name: string): Promise<void> =>
  page.getByRole(role, { name, exact: true }).click();

async function setField(page: Page, name: string, value: number): Promise<void> {
  await page.getByRole('textbox', { name }).fill(String(value));
  await page.keyboard.press('Enter');
}

const MOST_KB = 1600;
const CHARTS_TARGET_MS = 250;
/** For each count of stocks. */
const ANSWER_TARGETS_MS = [
  [86, 50],
  [430, 100],
];
/** `BALLAST_MOVES=12` makes a short trial. */
const MOVES = Number(process.env.BALLAST_MOVES ?? 60);

/** The chunk that holds Recharts. */
const PLOTS = /\/plots-[^/]*\.js$/;

/** Counts each file that the page or a worker asks for. The plots are held back until the allocation is shown. */
async function firstAllocation(): Promise<void> {
  const page = await newPage();
  const paths = new Set<string>();
  page.context().on('request', (request) => paths.add(new URL(request.url()).pathname.slice(1) || 'index.html'));
  const allocation = page.locator('[aria-label="Holdings"] td').first();
  let needed: string[] | undefined;
  await page.route(PLOTS, async (route) => {
    await allocation.waitFor();
    needed = [...paths].filter((path) => !PLOTS.test(path));
    await route.continue();
  });
  const { ms } = await timedAsync(async () => {
    await page.goto(url);
    await page.locator('.headline').waitFor();
    await allocation.waitFor();
  });
  await page.locator('[aria-label="Simulated returns"] .recharts-area').first().waitFor();
  if (!needed) throw new Error('The charts were drawn without a chunk of their own.');
  const kB = (names: string[], pack = (file: Buffer): Buffer => file): number =>
    sum(names, (name) => pack(readFileSync(`dist/${name}`)).length) / 1e3;
  const row = (label: string, names: string[], target = ''): string[] => [
    label,
    kB(names).toFixed(0),
    kB(names, gzipSync).toFixed(0),
    target,
  ];
  report(
    `Fetched for the first allocation, which came after ${ms.toFixed(0)} ms`,
    ['Files', 'kB', 'kB with gzip', 'Target'],
    [
      row(
        'The solver (wasm)',
        needed.filter((path) => path.endsWith('.wasm')),
      ),
      row('All until the headline and the table', needed, `${MOST_KB}: ${verdict(kB(needed, gzipSync) <= MOST_KB)}`),
      row('All until the charts', [...paths]),
    ],
  );
  await page.close();
}

const random = randomInt.source(randomLcg(1));

/** Rests run from a drag's to a pause's, so that some moves meet the slower charts redrawing. */
const movesOf = (count: number): Move[] =>
  Array.from({ length: count }, (_, index) => [2 * random(1, 100)() + (index % 2), random(0, 300)()]);

const isBusy = async (page: Page, within: string): Promise<boolean> =>
  (await page.locator(`${within} .status`).getAttribute('aria-busy')) === 'true';

interface Beside {
  /** How many moves the work outlasts. */
  batch: number;
  start?: (page: Page, round: number) => Promise<void>;
  stillRunning?: (page: Page) => Promise<boolean>;
}

const BESIDE: Record<string, Beside> = {
  nothing: { batch: MOVES },
  'a sweep': {
    batch: 6,
    async start(page, round) {
      await press(page, 'tab', 'Sweep');
      await page.getByText('Range of ε').click();
      await setField(page, 'Steps', 10_000 - round);
      await press(page, 'tab', 'Allocation');
    },
    async stillRunning(page) {
      await press(page, 'tab', 'Sweep');
      return isBusy(page, '[role="tabpanel"]');
    },
  },
  'an energy solve': {
    batch: MOVES,
    async start(page) {
      await page.evaluate(() => {
        location.hash = '#energy?example=california';
      });
      await page.getByText('Solver', { exact: true }).click();
      await setField(page, 'Accepted gap', 0);
      await setField(page, 'Time limit', 600);
      await press(page, 'button', 'Portfolio');
    },
    async stillRunning(page) {
      await press(page, 'button', 'Energy');
      return isBusy(page, '.status-row');
    },
  },
};

async function pageWithStocks(count: number): Promise<Page> {
  const page = await newPage();
  await page.goto(`${url}#portfolio?minReturn=0`);
  const buffer = Buffer.from(madeUpHistory(fitHistory(madeUpMarket(count - 1, 119, 1)).estimates, 119));
  await page.getByLabel('Choose files').setInputFiles({ name: 'stocks.csv', mimeType: 'text/csv', buffer });
  await page.getByText(`of ${count} assets`).first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  return page;
}

const SPREAD = ['Median, ms', '95th percentile, ms', 'Target'];

function spreadOf(times: number[], targetMs?: number): string[] {
  const [median, high] = [0.5, 0.95].map((share) => quantile(times, share) ?? 0);
  return [median.toFixed(0), high.toFixed(0), targetMs ? `${targetMs}: ${verdict(high <= targetMs)}` : ''];
}

async function sliderRow(count: number, targetMs: number, beside: string): Promise<string[]> {
  const page = await pageWithStocks(count);
  const times: number[] = [];
  const { batch, start, stillRunning } = BESIDE[beside];
  for (let round = 0; times.length < MOVES; round++) {
    if (round * batch >= 2 * MOVES) throw new Error(`Too often, ${beside} ended before the moves did.`);
    await start?.(page, round);
    await page.waitForTimeout(400);
    const painted = await paintTimesMs(page, movesOf(batch), 'answer');
    if (!stillRunning || (await stillRunning(page))) times.push(...painted);
  }
  await page.close();
  return [`${count} stocks, beside ${beside}`, ...spreadOf(times, targetMs)];
}

async function energySlider(): Promise<void> {
  const page = await newPage();
  await page.goto(`${url}#energy?example=california`);
  const shows = (status: string): Promise<unknown> =>
    page.waitForFunction(
      (wanted) =>
        document.querySelector(`.badge[data-status="${wanted}"]`) &&
        !document.querySelector('.stale, .plot[aria-busy="true"]'),
      status,
    );
  const rows: string[][] = [];
  for (const [gamma, before] of [
    [35, false],
    [60, false],
    [30, true],
  ] as const) {
    await page.getByText(/^over \$/).waitFor();
    const start = performance.now();
    await setField(page, 'Protection, Γ', gamma);
    const elapsed = async (status: string): Promise<string> =>
      shows(status).then(() => (performance.now() - start).toFixed(0));
    rows.push([
      `${gamma}%${before ? ', solved before' : ''}`,
      before ? '-' : await elapsed('preview'),
      await elapsed('optimal'),
    ]);
  }
  report('California in the page, from Γ = 30%', ['Γ moved to', 'Preview drawn, ms', 'Whole units drawn, ms'], rows);
  await page.close();
}

async function portfolioSlider(): Promise<void> {
  const rows: string[][] = [];
  for (const [count, targetMs] of ANSWER_TARGETS_MS) {
    for (const beside of Object.keys(BESIDE)) rows.push(await sliderRow(count, targetMs, beside));
  }
  report(`From a move of the ε slider to the painted headline and table, ${MOVES} moves`, ['Case', ...SPREAD], rows);
}

async function afterRest(): Promise<void> {
  const rows: string[][] = [];
  for (const [count] of ANSWER_TARGETS_MS) {
    const page = await pageWithStocks(count);
    // These moves wait for their goal, so there are fewer.
    const charts = await paintTimesMs(page, movesOf(MOVES / 2), 'charts');
    const heldOut = await paintTimesMs(page, movesOf(MOVES / 4), 'held-out');
    rows.push([`${count} stocks, the three charts, ${charts.length} moves`, ...spreadOf(charts, CHARTS_TARGET_MS)]);
    rows.push([`${count} stocks, the held-out figures, ${heldOut.length} moves`, ...spreadOf(heldOut)]);
    await page.close();
  }
  report("From the ε slider's last move to what follows its rest", ['Case', ...SPREAD], rows);
}

const asked = process.argv.slice(2);
try {
  for (const [name, section] of Object.entries({
    load: firstAllocation,
    portfolio: portfolioSlider,
    charts: afterRest,
    energy: energySlider,
  })) {
    if (asked.length === 0 || asked.includes(name)) await section();
  }
} finally {
  await browser.close();
  server.close();
}
