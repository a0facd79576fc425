import { workbookFile } from '../src/tables/files.testing';
import {
  button,
  card,
  csvFile,
  csvOf,
  downloaded,
  expect,
  headline,
  knownPrices,
  month,
  open,
  openTab,
  test,
  upload,
} from './support';

const paste = (page, text) =>
  page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

test('pasted cells with decimal commas are read, and the page says how', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  await paste(page, knownPrices().replaceAll(',', '\t').replaceAll('.', ','));
  await expect(card(page, 'What was understood')).toContainText('monthly prices');
  await expect(page.getByLabel('Decimal mark')).toContainText('Comma: 1,5 (guessed)');
  expect((await csvOf(page, 'Series as read'))[0]).toMatchObject({
    Series: 'Low',
    Values: 25,
    From: '2020-01-31',
    First: 100,
  });
});

test('files dropped together are joined, and the price column can be corrected', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  const quotes = (first) =>
    `Date,Open,Close,Adj Close\n${[0, 3, 1, 4, 2].map((step, t) => `${month(t)},${first + step + 2},${first + step + 1},${first + step}`).join('\n')}`;
  await page.evaluate(
    (texts) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    { 'AAA.csv': quotes(50), 'BBB.csv': quotes(80) },
  );
  expect((await csvOf(page, 'Series as read')).map((row) => [row.Series, row.First])).toEqual([
    ['AAA', 50],
    ['BBB', 80],
  ]);
  await page.getByLabel('Price column').selectOption('Open');
  await expect(card(page, 'Series as read').locator('tbody tr').first()).toContainText('52');
});

test('a refused file can be corrected without leaving the page', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  const rows = [1, 2, 3, 4, 5, 6].map((day) => `0${day}/0${day}/2021,${100 + day * day},${50 - day}`);
  await upload(page, csvFile('odd.csv', `When,A,B\n${rows.join('\n').replace('06/06', '06/07')}`));
  await page.getByRole('alert').locator('summary', { hasText: 'Reading options' }).click();
  await page.getByRole('alert').getByLabel('Date order').selectOption('Month first');
  expect((await csvOf(page, 'Series as read'))[0].To).toBe('2021-06-07');
});

test('one sheet of a workbook can be chosen', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  const sheet = (values) => [['Date', 'A', 'B'], ...values.map((value, t) => [month(t), value, values.at(-1 - t)])];
  const { bytes } = workbookFile('both.xlsx', {
    Prices: sheet([100, 104, 99, 103, 108]),
    Returns: sheet([0.04, -0.05, 0.04, -0.02, 0.01]),
  });
  await upload(page, { name: 'both.xlsx', mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  await page.getByRole('alert').locator('summary', { hasText: 'Reading options' }).click();
  await page.getByLabel('Workbook sheet').selectOption('Prices');
  expect((await csvOf(page, 'Series as read'))[0]).toMatchObject({ First: 100, Last: 108 });
});

test('daily prices can be turned into monthly, and a short history can be dropped', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  const days = Array.from({ length: 366 }, (_, t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10));
  const rows = days.map(
    (day, t) =>
      `${day},${100 + 9 * Math.sin(t / 20)},${50 + 4 * Math.cos(t / 13)},${t > 200 ? 20 + Math.sin(t / 9) : ''}`,
  );
  await upload(page, csvFile('daily.csv', `date,A,B,Young\n${rows.join('\n')}`));
  await page.getByRole('button', { name: 'Drop Young' }).click();
  await expect(page.locator('.status-row')).toContainText('2 assets, fitted on 365 daily returns');
  await page.getByLabel('Frequency', { exact: true }).selectOption('monthly');
  await button(page, 'Apply').click();
  await expect(page.locator('.status-row')).toContainText('11 monthly returns');
});

test('names stay text in the page and in every export', async ({ page }) => {
  await open(page, '#portfolio?epsilon=0.1&minReturn=-0.1');
  const names = ['<img src=x onerror=alert(1)>', '=1+1', '__proto__'];
  await upload(page, csvFile('names.csv', knownPrices().replace('Low,Mid,High', names.join(','))));
  await expect(headline(page)).toContainText('4 of 4 assets');
  await expect(card(page, 'Holdings')).toContainText(names[0]);
  expect((await csvOf(page, 'Holdings')).map((row) => row.Asset)).toEqual([names[0], "'=1+1", '__proto__', 'Index']);
  for (const name of ['SVG of Allocation', 'Save report']) {
    const text = String(await downloaded(page, button(page, name)));
    expect(text).toContain('&lt;img src=x');
    expect(text).not.toContain('<img');
  }
  await openTab(page, 'Data');
  await expect(page.getByRole('checkbox', { name: '__proto__' })).toBeChecked();
});
