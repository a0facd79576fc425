import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { button, csvFile, csvOf, downloaded, expect, open, settled, test, upload } from './support';

const ROWS = [
  ['Date', 'A', 'B'],
  ['2020-01-31', 100, 50],
  ['2020-02-29', 104, 49],
  ['2020-03-31', 99, 53],
  ['2020-04-30', 103, 51],
  ['2020-05-31', 108, 55],
];

const csv = (rows) => rows.map((row) => row.join()).join('\n');
const saved = (bookType) => write(utils.book_new(utils.aoa_to_sheet(ROWS)), { type: 'buffer', bookType });

for (const [name, buffer] of [
  ['prices.xls', saved('xls')],
  ['prices.ods', saved('ods')],
  ['prices.csv.gz', gzipSync(csv(ROWS))],
]) {
  test(`${name} is read in the page`, async ({ page }) => {
    await open(page, '#portfolio?tab=data');
    await upload(page, { name, mimeType: 'application/octet-stream', buffer });
    expect((await csvOf(page, 'Series as read'))[0]).toMatchObject({ First: 100, Last: 108 });
  });
}

test('long names of emoji, or with characters that XML forbids, export as PNG', async ({ page }) => {
  await open(page);
  const names = ['Date', '🌞'.repeat(40), `x\uFFFF\u0001${'🌞'.repeat(40)}y`];
  await upload(page, csvFile('prices.csv', csv([names, ...ROWS.slice(1)])));
  await settled(page);
  await expect(page.locator('.plot text', { hasText: /🌞…🌞/ }).first()).toBeVisible();
  for (const title of await page.locator('.card:has(.plot) h3').allTextContents()) {
    const png = await downloaded(page, button(page, `PNG of ${title}`));
    expect(png.subarray(1, 4).toString()).toBe('PNG');
  }
});
