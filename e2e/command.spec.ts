import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, knownPrices, marketReturn, sizeReturn, test } from './support';

const run = (...args) =>
  spawnSync(process.execPath, ['dist-cli/ballast.js', ...args], { encoding: 'utf8', maxBuffer: 2 ** 26 });

function json(status, ...args) {
  const result = run(...args, '--json');
  expect(result.status, result.stderr).toBe(status);
  return JSON.parse(result.stdout);
}

function pricesFile() {
  const path = test.info().outputPath('known.csv');
  writeFileSync(path, knownPrices());
  return path;
}

const DOW = 'examples/dow-29.csv';

test('portfolio gives the optima of an independent implementation', () => {
  const robust = json(0, 'portfolio', DOW, '--epsilon', '0.001', '--min-return', '0.015');
  expect(robust).toMatchObject({
    status: 'optimal',
    periods: 119,
    worstCaseBeta: expect.closeTo(0.6649326476, 7),
    worstCaseReturn: expect.closeTo(0.015, 9),
  });
  expect(Object.keys(robust.assets[0])).toEqual(expect.arrayContaining(['name', 'alpha', 'beta', 'weight']));
  expect(json(0, 'portfolio', DOW, '--model', 'goldfarb-iyengar').worstCaseVariance).toBeCloseTo(0.000914549563, 8);
  expect(json(0, 'portfolio', DOW, '--model', 'total-risk').worstCaseVariance).toBeCloseTo(0.000519962177, 8);
  expect(run('portfolio', DOW).stdout).toMatch(/VZ +100\.00%/);
});

test('portfolio leads with held-out risk, and takes the suggested ε', () => {
  // Every fit holds the asset of lowest beta alone, so the held-out returns are its 24 returns.
  const returns = [0, 1, 2, 3].map((t) => 0.5 * marketReturn(t) + 0.5 * sizeReturn(t));
  const sd = expect.closeTo(Math.sqrt((6 * returns.reduce((sum, r) => sum + (r - 0.005) ** 2, 0)) / 23), 9);
  const args = ['portfolio', pricesFile(), '--market', 'Index', '--min-return', '-1'];
  expect(json(0, ...args)).toMatchObject({
    historicalVolatility: sd,
    heldOutVolatility: sd,
    heldOutConditionalValueAtRisk: expect.closeTo(-Math.min(...returns), 9),
  });
  expect(run(...args).stdout).toMatch(/^Volatility.*\nHeld-out/);

  const { epsilon, epsilonStudy, heldOutVolatility } = json(0, ...args, '--epsilon', 'auto');
  const lowest = Math.min(...epsilonStudy.map((point) => point.heldOutVolatility));
  expect(epsilonStudy.findLast((point) => point.heldOutVolatility <= 1.05 * lowest)).toEqual({
    epsilon,
    heldOutVolatility: expect.closeTo(heldOutVolatility, 9),
  });
});

test('estimates alone get a caution, and no figure that needs a history', () => {
  expect(run('portfolio', DOW).stdout).toContain("the figure is the model's, and is likely too low");
  expect(json(0, 'portfolio', DOW)).not.toHaveProperty('heldOutVolatility');
  for (const option of ['--epsilon=auto', '--model=min-variance']) {
    expect(run('portfolio', DOW, option)).toMatchObject({ status: 2, stderr: expect.stringContaining('Load prices') });
  }
});

test('exit status 3 is out of reach, and 2 is bad input or usage', () => {
  expect(json(3, 'portfolio', pricesFile(), '--market', 'Index', '--min-return', '0.02')).toMatchObject({
    status: 'infeasible',
    maxReturn: expect.closeTo(0.015, 9),
  });
  for (const [args, message] of [
    [['portfolio', 'missing.csv'], 'missing.csv: There is no such file'],
    [['portfolio', DOW, '--min-return', '1.5'], '1.5% is 0.015'],
    [['portfolio', DOW, '--max-weight', '0.02'], '29 assets can hold only 58%'],
    [['portfolio', DOW, '--market', 'AAPL'], 'already fitted'],
    [['portfolio', DOW, '--cash', '100'], 'no price for VZ'],
    [['backtest', DOW], 'no history'],
    [['inspect', 'examples/island'], 'Give the scenario to "ballast energy"'],
    [['inspect', 'examples/README.md'], 'No rows with a date'],
    [['portfolios'], "unknown command 'portfolios'"],
  ]) {
    expect(run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});

test('sweep and simulate run the study', () => {
  const { sweeps } = json(0, 'sweep', DOW);
  expect(sweeps.map((sweep) => sweep.outOfReachFrom)).toEqual([null, null, 0.0725, 0.0234]);
  const { menu, goldfarbIyengar } = json(0, 'simulate', DOW, '--seed', '7');
  expect(menu.map((entry) => entry.epsilon)).toEqual(sweeps[0].menu.map((entry) => entry.epsilon));
  expect(goldfarbIyengar.sd).toBeCloseTo(0.023, 2);
});

test('backtest reports the returns of the asset held, and portfolio writes a trade list', () => {
  const returns = [0, 1, 2, 3].map((t) => 0.5 * marketReturn(t) + 0.5 * sizeReturn(t));
  const sd = Math.sqrt((3 * returns.reduce((sum, r) => sum + (r - 0.005) ** 2, 0)) / 11);
  expect(json(0, 'backtest', pricesFile(), '--market', 'Index', '--window', '12')).toMatchObject({
    periods: 12,
    mean: expect.closeTo(0.005, 10),
    sd: expect.closeTo(sd, 10),
  });

  const out = test.info().outputPath('trades.csv');
  const price = 100 * returns.reduce((value, r) => value * (1 + r), 1) ** 6;
  expect(run('portfolio', pricesFile(), '--market', 'Index', '--cash', '5000', '--trades', out).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toContain(`Low,Buy,${Math.floor(5000 / price)},`);
});
