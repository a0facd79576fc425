import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { test as base, button, csvFile, expect, headline, knownPrices, upload } from './support';

/** A plain static host with a copy of the built page under /tools/ballast/. */
const test = base.extend({
  host: async ({ context: _ }, use) => {
    const root = mkdtempSync(join(tmpdir(), 'ballast-'));
    const folder = join(root, 'tools/ballast');
    cpSync('dist', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true }));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const stop = () => server.close().closeAllConnections();
    await use({ url: `http://127.0.0.1:${server.address().port}/tools/ballast/`, folder, stop });
    stop();
    rmSync(root, { recursive: true });
  },
});

test('under a sub-path the first allocation needs no energy code, energy data or workbook reader', async ({
  page,
  context,
  host,
}) => {
  const paths = [];
  context.on('request', (request) => paths.push(request.url()));
  await page.goto(host.url);
  await expect(headline(page)).toContainText('Hold 8 of 29 assets');
  expect(paths.filter((path) => /energy|technolog|years|workbook/i.test(path) || !path.startsWith(host.url))).toEqual(
    [],
  );
  expect(paths.some((path) => path.endsWith('.wasm'))).toBe(true);
  await page.goto(`${host.url}#energy?example=island&gamma=0`);
  await expect(headline(page)).toContainText(/\$1\.4(68|69|70) billion/);
});

test('the policy stops a request to another origin', async ({ browser, host, baseURL }) => {
  const page = await browser.newPage();
  await page.goto(host.url);
  // The other origin is this test run's own second server.
  const violated = page.evaluate((other) => {
    fetch(other, { mode: 'no-cors' }).catch(() => {});
    return new Promise((resolve) =>
      document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
    );
  }, baseURL);
  expect(await violated).toBe('connect-src');
  await page.close();
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  const controlled = (page) =>
    expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);

  test('after one visit both workspaces work with the host gone', async ({ page, host }) => {
    await page.goto(host.url);
    await controlled(page);
    host.stop();
    await page.reload();
    await expect(headline(page)).toContainText('Hold 8 of 29 assets');
    await button(page, 'Energy').click();
    await expect(page.locator('main .badge')).toContainText('checked in every hour');
    await page.getByRole('radio', { name: 'California', exact: true }).click();
    await expect(headline(page)).toContainText(/\$159\.\d billion/);
  });

  test('a new version replaces the old, and saved work stays', async ({ page, host }) => {
    await page.goto(host.url);
    await controlled(page);
    await upload(page, csvFile('mine.csv', knownPrices()));
    await expect(headline(page)).toContainText('of 4 assets');

    const edit = (name, change) =>
      writeFileSync(join(host.folder, name), change(readFileSync(join(host.folder, name), 'utf8')));
    const revision = createHash('md5').update(readFileSync('dist/index.html')).digest('hex');
    edit('index.html', (html) => html.replace('<title>Ballast', '<title>Ballast, newer'));
    edit('sw.js', (script) => script.replace(revision, 'newer'));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(page, 'Reload with the new version').click();
    await expect(page).toHaveTitle('Ballast, newer');
    await expect(headline(page)).toContainText('of 4 assets');
  });
});
