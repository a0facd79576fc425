import { csvFile, csvOf, expect, open, test, upload } from './support';

test('bars under unknown headings are one asset, with the reason, until told otherwise', async ({ page }) => {
  await open(page, '#portfolio?tab=data');
  const closes = [40, 41, 39.5, 40.5, 42, 41.5, 43, 42];
  const rows = closes.map((close, at) => {
    const start = closes[at - 1] ?? 39;
    const [high, low] = [Math.max(start, close) + 0.2, Math.min(start, close) - 0.3];
    return `2024-01-1${at},${start},${high},${low},${close},${9000 + 700 * (at % 3)}`;
  });
  await upload(page, csvFile('Birk.csv', `Dag,Åpning,Høy,Lav,Slutt,Antall\n${rows.join('\n')}`));
  await expect(page.getByText('Column Slutt is used, because each period opens near its last value.')).toBeVisible();
  await page.getByLabel('Layout').selectOption('Asset columns');
  await expect.poll(async () => (await csvOf(page, 'Series as read')).length).toBe(5);
});
