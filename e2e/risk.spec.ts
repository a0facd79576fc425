import { deviation, least, mean, min, quantile, range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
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
  month,
  open,
  openTab,
  setField,
  settled,
  test,
  upload,
} from './support';

// Made-up returns of 12 assets over 63 months, so that the five blocks differ in length.
const normal = randomNormal.source(randomLcg(7))();
const PERIODS = range(63);
const BLOCKS = [range(0, 13), range(13, 26), range(26, 39), range(39, 51), range(51, 63)];
const market = PERIODS.map(() => 0.008 + 0.04 * normal());
const assets = range(12).map((i) => ({
  name: `Asset ${i + 1}`,
  returns: market.map((m) => 0.002 + (0.7 + 0.12 * i) * m + 0.04 * normal()),
}));
const EPSILONS = [0, ...range(19).map((step) => Number((1e-4 * 1000 ** (step / 18)).toPrecision(2)))];

function pricesCsv() {
  const series = [...assets, { name: 'Index', returns: market }];
  const priceAt = ({ returns }, t) => returns.slice(0, t).reduce((price, r) => price * (1 + r), 100);
  const rows = range(64).map((t) => [month(t), ...series.map((one) => priceAt(one, t))]);
  return [['date', ...series.map(({ name }) => name)], ...rows].join('\n');
}

/** With positive betas and w not binding, the optimum weighs equally the n lowest betas: least mean β + ε / (s² n). */
function bestAssets(periods, epsilon) {
  const centre = mean(periods, (t) => market[t]);
  const variance = mean(periods, (t) => (market[t] - centre) ** 2);
  const ranked = assets
    .map((asset) => ({ ...asset, beta: mean(periods, (t) => (market[t] - centre) * asset.returns[t]) / variance }))
    .sort((a, b) => a.beta - b.beta);
  const choices = ranked.map((_, last) => ranked.slice(0, last + 1));
  return least(choices, (held) => mean(held, ({ beta }) => beta) + epsilon / variance / held.length);
}

const returnsOf = (held, periods) => periods.map((t) => mean(held, ({ returns }) => returns[t]));
const without = (block) => PERIODS.filter((t) => !block.includes(t));
const heldOutReturns = (epsilon) => BLOCKS.flatMap((block) => returnsOf(bestAssets(without(block), epsilon), block));
const heldOutVolatility = (epsilon) => deviation(heldOutReturns(epsilon));
const percent = (rate) => `${(100 * rate).toFixed(2)}%`;

const lowest = min(EPSILONS, heldOutVolatility);
const suggested = EPSILONS.findLast((epsilon) => heldOutVolatility(epsilon) <= 1.05 * lowest);

async function openPrices(page) {
  await open(page, '#portfolio?example=dow-29&epsilon=0&minReturn=-0.5');
  await upload(page, csvFile('prices.csv', pricesCsv()));
  await button(page, 'Check or correct').click();
  await page.getByLabel('Market series').selectOption('Index');
  await button(page, 'Apply').click();
  await expect(page.locator('.status-row')).toContainText('12 assets');
  await openTab(page, 'Allocation');
  await settled(page);
}

async function chooseModel(page, name) {
  await page.getByText(/^Model: /).click();
  await page.getByLabel('Model', { exact: true }).selectOption(name);
}

test('uploaded prices lead with held-out risk, and the suggestion agrees with a closed form', async ({ page }) => {
  expect(suggested).toBeGreaterThan(0);
  expect(suggested).toBeLessThan(0.1);
  await openPrices(page);
  await expect(headline(page)).toContainText(`Held-out volatility is ${percent(heldOutVolatility(0))} per month.`);

  await button(page, 'Suggest ε').click();
  await expect(field(page, 'Estimation error, ε')).toHaveValue(String(suggested));
  await expect(page.getByRole('img', { name: `Suggested ε = ${suggested}` })).toBeVisible();
  const returns = heldOutReturns(suggested).sort((a, b) => a - b);
  const held = bestAssets(PERIODS, suggested);
  const lead = `Held-out volatility is ${percent(deviation(returns))} per month.`;
  await expect(headline(page)).toContainText(`${lead} Hold ${held.length} of 12 assets`);
  await expect(keyFigure(page, 'VaR / CVaR')).toContainText(
    `${percent(-quantile(returns, 0.05))} / ${percent(-mean(returns.slice(0, 4)))}`,
  );
  await expect(keyFigure(page, 'Historical volatility')).toContainText(percent(deviation(returnsOf(held, PERIODS))));
  await expect(card(page, 'Simulated returns')).toContainText(`Held-out, ε = ${suggested}`);

  await openTab(page, 'Choose ε');
  await settled(page);
  const chart = await csvOf(page, 'Held-out volatility against ε');
  const pointsIn = (group) =>
    chart
      .filter((row) => row.Group === group)
      .map((row) => [row['Estimation error, ε'], row['Held-out volatility per month']]);
  const expected = (epsilon) => [epsilon, expect.closeTo(heldOutVolatility(epsilon), 7)];
  expect(pointsIn('Values tried')).toEqual(EPSILONS.map(expected));
  expect(pointsIn('Suggested')).toEqual([expected(suggested)]);
  const boxes = await csvOf(page, 'Spread of simulated returns');
  expect(boxes.find((row) => row.Portfolio.startsWith('Held-out')).Median).toBeCloseTo(quantile(returns, 0.5), 7);

  const report = String(await downloaded(page, button(page, 'Save report')));
  for (const words of [lead, 'Held-out volatility against ε', 'Return against risk as w varies', 'no more return']) {
    expect(report).toContain(words);
  }
});

test('held-out figures are marked out of date while the slider moves, and end on its last value', async ({ page }) => {
  await openPrices(page);
  const slider = page.getByRole('slider', { name: 'Estimation error, ε' });
  await slider.evaluate((input) => {
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
    window.drag = setInterval(() => {
      setValue.call(input, 50 + ((input.valueAsNumber + 7) % 100));
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }, 30);
  });
  await expect(headline(page)).toContainText(/Out of date Hold \d+ of 12/);
  await page.evaluate(() => clearInterval(window.drag));
  await setField(page, 'Estimation error, ε', 0.001);
  await settled(page);
  await expect(headline(page)).toContainText(`${percent(heldOutVolatility(0.001))} per month. Hold`);
});

test('a suggestion that comes late does not replace an ε chosen meanwhile', async ({ page }) => {
  await openPrices(page);
  await field(page, 'Estimation error, ε').fill('0.05');
  await button(page, 'Suggest ε').evaluate((control) => control.click());
  await field(page, 'Estimation error, ε').press('Enter');
  await expect(page.getByRole('img', { name: `Suggested ε = ${suggested}` })).toBeVisible();
  await settled(page);
  await expect(field(page, 'Estimation error, ε')).toHaveValue('0.05');
});

test('return against risk places the assets and holdings, and a click sets w', async ({ page }) => {
  await openPrices(page);
  await page.getByText('Limits: none').click();
  await page
    .getByLabel('Add file: Current holdings')
    .setInputFiles(csvFile('held.csv', 'asset,weight\nAsset 1,0.5\nAsset 2,0.5\n'));
  await setField(page, 'Estimation error, ε', 0.002);
  await openTab(page, 'Return and risk');
  const title = 'Return against risk as w varies';
  await expect(card(page, title)).toContainText('Current holdings');
  await settled(page);
  const rows = await csvOf(page, title);
  const placeIn = (row) => [row['Historical volatility per month'], row['Estimated mean return per month']];
  const placed = (name) => placeIn(rows.find((row) => row.Point === name));
  const placeOf = (held) => [deviation, mean].map((figure) => expect.closeTo(figure(returnsOf(held, PERIODS)), 7));
  expect(placed('Asset 5')).toEqual(placeOf([assets[4]]));
  expect(placed('Current holdings')).toEqual(placeOf(assets.slice(0, 2)));
  expect(placed('Chosen portfolio')).toEqual(placeOf(bestAssets(PERIODS, 0.002)));
  expect(rows.filter((row) => row.Group === 'Minimum variance').length).toBeGreaterThan(10);

  const target = rows.filter((row) => row.Group === 'ε-robust, ε = 0.002')[12];
  await card(page, title).locator('.recharts-scatter-symbol path[fill="var(--current)"]').nth(12).hover();
  await expect(page.locator('.hover')).toContainText(target.Point);
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'Required return, w')).toHaveValue(target.Point.slice(4, -1));
  await settled(page);
  const chosen = (await csvOf(page, title)).find((row) => row.Point === 'Chosen portfolio');
  expect(placeIn(chosen)).toEqual(placeIn(target).map((value) => expect.closeTo(value, 3)));

  await page.getByLabel('Show the assets').uncheck();
  await expect(card(page, title).locator('.legend')).not.toContainText('Assets');
  await expect(page).toHaveURL(/tab=frontier.*frontierAssets=hidden/);
});

test('minimum variance has no ε, and is kept over a reload', async ({ page }) => {
  await openPrices(page);
  await chooseModel(page, 'Minimum variance');
  await expect(page.getByText('Minimum variance has no ε to set')).toBeVisible();
  await expect(headline(page)).toContainText('for a mean return of');
  await openTab(page, 'Sweep');
  await expect(page.getByRole('tabpanel')).toContainText('this study uses the ε-robust model');
  await settled(page);
  const before = await headline(page).textContent();
  await page.reload();
  await expect(headline(page)).toHaveText(before);
});

test('estimates alone and made-up prices are not passed off as evidence', async ({ page }) => {
  await open(page);
  await expect(page.getByText("the volatility is the model's own and is likely too low")).toBeVisible();
  await expect(button(page, 'Suggest ε')).toBeDisabled();
  await chooseModel(page, 'Minimum variance');
  await expect(headline(page)).toContainText('Minimum variance needs a history');
  await button(page, 'Try it on a made-up history').click();
  await expect(headline(page)).toContainText('On made-up prices, held-out volatility is');
});
