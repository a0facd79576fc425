import axe from 'axe-core';
import { FORTNIGHT } from '../src/energy/report/hours/fortnight.testing';
import {
  button,
  csvFile,
  expect,
  field,
  headline,
  open,
  openKnownPrices,
  settled,
  tablesOf,
  test,
  upload,
} from './support';

async function expectSound(page, view) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
      view,
    )
    .toEqual([]);
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect.soft(overflow, `${view} is wider than the window`).toBe(0);
  await expect
    .soft(page.locator('main'), view)
    .not.toContainText(/NaN|undefined|Infinity|\d\.\d{8}/, { useInnerText: true });
}

async function expectEveryTabSound(page) {
  for (const fold of await page.locator('aside summary').all()) await fold.click();
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expectSound(page, await tab.textContent());
  }
}

test('every view of a scenario with hours is sound, dark and at 380 px', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 380, height: 800 });
  await open(page, '#energy?example=island');
  await upload(
    page,
    Object.entries(FORTNIGHT).map(([name, text]) => csvFile(name, text)),
  );
  await button(page, 'Use these hours').click();
  await expect(headline(page)).toContainText('by 2030');
  await expectEveryTabSound(page);
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 380],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });

    test('every portfolio view passes axe and fits', async ({ page }) => {
      await openKnownPrices(page);
      await expectEveryTabSound(page);
      await upload(page, csvFile('bad.csv', 'no table here'));
      await expect(page.getByRole('alert')).toBeVisible();
      await expectSound(page, 'A refused file');
    });

    test('every energy view passes axe and fits', async ({ page }) => {
      await open(page, '#energy?example=island');
      await button(page, 'Pin this plan').click();
      await expectEveryTabSound(page);
      await upload(page, tablesOf('src/energy/fixtures/target-too-early'));
      await expect(headline(page)).toContainText('No plan');
      await expectSound(page, 'No plan');
    });
  });
}

test('the keyboard alone moves a slider, changes the view and reads a chart', async ({ page }) => {
  await open(page);
  async function tabTo(target) {
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }
  await tabTo(page.getByRole('slider', { name: 'Estimation error, ε' }));
  await page.keyboard.press('ArrowRight');
  await expect(field(page, 'Estimation error, ε')).toHaveValue('0.0021');
  await tabTo(page.getByRole('tab', { name: 'Allocation' }));
  await page.keyboard.press('ArrowRight');
  await tabTo(button(page, 'Table of Return against risk as w varies'));
  await page.keyboard.press('Enter');
  const firstW = page.getByRole('button', { name: /^w = / }).first();
  await tabTo(firstW);
  await page.keyboard.press('Enter');
  await expect(field(page, 'Required return, w')).toHaveValue((await firstW.textContent()).slice(4, -1));
  await page.getByRole('tab', { name: 'Return and risk' }).press('ArrowRight');
  await tabTo(button(page, 'Table of Weights as ε grows'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: 'Numbers of Weights as ε grows' })).toContainText('100.00%');
  await tabTo(button(page, 'Use ε = 0'));
  await page.keyboard.press('Enter');
  await expect(headline(page)).toContainText('Hold VZ alone');
});
