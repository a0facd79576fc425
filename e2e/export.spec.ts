import { button, card, csvOf, downloaded, expect, open, openTab, settled, test } from './support';

test.use({ colorScheme: 'dark' });

test('an exported chart stands alone, with title, legend, units and settings, in light colours', async ({
  page,
  context,
}) => {
  await open(page);
  const svg = String(await downloaded(page, button(page, 'SVG of Simulated returns')));
  expect(svg).not.toContain('var(');

  const viewer = await context.newPage();
  await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  const drawn = await viewer.evaluate(() => {
    const frame = document.documentElement.getBoundingClientRect();
    const texts = [...document.querySelectorAll('text')];
    const outside = texts
      .map((text) => text.getBoundingClientRect())
      .filter((box) => box.left < 0 || box.right > frame.right || box.bottom > frame.bottom);
    return {
      words: texts.map((text) => text.textContent).join(' '),
      outside: outside.length,
      ink: texts[0].getAttribute('fill'),
      width: frame.width,
    };
  });
  for (const words of [
    'Simulated returns',
    'Benchmark, ε = 0',
    'Simulated return per month',
    'Dow 29',
    'w = 1% per month',
    '10,000 scenarios',
  ]) {
    expect(drawn.words).toContain(words);
  }
  expect(drawn).toMatchObject({ outside: 0, ink: 'rgb(23, 34, 46)' });

  const png = await downloaded(page, button(page, 'PNG of Simulated returns'));
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * drawn.width);
  expect(png.length).toBeGreaterThan(30_000);
});

test('every chart of both first screens exports in all three forms and reads as a table', async ({ page }) => {
  for (const hash of ['#portfolio', '#energy?example=island']) {
    await open(page, hash);
    const titles = await page.locator('.card:has(.plot) h3').allTextContents();
    expect(titles.length).toBeGreaterThan(2);
    for (const title of titles) {
      expect(String(await downloaded(page, button(page, `SVG of ${title}`)))).toContain(`<title>${title}</title>`);
      expect((await downloaded(page, button(page, `PNG of ${title}`))).length).toBeGreaterThan(10_000);
      const [heading] = String(await downloaded(page, button(page, `CSV of ${title}`)))
        .trim()
        .split(/[,\n]/);
      await button(page, `Table of ${title}`).click();
      await expect(page.getByRole('table', { name: `Numbers of ${title}` })).toContainText(heading);
    }
  }
});

for (const [hash, tab, expected] of [
  [
    '#portfolio',
    'Sweep',
    ['Hold 8 of 29 assets', 'ε = 0.002', 'Weights as ε grows', 'candidates beat', 'Estimates', 'not a forecast'],
  ],
  [
    '#energy?example=island',
    'Γ study',
    ['worst-case cost of $1.7', 'Γ = 30%', 'Cost against Γ', 'Limits that bind', 'made up', 'overrates solar'],
  ],
]) {
  test(`the report of ${hash} is one file with the answer, charts and caveats`, async ({ page, context }) => {
    await open(page, hash);
    await openTab(page, tab);
    await settled(page);
    const html = String(await downloaded(page, button(page, 'Save report')));
    const viewer = await context.newPage();
    await viewer.setContent(html);
    for (const words of expected) await expect(viewer.locator('body')).toContainText(words);
    await expect(viewer.locator('script, link, img, input, button')).toHaveCount(0);
    expect(await viewer.locator('.plot > svg').count()).toBeGreaterThan(7);
    await expect(viewer.locator('.plot:empty')).toHaveCount(0);
    const marks = '.recharts-bar-rectangle, .recharts-curve, .recharts-symbols';
    await expect(viewer.locator('.plot').filter({ hasNot: viewer.locator(marks) })).toHaveCount(0);
    await expect(viewer.locator('.card').first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });
}

test("California's report ends with every build, after the findings", async ({ page, context }) => {
  await open(page, '#energy?example=california');
  const builds = await csvOf(page, 'What to build and retire');
  const viewer = await context.newPage();
  await viewer.setContent(String(await downloaded(page, button(page, 'Save report'))));
  await expect(card(viewer, 'What to build and retire')).toHaveCount(1);
  await expect(viewer.locator('.chapter').last().locator('tbody tr')).toHaveCount(builds.length);
});
