import { readFileSync } from 'node:fs';
import {
  button,
  csvFile,
  csvOf,
  downloaded,
  expect,
  field,
  headline,
  knownPrices,
  open,
  openTab,
  setField,
  settled,
  test,
  upload,
} from './support';

const VERSION_1 = 'src/ui/saved/version-1.ballast.json';
const chosen = (page, name) => expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
const openProject = (page, file) => page.getByLabel('Open project').setInputFiles(file);

/** Reads the stored head, after writing `entries` if there are any. `bytes` in base 64 become bytes. */
const storage = (page, entries = {}) =>
  page.evaluate(async (json) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const revive = (key, value) => (key === 'bytes' ? Uint8Array.from(atob(value), (c) => c.charCodeAt(0)) : value);
    const table = (await done(indexedDB.open('ballast'))).transaction('work', 'readwrite').objectStore('work');
    for (const [key, value] of Object.entries(JSON.parse(json, revive))) table.put(value, key);
    return done(table.get('head'));
  }, JSON.stringify(entries));

const savedEpsilon = (page, epsilon) =>
  expect.poll(async () => (await storage(page))?.portfolio.settings.epsilon).toBe(epsilon);

async function loadOwnWork(page) {
  await open(page);
  await upload(page, csvFile('mine.csv', knownPrices()));
  await chosen(page, 'mine.csv');
  await setField(page, 'Estimation error, ε', 0.0042);
}

async function expectVersion1(page) {
  await chosen(page, 'known.csv');
  await expect(field(page, 'Estimation error, ε')).toHaveValue('0.0001');
  await expect(headline(page)).toContainText('Hold 2 of 3 assets, at most 70.0% in one');
  await button(page, 'Energy').click();
  await chosen(page, 'Edited: Island');
  await expect(field(page, 'Protection, Γ')).toHaveValue('40');
  await expect(page.getByText('Pinned: Island at Γ = 0%')).toBeVisible();
  await expect(page.locator('.finding')).toContainText('above the pinned plan');
}

test('the address has followed by the time that a change of data or a key press is over', async ({ page }) => {
  const hash = () => page.evaluate(() => location.hash);
  await open(page);
  await upload(page, csvFile('mine.csv', knownPrices()));
  await chosen(page, 'mine.csv');
  expect(await hash()).not.toContain('example=');
  await page.getByRole('slider').first().press('Home');
  expect(await hash()).toContain('epsilon=0&');
});

test('data and settings survive a reload, and the address holds none of the data', async ({ page }) => {
  await loadOwnWork(page);
  await savedEpsilon(page, 0.0042);
  await expect(page).toHaveURL(
    /#portfolio\?tab=allocation&epsilon=0.0042&minReturn=0.01&model=robust&confidence=0.95$/,
  );
  await page.goto('./');
  await chosen(page, 'mine.csv');
  await expect(field(page, 'Estimation error, ε')).toHaveValue('0.0042');
  await expect(headline(page)).toContainText('of 4 assets');
});

test('scenario edits that are not applied survive a reload and a visit to another example', async ({ page }) => {
  const demand = field(page, 'demand_mwh, row 2');
  const waiting = page.getByText('Your edits to “Demand and targets” are not applied yet');
  await open(page, '#energy?example=island&gamma=0&tab=scenario');
  await demand.fill('not a number yet');
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain('not a number yet');
  await page.reload();
  await expect(demand).toHaveValue('not a number yet');

  await page.getByRole('radio', { name: 'Island by the hour' }).click();
  await chosen(page, 'Island by the hour');
  await expect(button(page, 'Apply changes')).toBeDisabled();
  await page.getByRole('radio', { name: 'Island', exact: true }).click();
  await expect(demand).toHaveValue('not a number yet');
  await demand.fill('4100000');
  await openTab(page, 'Plan');
  await expect(waiting).toBeVisible();
  expect((await csvOf(page, 'Year by year'))[0]['Demand covered (GWh)']).toBe(4200);

  await button(page, 'Show the edits').click();
  await button(page, 'Apply changes').click();
  await chosen(page, 'Edited: Island');
  await openTab(page, 'Plan');
  await settled(page);
  await expect(waiting).toBeHidden();
  expect((await csvOf(page, 'Year by year'))[0]['Demand covered (GWh)']).toBe(4100);
  await expect.poll(async () => (await storage(page)).energy.settings.drafts).toBeUndefined();
});

test("a link opens the same view, and leaves the reader's own data one click away", async ({ page }) => {
  await loadOwnWork(page);
  await savedEpsilon(page, 0.0042);
  await page.goto('./?again#portfolio?example=nasdaq-86&epsilon=0.001&minReturn=0.015&model=nonsense');
  await expect(headline(page)).toContainText('Hold 5 of 86 assets');
  await page.getByRole('radio', { name: 'mine.csv' }).click();
  await expect(page.locator('.status-row')).toContainText('mine.csv: 4 assets');
});

test('loading other data can be undone', async ({ page }) => {
  await loadOwnWork(page);
  await upload(page, csvFile('other.csv', knownPrices({ One: 2 })));
  await expect(headline(page)).toContainText('of 2 assets');
  await button(page, 'Undo').click();
  await chosen(page, 'mine.csv');
  await expect(headline(page)).toContainText('of 4 assets');
});

test('a version 1 project file opens whole, and saves as it was', async ({ page }) => {
  await open(page);
  await openProject(page, VERSION_1);
  await expectVersion1(page);
  const { version: _, ...original } = JSON.parse(readFileSync(VERSION_1, 'utf8'));
  expect(JSON.parse(await downloaded(page, button(page, 'Save project')))).toMatchObject(original);
});

test('version 1 browser storage opens whole, and again once it is saved as version 2', async ({ page }) => {
  await open(page);
  const {
    portfolio: { own, ...portfolio },
    energy: { edited, ...energy },
    ...stamp
  } = JSON.parse(readFileSync(VERSION_1, 'utf8'));
  await storage(page, {
    head: { ...stamp, revision: 'one', portfolio, energy },
    'portfolio.own': own,
    'energy.edited': edited,
  });
  await page.goto('./?again');
  await expectVersion1(page);
  await page.getByRole('radio', { name: 'Technology', exact: true }).click();
  await expect.poll(async () => (await storage(page)).version).toBe(2);
  await page.goto('./?migrated');
  await expectVersion1(page);
});

test('work from a newer version is explained and left alone', async ({ page }) => {
  await open(page);
  const newer = { format: 'ballast-project', version: 99 };
  await openProject(page, csvFile('later.ballast.json', JSON.stringify(newer)));
  await expect(page.getByRole('alert')).toContainText('later.ballast.json: It was saved by a newer Ballast (format 99');
  await storage(page, { head: newer });
  await page.reload();
  await expect(page.getByText('The browser holds work from a newer Ballast')).toBeVisible();
  await setField(page, 'Estimation error, ε', 0);
  await settled(page);
  expect(await storage(page)).toEqual(newer);
});

for (const [part, entriesAfter] of [
  ['setting', (head) => ({ head: { ...head, energy: { ...head.energy, settings: { tide: 1 } } } })],
  ['example', (head) => ({ head: { ...head, energy: { ...head.energy, source: 'texas' } } })],
  ['storage key', () => ({ 'energy.tides': [1, 2] })],
]) {
  test(`stored work with an unknown ${part} is explained and left alone`, async ({ page }) => {
    await loadOwnWork(page);
    await savedEpsilon(page, 0.0042);
    await storage(page, entriesAfter(await storage(page)));
    const before = await storage(page);
    await page.goto('./?again');
    await expect(page.getByText('parts that this Ballast does not know')).toBeVisible();
    await upload(page, csvFile('other.csv', knownPrices({ One: 2 })));
    await chosen(page, 'other.csv');
    await settled(page);
    expect(await storage(page)).toEqual(before);
  });
}

test('a damaged entry is set aside, and the page opens', async ({ page }) => {
  await loadOwnWork(page);
  await savedEpsilon(page, 0.0042);
  await storage(page, { 'portfolio.own': { label: 'mine.csv', files: 'torn' } });
  await page.goto('./?again');
  await expect(headline(page)).toContainText('of 29 assets');
  await setField(page, 'Estimation error, ε', 0.003);
  await savedEpsilon(page, 0.003);
  await page.reload();
  expect(JSON.parse(await downloaded(page, button(page, 'Download it'))).portfolio.own.files).toBe('torn');
});

for (const [state, words, script] of [
  [
    'blocked',
    'storage is blocked',
    () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
    },
  ],
  [
    'silent',
    'does not answer',
    () => {
      IDBFactory.prototype.open = () => ({});
    },
  ],
  [
    'full',
    'storage is full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    },
  ],
]) {
  test(`with ${state} storage the page works, warns, and can still save a file`, async ({ page }) => {
    await page.addInitScript(script);
    await loadOwnWork(page);
    await expect(page.locator('.notices')).toContainText(words);
    expect(JSON.parse(await downloaded(page, button(page, 'Save a project file'))).portfolio.own.label).toBe(
      'mine.csv',
    );
  });
}

test('a second tab never writes over the first without asking', async ({ page, context }) => {
  const second = await context.newPage();
  await open(second);
  await loadOwnWork(page);
  await savedEpsilon(page, 0.0042);
  await setField(second, 'Estimation error, ε', 0.01);
  await expect(second.getByText('Another tab has saved other work')).toBeVisible();
  await savedEpsilon(page, 0.0042);
  await button(second, "Load the other tab's").click();
  await chosen(second, 'mine.csv');

  await setField(second, 'Estimation error, ε', 0.02);
  await savedEpsilon(page, 0.02);
  await setField(page, 'Estimation error, ε', 0.03);
  await button(page, "Keep this tab's work").click();
  await savedEpsilon(page, 0.03);
});
