// Playwright drives only its own build of Firefox, so Puppeteer drives the installed one.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { FIREFOX, installedPath } from '../scripts/browser-paths.mjs';
import { knownPrices, tablesOf } from './support';

const executablePath = installedPath(FIREFOX);
const NOTICE = 'No Firefox was found, so its tests are skipped. Install it, or set BALLAST_FIREFOX to its path.';

const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const downloads = join(project.outputDir, 'firefox-downloads');
      mkdirSync(downloads, { recursive: true });
      const browser = await puppeteer.launch({
        browser: 'firefox',
        executablePath,
        defaultViewport: project.use.viewport,
        extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
      });
      await use({ browser, downloads });
      await browser.close();
    },
    { scope: 'worker' },
  ],

  /** A page that fails its test on a console error or an uncaught error. */
  tab: async ({ firefox }, use) => {
    const tab = await firefox.browser.newPage();
    const faults = [];
    tab.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    tab.on('pageerror', (error) => faults.push(String(error)));
    tab.setDefaultTimeout(60_000);
    await use(tab);
    await tab.close();
    expect(faults).toEqual([]);
  },
});

if (!executablePath && process.env.TEST_WORKER_INDEX === undefined) console.warn(NOTICE);
test.skip(!executablePath, NOTICE);

const control = (tab, role, name) => tab.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
const click = async (tab, name) => (await control(tab, 'button', name)).click();
const shown = (tab) => expect.poll(() => tab.$eval('body', (body) => body.textContent));

async function upload(tab, paths) {
  const input = await tab.waitForSelector('::-p-xpath(//label[contains(., "Choose files")]//input)');
  await input.uploadFile(...paths.map((path) => resolve(path)));
}

async function setField(tab, name, value) {
  const field = await control(tab, 'textbox', name);
  await field.evaluate((input) => input.select());
  await field.type(String(value));
  await field.press('Enter');
}

test('in Firefox, uploaded prices give an allocation that follows ε', async ({ tab, baseURL }) => {
  const file = test.info().outputPath('known.csv');
  writeFileSync(file, knownPrices());
  await tab.goto(`${baseURL}#portfolio?example=dow-29&epsilon=0&minReturn=0`);
  await shown(tab).toContain('Hold VZ alone');
  await upload(tab, [file]);
  await click(tab, 'Check or correct');
  await (await control(tab, 'combobox', 'Market series')).select('Index');
  await click(tab, 'Apply');
  await shown(tab).toContain('Hold Low alone for a worst-case mean return of 0.50%');

  // The k lowest of the betas 0.5, 1 and 1.5, held equally, have a worst-case beta of their mean + ε / (k s²).
  // At ε = s² that is 1.5, 1.25 and 1.33.
  await setField(tab, 'Estimation error, ε', 0.04 ** 2);
  await shown(tab).toContain('Hold 2 of 3 assets');
  await shown(tab).toContain('worst case 1.25');

  await (await control(tab, 'slider', 'Estimation error, ε')).press('Home');
  await shown(tab).toContain('Hold Low alone');
});

test('in Firefox, uploaded tables give a plan that follows Γ', async ({ tab, baseURL }) => {
  await tab.goto(`${baseURL}#energy?example=island&gamma=0`);
  await shown(tab).toMatch(/\$1\.4(68|69|70) billion/);
  await upload(tab, tablesOf('src/energy/fixtures/tight-imports'));
  await shown(tab).toContain('My scenario');
  await setField(tab, 'Protection, Γ', 40);
  // An independent implementation gives $1,677.76 million, and the accepted gap is 0.1%.
  await shown(tab).toMatch(/worst-case cost of \$1\.67[89] billion/);
  await control(tab, 'region', 'What to build and retire');
});

test('in Firefox, a chart is exported as a PNG with its marks drawn', async ({ tab, firefox, baseURL }) => {
  await tab.goto(`${baseURL}#portfolio?example=dow-29&epsilon=0.002&minReturn=0.01`);
  await shown(tab).toContain('Hold 8 of 29 assets');
  await click(tab, 'PNG of Simulated returns');
  const saved = () => readdirSync(firefox.downloads).map((name) => readFileSync(join(firefox.downloads, name)));
  const whole = () => saved().find((bytes) => bytes.includes('IEND'));
  await expect.poll(whole).toBeDefined();
  const png = whole();
  expect(png.subarray(1, 4).toString()).toBe('PNG');

  const drawn = await tab.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    // The middle holds the plot, without the title, the legend or the caption.
    const { data } = context.getImageData(width / 4, height / 3, width / 2, height / 3);
    let coloured = 0;
    for (let at = 0; at < data.length; at += 4) {
      const channels = data.subarray(at, at + 3);
      if (Math.max(...channels) - Math.min(...channels) > 60) coloured++;
    }
    return { width, coloured };
  }, png.toString('base64'));
  expect(drawn.width).toBeGreaterThan(600);
  expect(drawn.coloured).toBeGreaterThan(1000);
});
