import {
  button,
  card,
  csvFile,
  csvOf,
  downloaded,
  expect,
  field,
  headline,
  keyFigure,
  open,
  openKnownPrices,
  openTab,
  setField,
  settled,
  test,
  total,
  upload,
} from './support';

test('opens solved, and moving ε changes the allocation', async ({ page }) => {
  await open(page);
  await expect(headline(page)).toContainText('Hold 8 of 29 assets');
  await expect(keyFigure(page, 'Market exposure')).toContainText('worst case 0.70');

  const slider = page.getByRole('slider', { name: 'Estimation error, ε' });
  await slider.press('Home');
  await expect(headline(page)).toContainText('Hold VZ alone');
  await expect(keyFigure(page, 'Market exposure')).toContainText('worst case 0.42');
  await slider.press('End');
  await expect(headline(page)).toContainText('Hold 29 of 29 assets');

  await setField(page, 'Estimation error, ε', 0.001);
  await setField(page, 'Required return, w', 1.5);
  await settled(page);
  const holdings = await csvOf(page, 'Holdings');
  const beta = holdings.reduce((sum, row) => sum + row.Weight * row['Beta, β'], 0);
  expect(total(holdings, 'Weight')).toBeCloseTo(1, 9);
  expect(beta + (0.001 / 0.0361135007 ** 2) * holdings[0].Weight).toBeCloseTo(0.6649326476, 6);
  expect((await csvOf(page, 'Alpha and beta')).filter((row) => row.Group === 'Held')).toHaveLength(8);

  await page.getByRole('radio', { name: 'NASDAQ 86' }).click();
  await expect(headline(page)).toContainText('Hold 5 of 86 assets');
  await expect(keyFigure(page, 'Market exposure')).toContainText('worst case 0.34');
});

test('a table sorts by any column', async ({ page }) => {
  await open(page);
  const holdings = card(page, 'Holdings');
  await button(holdings, 'Beta, β').click();
  await expect(holdings.locator('tbody tr').first()).toContainText('PFE');
  await holdings.getByRole('button', { name: 'Beta, β' }).click();
  await expect(holdings.locator('tbody tr').first()).toContainText('VZ');
});

test('a target out of reach offers what can be reached', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&epsilon=0.03&minReturn=0.02');
  await expect(headline(page)).toContainText('2% per month is out of reach');
  await button(page, 'Keep w and take ε = 0.0233').click();
  await expect(headline(page)).toContainText('worst-case mean return of 2.00%');
  await setField(page, 'Required return, w', 5);
  await page.getByRole('button', { name: 'Lower w to' }).click();
  await expect(field(page, 'Required return, w')).toHaveValue('2');
  await expect(headline(page)).toContainText('Hold');
});

test('uploaded prices give the betas they were built from, and assets and dates can be chosen', async ({ page }) => {
  await openKnownPrices(page);
  const estimates = await csvOf(page, 'Estimates');
  expect(estimates.map((row) => row['Beta, β'])).toEqual([0.5, 1, 1.5].map((beta) => expect.closeTo(beta, 9)));
  await expect(headline(page)).toContainText('Hold Low alone for a worst-case mean return of 0.50%');

  await page.getByRole('checkbox', { name: 'Low' }).uncheck();
  await page.getByLabel('From', { exact: true }).fill('2021-01-01');
  await button(page, 'Apply').click();
  await expect(headline(page)).toContainText('Hold Mid alone');
  await expect(page.locator('.status-row')).toContainText('2 assets, fitted on 12 monthly returns');
});

test('a bad file is named with its place and cure, and the last result stays', async ({ page }) => {
  await open(page);
  await upload(
    page,
    csvFile(
      'bad.csv',
      'date,A,B\n2020-01-31,10,20\n2020-02-29,11,2l\n2020-03-31,12,22\n2020-04-30,11,23\n2020-05-31,13,22\n',
    ),
  );
  await expect(page.getByRole('alert')).toContainText(/bad\.csv, row 3, column B: .*"2l"/);
  await expect(headline(page)).toContainText('Hold 8 of 29 assets');
  await setField(page, 'Estimation error, ε', 0);
  await expect(headline(page)).toContainText('Hold VZ alone');
});

test('a number out of range is refused where it was typed', async ({ page }) => {
  await open(page);
  await setField(page, 'Estimation error, ε', '-1');
  await expect(page.getByRole('alert')).toHaveText('Give a number from 0 to 100.');
  await setField(page, 'Estimation error, ε', '0,0001');
  await expect(headline(page)).toContainText('Hold 4 of 29 assets');
});

test('the model exports with readable names', async ({ page }) => {
  await open(page);
  await page.getByText('Model: ε-robust').click();
  expect(String(await downloaded(page, button(page, 'Export LP')))).toMatch(/fully_invested: \+1 weight_AAPL/);
});

test('the sweep finds the menu and where w goes out of reach, and a click sets the sliders', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=sweep');
  const menu = await csvOf(page, 'Menu of portfolios');
  expect(
    menu
      .filter((row) => row['ε = 0.0001'] > 0)
      .map((row) => row.Asset)
      .sort(),
  ).toEqual(['MCD', 'PG', 'VZ', 'WMT']);
  await expect(card(page, 'Assets held as ε grows')).toContainText('w = 2% out of reach from ε = 0.0234');

  await page.getByRole('radio', { name: '0%', exact: true }).click();
  await button(page, 'Use ε = 0.0004').click();
  await expect(field(page, 'Required return, w')).toHaveValue('0');
  await expect(headline(page)).toContainText('Hold 5 of 29 assets');

  const plot = card(page, 'Weights as ε grows').locator('.plot');
  const position = { x: (await plot.boundingBox()).width - 40, y: 100 };
  await plot.hover({ position });
  await expect(plot.locator('.hover')).toBeVisible();
  await plot.click({ position });
  await expect(headline(page)).toContainText('Hold 29 of 29 assets');
});

test('a sweep can be stopped and run again', async ({ page }) => {
  await open(page, '#portfolio?example=nasdaq-86&model=total-risk');
  await openTab(page, 'Sweep');
  const panel = page.getByRole('tabpanel');
  await button(panel, 'Stop').click();
  await expect(panel.getByText('Stopped.')).toBeVisible();
  await page.getByText('Range of ε').click();
  await setField(page, 'Steps', 5);
  await expect(panel).toContainText('6 values of ε for each of 4 required returns');
});

test('the simulation marks candidates and sets Goldfarb-Iyengar beside them', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=choose&epsilon=0.002&minReturn=0');
  const rows = await csvOf(page, 'Simulated figures');
  const named = (name) => rows.find((row) => row.Portfolio === name);
  const benchmark = named('Benchmark, ε = 0');
  // VZ alone: √(s²β² + σ² + 0.04 (α² + β² (s² + m²))) is 0.049. Four standard errors are 0.0014.
  expect(Math.abs(benchmark['Standard deviation'] - 0.049)).toBeLessThan(0.0014);
  expect(named('Goldfarb-Iyengar')['Standard deviation']).toBeCloseTo(0.023, 2);
  expect(named('Current, ε = 0.002').Mean).toBeCloseTo(named('ε = 0.002').Mean, 9);
  const candidates = rows.filter((row) => row.Candidate === 'Yes');
  for (const row of candidates) {
    expect(
      row.Mean > benchmark.Mean &&
        row.Median > benchmark.Median &&
        row['Standard deviation'] < benchmark['Standard deviation'],
    ).toBe(true);
  }
  await expect(page.getByText(`${candidates.length} candidates beat ε = 0`)).toBeVisible();
  expect((await csvOf(page, 'Spread of simulated returns'))[0].Median).toBe(benchmark.Median);

  await setField(page, 'Required return, w', 2);
  await expect(page.getByText(/cannot reach w = 2%\. Its highest worst-case return is 1\.\d\d%/)).toBeVisible();
});

test('the headline keeps its height as ε moves, at any width', async ({ page }) => {
  await open(page, '#portfolio?example=nasdaq-86&minReturn=0&tab=data');
  async function heightsAt(epsilon, words) {
    await setField(page, 'Estimation error, ε', epsilon);
    await expect(headline(page)).toContainText(words);
    return headline(page).evaluate((heading) =>
      Array.from({ length: 200 }, (_, step) => {
        heading.style.width = `${300 + 4 * step}px`;
        return heading.offsetHeight;
      }),
    );
  }
  const narrow = await heightsAt(0, 'alone');
  expect(new Set(narrow).size).toBeGreaterThan(1);
  expect(await heightsAt(0.01, 'of 86 assets')).toEqual(narrow);
});
