import { button, csvFile, expect, open, settled, test, upload } from './support';

const PLANTS = 'Anlage,Alt,Leistung,Auslastung,Betrieb,Wartung\nKessel,ja,0.2,90%,40,10';
const LOAD = 'year,Verbrauch\n2030,1\n2032,1';

test('a planner says which table, column and unit is which, and later brings in a column that was left out', async ({
  page,
}) => {
  const choose = (file, label, value) =>
    page.getByRole('group', { name: file }).getByLabel(label, { exact: true }).selectOption(value);
  const unit = (heading, text) => page.getByLabel(`Unit of ${heading}`).fill(text);
  const fold = page.getByText('Say which column is which', { exact: true });
  await open(page, '#energy?example=island&gamma=0');
  const settings = csvFile('settings.csv', 'setting,value\ntransmission_loss,0\nreserve_margin,0');
  await upload(page, [csvFile('anlagen.csv', PLANTS), csvFile('last.csv', LOAD), settings]);
  await expect(page.getByRole('alert')).toContainText('Its headings are not those of any table');

  await fold.click();
  await choose('anlagen.csv', 'This table holds', 'technologies');
  await choose('anlagen.csv', 'Anlage', 'technology');
  await choose('anlagen.csv', 'Alt', 'existing');
  await choose('anlagen.csv', 'Leistung', 'initial_capacity_mw');
  await unit('Leistung', 'GW');
  await choose('anlagen.csv', 'Auslastung', 'capacity_factor');
  await choose('anlagen.csv', 'Betrieb', 'variable_om_usd_per_mwh');
  await choose('last.csv', 'This table holds', 'years');
  await choose('last.csv', 'Verbrauch', 'demand_mwh');
  await unit('Verbrauch', 'TWh');
  await button(page, 'Read the files again').click();
  await expect(page.getByText('were left out: "Wartung"')).toBeVisible();
  await settled(page);
  // Three years of 1 TWh at $40 a MWh.
  await expect(page.locator('main .headline')).toContainText(/\$120(\.0+)? ?m/i);

  await fold.click();
  await choose('anlagen.csv', 'Wartung', 'variable_om_usd_per_mwh');
  await choose('anlagen.csv', 'Betrieb', 'ignore');
  await button(page, 'Read the files again').click();
  await expect(page.locator('main .headline')).toContainText(/\$30(\.0+)? ?m/i);
});
