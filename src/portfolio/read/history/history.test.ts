import { describe, expect, test } from 'vitest';
import { dayNumber, isoDate } from '../../../tables/calendar';
import { noteText, refusal, textFile } from '../../../tables/files.testing';
import { indexes } from '../../../tables/grid';
import { type AlignedHistory, buildHistory, type Selection } from '..';
import { monthly, readLines, readSeries } from '../read.testing';

const historyOf = async (lines: string[], selection?: Selection): Promise<AlignedHistory> =>
  buildHistory(await readLines(lines), selection);

function expectClose(actual: ArrayLike<number> | undefined, expected: number[]): void {
  expect(Array.from(actual ?? [])).toEqual(expected.map((value) => expect.closeTo(value, 12)));
}

/** A header, then a row for each day from 1 January 2024, a Monday. */
const daily = (header: string, days: number, row: (at: number) => string | number): string[] => [
  header,
  ...indexes(days).map((at) => `${isoDate(dayNumber(2024, 1, 1) + at)},${row(at)}`),
];

const PRICES = monthly('Date,A,B,Index', '10,30,100', '11,33,110', '22,22,99', '11,22,99', '11,55,198');

describe('the market', () => {
  test('is the sum of the chosen prices', async () => {
    const history = await historyOf(PRICES, { exclude: ['index'] });
    expect(history).toMatchObject({
      assets: ['A', 'B'],
      lastPrices: [11, 55],
      frequency: 'monthly',
      notes: [],
      shortAssets: [],
    });
    expect(history.dates).toEqual(['2020-02-01', '2020-03-01', '2020-04-01', '2020-05-01']);
    expectClose(history.returns[0], [0.1, 1, -0.5, 0]);
    expectClose(history.market, [0.1, 0, -0.25, 1]);
  });

  test('is the mean of returns', async () => {
    expectClose(
      (await historyOf(monthly('Date,A,B', '0.01,0.03', '-0.02,0', '0.05,-0.01'))).market,
      [0.02, -0.01, 0.02],
    );
  });

  test('is never a holding once named', async () => {
    const history = await historyOf(PRICES, { market: 'Index', assets: ['B', 'Index'] });
    expect([history.assets, history.marketName]).toEqual([['B'], 'Index']);
    expectClose(history.market, [0.1, -0.1, 0, 1]);
  });

  test('may equal an asset, beside twins and a flat asset', async () => {
    const { returns, market } = await historyOf(
      monthly('Date,A,B,Flat,M', '1,1,5,1', '2,2,5,2', '3,3,5,3', '6,6,5,6'),
      { market: 'M' },
    );
    expect(returns).toEqual([market, market, new Float64Array(3)]);
  });
});

describe('alignment', () => {
  test('never fills a short history, and says what it costs', async () => {
    const lines = monthly('Date,A,B,Young', ...indexes(8).map((at) => `${10 + at},${20 + at},${at < 4 ? '' : at}`));
    const history = await historyOf(lines);
    expect([history.dates.length, history.shortAssets]).toEqual([3, [{ name: 'Young', periodsLost: 4 }]]);
    expect(noteText(history)).toMatch(/warning.*share 4 months, of 8.*Young lacks 4 months: leave it out/);
    expect((await historyOf(lines, { exclude: ['Young'] })).dates).toHaveLength(7);
  });

  test("takes Monday's return from Friday for an asset that trades at weekends", async () => {
    const history = await historyOf(daily('Date,Stock,Coin', 9, (at) => `${at % 7 < 5 ? 50 + at : ''},${100 + at}`));
    expect([history.dates[4], history.shortAssets]).toEqual(['2024-01-08', []]);
    expect(history.returns[1][4]).toBeCloseTo(107 / 104 - 1, 12);
  });

  test('compounds weekend returns into Monday', async () => {
    const history = await historyOf(daily('Date,Stock,Coin', 9, (at) => `${at % 7 < 5 ? (at - 3) / 100 : ''},0.01`));
    expect(history.returns[1][5]).toBeCloseTo(1.01 ** 3 - 1, 12);
  });

  const monthEnds = textFile('ends.csv', 'Date,End', '2024-01-31,10', '2024-02-29,12', '2024-03-28,9', '2024-04-30,18');

  test('joins monthly files by calendar month', async () => {
    const firsts = textFile(
      'firsts.csv',
      'Date,First',
      '2024-01-01,20',
      '2024-02-01,22',
      '2024-03-01,11',
      '2024-04-01,11',
    );
    const { returns } = buildHistory(await readSeries([firsts, monthEnds]));
    expectClose(returns[0], [0.1, -0.5, 0]);
    expectClose(returns[1], [0.2, -0.25, 1]);
  });

  test('compounds daily prices beside monthly ones, and says so', async () => {
    const history = buildHistory(
      await readSeries([textFile('d.csv', ...daily('Date,D', 121, (at) => 100 + at)), monthEnds]),
    );
    expectClose(history.returns[0], [159 / 130 - 1, 190 / 159 - 1, 220 / 190 - 1]);
    expect(noteText(history)).toMatch(
      /^info: The daily data was compounded to monthly returns.\nwarning: High share prices give D 93%[^\n]*$/,
    );
  });

  test('compounds daily returns to weeks', async () => {
    const history = await historyOf(
      daily('Date,A', 21, (at) => (at < 7 ? -0.01 : 0.01)),
      { frequency: 'weekly' },
    );
    expectClose(history.returns[0], [0.99 ** 7 - 1, 1.01 ** 7 - 1, 1.01 ** 7 - 1]);
  });

  test('cuts to the chosen dates, and keeps the newest prices', async () => {
    const history = await historyOf(PRICES, { from: '2020', to: '2020-04' });
    expect([history.dates.at(-1), history.lastPrices]).toEqual(['2020-04-01', [11, 55, 198]]);
  });
});

describe('a warning flags', () => {
  test('a last month of one day, in monthly or in daily data', async () => {
    const stamped = await historyOf([
      'Date,A',
      '2023-11-30,10',
      '2023-12-29,11',
      '2024-01-31,13',
      '2024-02-29,12',
      '2024-03-01,12.1',
    ]);
    expect(noteText(stamped)).toMatch(/last month is a part period.*End the dates at 2024-02-29/);
    const lines = daily('Date,A', 122, (at) => 100 + at);
    expect(noteText(await historyOf(lines, { frequency: 'monthly' }))).toContain('the data ends on 2024-05-01');
    expect(noteText(await historyOf(lines, { frequency: 'monthly', to: '2024-04-30' }))).not.toContain('part period');
  });

  test('a first month of returns that starts late', async () => {
    const history = await historyOf(
      daily('Date,A', 91, (at) => ((at % 4) - 1) / 100),
      { frequency: 'monthly', from: '2024-01-20' },
    );
    expect(noteText(history)).toContain('The first month is a part period');
  });

  test('a missing month', async () => {
    expect(noteText(await historyOf(monthly('Date,A', 10, 11, '', 12, 14)))).toContain(
      'skip from 2020-02-01 to 2020-04-01',
    );
  });
});

describe('factors', () => {
  const FACTORS = [',Mkt-RF,Size,RF', '202401,9,9,9', '202402,2.5,-1,0.4', '202403,-3,2,0.4', '202404,1,-4,0.5'];

  test('join by period, set the frequency, and keep RF apart', async () => {
    const history = buildHistory(await readLines(daily('Date,A', 152, (at) => 100 + at)), {}, await readLines(FACTORS));
    expect([history.frequency, history.factors?.names]).toEqual(['monthly', ['Mkt-RF', 'Size']]);
    expect(history.dates).toEqual(['2024-02-29', '2024-03-31', '2024-04-30']);
    expectClose(history.factors?.returns[0], [0.025, -0.03, 0.01]);
    expectClose(history.factors?.riskFree, [0.004, 0.004, 0.005]);
    expect(noteText(history)).toMatch(/compounded to monthly.*\n.*cover 3 of the assets' 4 months/);
  });

  test('span the same gap as the prices', async () => {
    const factors = await readLines(monthly('Date,F', 0.05, -0.01, 0.1, -0.1, 0.02));
    expectClose(
      buildHistory(await readLines(monthly('Date,A', 10, 11, '', 12, 14)), {}, factors).factors?.returns[0],
      [-0.01, -0.01, 0.02],
    );
  });

  test('may be given as prices', async () => {
    const data = await readLines(PRICES);
    expectClose(buildHistory(data, {}, data).factors?.returns[2], [0.1, -0.1, 0, 1]);
  });

  test('for other dates are refused', async () => {
    const [data, factors] = [await readLines(PRICES), await readLines(FACTORS)];
    expect(await refusal(() => buildHistory(data, {}, factors))).toContain(
      'The factors run from 2024-01-31 to 2024-04-30, and cover 0',
    );
  });
});

test.each<[string, string[], Selection, RegExp]>([
  ['a flat market', monthly('Date,A,M', '1,5', '2,5', '3,5', '4,5'), { market: 'M' }, /The market, M, is flat/],
  ['a market that grows evenly', monthly('Date,A', 100, 110, 121, 133.1), {}, /is flat/],
  ['fewer than 3 returns', monthly('Date,A', 10, 11, 13), {}, /2 monthly returns, and a fit needs at least 3/],
  [
    'series that never meet',
    monthly('Date,A,B', '1,', '2,', ',3', ',4'),
    {},
    /B starts on 2020-03-01, and A ends on 2020-02-01/,
  ],
  ['a finer frequency', PRICES, { frequency: 'daily' }, /A is monthly, so it cannot give daily returns/],
  ['an unknown market', PRICES, { market: 'Indx' }, /Did you mean "Index"/],
  ['no asset', PRICES, { assets: ['A'], market: 'A' }, /No asset is left/],
  ['a date that does not exist', PRICES, { from: '2020-02-30' }, /"2020-02-30" is not a date/],
  ['dates outside the data', PRICES, { from: '2030' }, /no values in the chosen dates/],
])('%s is refused, with the reason', async (_, lines, selection, message) => {
  expect(await refusal(() => historyOf(lines, selection))).toMatch(message);
});
