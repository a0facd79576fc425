import { button, card, csvFile, expect, open, openTab, setField, settled, test, upload } from './support';

const HOURS = Array.from({ length: 48 }, (_, at) => at);
const time = (at) => new Date(Date.UTC(2023, 5, 1, at)).toISOString().slice(0, 16).replace('T', ' ');
const sun = (hour) => Math.max(0, 6 - Math.abs((hour % 24) - 11.5)) / 8;
const series = (name, header, value) =>
  csvFile(name, [header, ...HOURS.map((at) => `${time(at)},${value(at)}`)].join('\n'));

test('hourly files are shown and corrected before they are used, and a bad one loses nothing', async ({ page }) => {
  const review = card(page, 'Check the hours before they are used');
  const cell = (name) => page.getByRole('textbox', { name, exact: true });
  await open(page, '#energy?example=island-hourly&gamma=0&balance=year&tab=scenario');
  await upload(page, [series('load.csv', 'time,MW', (at) => (at === 5 ? -1 : 400))]);
  await expect(review.getByRole('alert')).toContainText('row 7, column MW: -1 is negative');
  await expect(button(page, 'Use these hours')).toBeDisabled();
  await button(page, 'Cancel').click();
  await expect(page.getByText('112 steps of 3 hours')).toBeVisible();

  await upload(page, [
    series('load.csv', 'time,MW', (at) => 400 + at),
    series('site.csv', 'time (UTC),electricity', (at) => sun(at + 16)),
    series('wind.csv', 'time,output', (at) => 0.3 + (at % 5) / 20),
  ]);
  await review.getByRole('group', { name: 'site.csv' }).getByLabel('electricity').selectOption('solar');
  await expect(review).toContainText('shift solar by -8 hours');
  await setField(page, 'Shift solar', '-8');
  await expect(review).not.toContainText('not near noon');
  await button(page, 'Use these hours').click();
  await expect(review).toBeHidden();
  await settled(page);

  await page.reload();
  await openTab(page, 'Scenario');
  await expect(page.getByText('48 steps of 1 hour')).toBeVisible();
  await page.getByRole('radio', { name: 'Hours', exact: true }).check();
  await expect(cell('time, row 13')).toHaveValue('2023-06-01 11:00');
  await expect(cell('demand, row 13')).toHaveValue('411');
  await expect(cell('solar, row 13')).toHaveValue(String(sun(11)));
});
