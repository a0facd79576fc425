import {
  button,
  card,
  csvFile,
  csvOf,
  expect,
  headline,
  marketReturn,
  month,
  open,
  openKnownPrices,
  openTab,
  setField,
  settled,
  sizeReturn,
  test,
  total,
  upload,
} from './support';

test('the walk-forward test earns the returns of the asset that it holds', async ({ page }) => {
  await openKnownPrices(page);
  await openTab(page, 'Walk-forward');
  await expect(page.getByText('12 periods tested')).toBeVisible();
  const year = Array.from({ length: 12 }, (_, t) => t);
  const growth = (beta, size) =>
    year.reduce((value, t) => value * (1 + beta * marketReturn(t) + size * sizeReturn(t)), 1);
  const results = await csvOf(page, 'Out-of-sample results');
  const [current, market] = [results[0], results.at(-1)];
  expect(current['Return a year']).toBeCloseTo(growth(0.5, 0.5) - 1, 9);
  expect(market['Return a year']).toBeCloseTo(growth(1, 0) - 1, 9);

  await setField(page, 'Trading cost', 100);
  await settled(page);
  expect((await csvOf(page, 'Growth'))[1]['Current, ε = 0: Value']).toBeCloseTo(1 + 0.025 + 0.01 - 0.01, 9);

  await setField(page, 'Required return, w', 10);
  await expect(page.getByText('In 12 of 12 periods the required return was out of reach')).toBeVisible();
});

test('an example offers a made-up history, labelled as such', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&tab=walk-forward');
  await button(page, 'Try it on a made-up history').click();
  await expect(page.getByText('120 periods tested')).toBeVisible();
  await expect(page.getByText('These prices are made up')).toBeVisible();
  await expect(card(page, 'Out-of-sample risk and return against ε')).toContainText('hindsight');
});

test("a factor file in French's layout gives the loadings that the prices were built from", async ({ page }) => {
  await openKnownPrices(page);
  const rows = Array.from(
    { length: 24 },
    (_, t) =>
      `${month(t + 1)
        .slice(0, 7)
        .replace('-', '')},  ${(100 * marketReturn(t)).toFixed(2)},  ${(100 * sizeReturn(t)).toFixed(2)},  0.10`,
  );
  await upload(page, csvFile('factors.csv', `Made-up factors.\n\n,Mkt-RF,SMB,RF\n${rows.join('\n')}\n`));
  await expect(page.getByText('Model: ε-robust, with factors')).toBeVisible();
  await setField(page, 'Estimation error, ε', 0.0001);
  await openTab(page, 'Allocation');
  await expect(card(page, 'Factor loadings')).toBeVisible();
  await settled(page);
  // Low alone, so u = 1, and the factors are uncorrelated: each loading may be off by ε / its factor's variance.
  const [market, size] = await csvOf(page, 'Factor loadings');
  expect([market['As estimated'], market['Worst-case range to']]).toEqual([
    expect.closeTo(0.5, 5),
    expect.closeTo(0.5625, 5),
  ]);
  expect([size['As estimated'], size['Worst-case range from']]).toEqual([
    expect.closeTo(0.5, 5),
    expect.closeTo(0.25, 5),
  ]);
});

test('limits move the weights, and a clash is named', async ({ page }) => {
  await openKnownPrices(page);
  await page.getByText('Limits: none').click();
  await setField(page, 'Largest weight', 20);
  await expect(page.getByRole('alert')).toContainText('3 assets can hold only 60%');
  await setField(page, 'Largest weight', 60);
  await expect(headline(page)).toContainText('Hold 2 of 3 assets, at most 60.0%');
  await page
    .getByLabel('Add file: Asset and group bounds')
    .setInputFiles(csvFile('limits.csv', 'asset,group,min,max\nLow,Calm,,\nMid,Calm,,\n,Calm,,30%\n'));
  await expect(page.getByRole('alert')).toContainText('a largest weight of 60% and at most 30% in the group Calm');
});

test('the trade list sells, buys whole shares and keeps the change', async ({ page }) => {
  await openKnownPrices(page);
  await openTab(page, 'Trade list');
  await setField(page, 'Cash to invest', 1000);
  await page
    .getByLabel('Add file: Holdings and prices')
    .setInputFiles(csvFile('held.csv', 'asset,shares,price\nHigh,10,50\nLow,2,70\n'));
  await expect(page.getByText('Of 1,640.00 in all, 30.00 is left in cash.')).toBeVisible();
  const trades = await csvOf(page, 'Trades');
  expect(trades.map((row) => [row.asset, row.shares_to_trade])).toEqual([
    ['Low', 21],
    ['High', -10],
    ['(cash left)', null],
  ]);
  expect(total(trades, 'trade_value')).toBe(1000);

  await page
    .getByLabel(/file: Holdings and prices/)
    .setInputFiles(csvFile('more.csv', 'asset,shares,price\nHigh,10,50\nLow,2,80\nGold,5,2000\n'));
  await page.getByLabel('Fractional shares').check();
  await expect(page.getByText('Of 1,660.00 in all, 0.00 is left in cash.')).toBeVisible();
  await expect(page.getByRole('tabpanel')).toContainText('kept aside, as the data has no such series: Gold');
  expect((await csvOf(page, 'Trades'))[0].shares_to_trade).toBe(18.75);
});

test('the walk-forward test sets the suggested ε and minimum variance beside the risk that was predicted', async ({
  page,
}) => {
  await openKnownPrices(page);
  await openTab(page, 'Walk-forward');
  await expect(card(page, 'The suggested ε at each trade')).toBeVisible();
  const results = await csvOf(page, 'Out-of-sample results');
  expect(results.slice(1, 3).map((row) => row.Portfolio)).toEqual(['Suggested ε', 'Minimum variance']);
  // Low is held throughout, and its returns repeat each year: every window has the volatility that follows.
  const [, historical] = await csvOf(page, 'Predicted against realised volatility');
  expect(historical).toMatchObject({ Prediction: 'Historical', 'Realised over predicted': expect.closeTo(1, 6) });
});

test('one click gives a young asset its own history, and another the equal-weighted index', async ({ page }) => {
  await open(page, '#portfolio?example=dow-29&minReturn=-1');
  const rows = Array.from({ length: 61 }, (_, t) => [
    month(t),
    900 + 40 * (t % 3),
    20 + (t % 4),
    t < 30 ? '' : 30 + (t % 5),
  ]);
  await upload(page, csvFile('young.csv', `date,Dear,Cheap,Young\n${rows.join('\n')}\n`));
  await expect(page.locator('.status-row')).toContainText('3 assets, fitted on 30 monthly');
  await button(page, 'Give each asset its own history').click();
  await expect(page.locator('.status-row')).toContainText('3 assets, fitted on 60 monthly');
  await expect(page.getByText('High share prices give Dear')).toBeVisible();
  await button(page, 'Use the equal-weighted index').click();
  await expect(page.getByText('The market is the equal-weighted index')).toBeVisible();
  await openTab(page, 'Data');
  await settled(page);
  await page.reload();
  await expect(page.getByLabel('Histories')).toHaveValue('own');
  await expect(page.getByLabel('Index weights')).toHaveValue('equal');
});

test('holdings in doubt are asked about, shown as understood, and corrected', async ({ page }) => {
  await openKnownPrices(page);
  await openTab(page, 'Trade list');
  const lines = ['Konto;Tunnus;Kpl;Vapaana', 'A;High;6;1', 'B;High;4;2', 'B;Low;2;2', 'B;Cash;12;'];
  await page.getByLabel('Add file: Holdings and prices').setInputFiles(csvFile('salkku.csv', lines.join('\n')));
  await expect(page.getByRole('alert')).toContainText('The candidates are "Kpl" and "Vapaana"');
  await page.getByLabel('Shares column').selectOption('Vapaana');

  const understood = card(page, 'Holdings as understood');
  await expect(understood).toContainText('High to 3 shares (rows 2 and 3)');
  await understood.getByText('Reading options of the holdings').click();
  await understood.getByLabel('Shares column').selectOption('Kpl');
  await expect(understood).toContainText('High to 10 shares');
  await expect(understood).toContainText('"Cash" (row 5, cash)');
  expect((await csvOf(page, 'Trades')).find((row) => row.asset === 'High').shares_held).toBe(10);
});
