// Files as research databases, terminals and foreign sites write them. All figures are made up.
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { isoDate } from '../../tables/calendar';
import { noteText, refusal, textFile, workbookFile } from '../../tables/files.testing';
import { indexes } from '../../tables/grid';
import { buildHistory } from '.';
import { datesOf, monthly, readLines, readSeries, valuesOf } from './read.testing';

const cents = (value: number): number => Number(value.toFixed(2));
const dayAt = (at: number): string => isoDate(19_000 + at);

/** Daily bars, each from an overnight gap and ten steps of a random walk. */
function barsOf(seed: number, count: number, start = 80): Record<string, number>[] {
  const normal = randomNormal.source(randomLcg(seed))();
  let price = start;
  return indexes(count).map((at) => {
    const path = indexes(11).map(() => {
      price *= 1 + 0.005 * normal();
      return cents(price);
    });
    const [O, C] = [path[0], path[10]];
    const A = cents(C * (at < count / 2 ? 0.98 : 1));
    return { O, H: Math.max(...path), L: Math.min(...path), C, A, V: Math.round(90_000 * Math.exp(normal() / 3)) };
  });
}

const barLines = (bars: Record<string, number>[], order: string, name = ''): string[] =>
  bars.map((bar, at) => `${dayAt(at)},${name}${[...order].map((field) => bar[field])}`);

describe("one asset's bars", () => {
  test.each([
    ['Дата,Откр.,Макс.,Мин.,Закр.,Объём', 'OHLCV', 'C'],
    ['Tarih,Şimdi,Açılış,Yüksek,Düşük', 'COHL', 'C'],
    ['交易日,开,收,高,低,量', 'OCHLV', 'C'],
    ['Päivä,Ylin,Alin,Päätös,Vaihto', 'HLCV', 'C'],
    ['Ngày,Mở,Cao,Thấp,Đóng,Điều chỉnh,KL', 'OHLCAV', 'A'],
    ['t,o,h,l,c,v', 'OHLCV', 'C'],
    ['', 'OHLCV', 'C'],
  ])('under %j give its close, oldest or newest first', async (header, order, field) => {
    for (const seed of indexes(8)) {
      const bars = barsOf(seed, 30);
      const lines = barLines(bars, order);
      const data = await readLines([header, ...(seed % 2 ? lines : lines.toReversed())]);
      expect(valuesOf(data)).toEqual({ Oak: bars.map((bar) => bar[field]) });
    }
  });

  test('in a row for each asset and date give the closes', async () => {
    const [oak, elm] = [barsOf(1, 20), barsOf(2, 20, 30)];
    const lines = [
      'Dag,Aksje,Åpning,Høy,Lav,Slutt',
      ...barLines(oak, 'OHLC', 'Oak,'),
      ...barLines(elm, 'OHLC', 'Elm,'),
    ];
    expect(valuesOf(await readLines(lines))).toEqual({ Oak: oak.map(({ C }) => C), Elm: elm.map(({ C }) => C) });
  });

  test('too few to show the close are asked about', async () => {
    const lines = ['Dag,Slutt,Åpning,Høy,Lav,Antall', ...barLines(barsOf(1, 4), 'COHLV')];
    expect(await refusal(() => readLines(lines))).toContain('not clear which is the close: Slutt and Åpning');
  });

  test('under a row of tickers give the close of each', async () => {
    const [oak, elm] = [barsOf(1, 30), barsOf(2, 30, 30)];
    const lines = barLines(oak, 'OHLC').map((line, at) => line + barLines(elm, 'OHLC')[at].slice(10));
    const data = await readLines([',Oak,,,,Elm,,,', `Dag${',Åpning,Høy,Lav,Slutt'.repeat(2)}`, ...lines]);
    expect(valuesOf(data)).toEqual({ Oak: oak.map(({ C }) => C), Elm: elm.map(({ C }) => C) });
  });

  test('are refused beside those of another asset', async () => {
    const elm = barLines(barsOf(2, 30, 30), 'OHLC');
    const lines = barLines(barsOf(1, 30), 'OHLC').map((line, at) => line + elm[at].slice(10));
    expect(await refusal(() => readLines(['Dag,a1,a2,a3,a4,b1,b2,b3,b4', ...lines]))).toContain('several assets');
  });

  test('say why, and can be overruled', async () => {
    const lines = ['Dag,Åpning,Høy,Lav,Slutt', ...barLines(barsOf(1, 30), 'OHLC')];
    expect((await readLines(lines)).files[0].evidence.priceColumn).toBe('each period opens near its last value');
    expect((await readLines(lines, { layout: 'wide' })).series).toHaveLength(4);
  });

  test('are not seen in the classes of one fund', async () => {
    const lines = barsOf(1, 60).map(
      ({ C }, at) => `${dayAt(at)},${[1, 1.01, 1.02, 1.03].map((times) => cents(times * C))}`,
    );
    expect((await readLines(['Date,Class a,Class b,Class c,Class i', ...lines])).series).toHaveLength(4);
  });

  test('of a close and a volume alone lose the volume', async () => {
    const data = await readLines(['Dag,Slutt,Antall', ...barLines(barsOf(1, 30), 'CV')]);
    expect([Object.keys(valuesOf(data)), data.files[0].leftOut]).toEqual([['Slutt'], ['Antall']]);
  });

  test('are not seen in assets of like price', async () => {
    for (const seed of indexes(60)) {
      const count = 8 + (seed % 60);
      const assets = indexes(5).map((asset) => barsOf(5 * seed + asset, count, 50 + 10 * asset));
      const lines = indexes(count).map((at) => `${dayAt(at)},${assets.map((bars) => bars[at].C)}`);
      expect((await readLines(['Date,Oak,Elm,Ash,Fir,Yew', ...lines])).series).toHaveLength(5);
    }
  });
});

describe('CRSP', () => {
  const lines = [
    'PERMNO,date,TICKER,PRC,RET,CFACPR',
    '11,20200131,OLD,20,C,2',
    '11,20200228,OAK,-22,0.1,2',
    '11,20200331,OAK,0,-99,2',
    '11,20200430,OAK,12,0.05,1',
    '12,20200131,,,B,',
    '12,20200228,OLD,40,-66.0,1',
    '12,20200331,OLD,42,0.05,1',
    '12,20200430,,39.9,-0.05,1',
  ];

  test('gives returns less the codes, and follows a security through its tickers', async () => {
    expect(valuesOf(await readLines(lines))).toEqual({ OAK: [0.1, 0.05], OLD: [0.05, -0.05] });
  });

  test('gives prices without the sign of a quote, adjusted for splits', async () => {
    const data = await readLines(lines, { kind: 'prices' });
    expect(valuesOf(data)).toEqual({ OAK: [10, 11, 12], OLD: [40, 42, 39.9] });
    expect(noteText(data)).toContain('mean of bid and ask');
  });

  test("keeps one security's number from becoming an asset", async () => {
    const data = await readLines([
      'PERMNO,date,RET',
      '10107,20200131,0.01',
      '10107,20200228,-0.02',
      '10107,20200331,0.03',
    ]);
    expect(valuesOf(data)).toEqual({ 10107: [0.01, -0.02, 0.03] });
  });
});

describe('Compustat', () => {
  const rows = (...values: string[]): string[] =>
    values.map((cells, at) => `001004,01,${['20200131', '20200229', '20200331'][at]},OAK,OAK INC,${cells}`);

  test('prices take their factors', async () => {
    const lines = ['gvkey,iid,datadate,tic,conm,ajexm,prccm,trfm', ...rows('2,40,1', '2,44,1', '1,20,1.1')];
    expect(valuesOf(await readLines(lines))).toEqual({ OAK: [20, 22, 22] });
    expect(await refusal(() => readLines(lines.with(2, lines[2].replace(',2,', ',0,'))))).toContain(
      'row 3, column ajexm',
    );
  });

  test('returns are in percent', async () => {
    const lines = ['gvkey,iid,datadate,tic,conm,prccm,trt1m', ...rows('40,0.1', '44,-0.2', '20,0.1')];
    expect(valuesOf(await readLines(lines))).toEqual({ OAK: [0.001, -0.002, 0.001] });
  });
});

const TWO = { Oak: [10.5, 11, 12], Elm: [20.5, 21, 19] };
const MONTHS = ['2021-09-30', '2021-10-31', '2021-11-30'];
const dated = (...dates: string[]): string[] => dates.map((date, at) => `${date},${TWO.Oak[at]},${TWO.Elm[at]}`);
const paired = (dates = MONTHS, gap = ''): string[] =>
  dates.map((date, at) => `${date},${TWO.Oak[at]},${gap}${date},${TWO.Elm[at]}`);

test.each<[string, string[]]>([
  ['2021.1 for October', ['Date,Oak,Elm', ...dated('2021.09', '2021.1', '2021.11')]],
  ['the same under an unknown heading', ['Okres,Oak,Elm', ...dated('2021.09', '2021.1', '2021.11')]],
  ['Year and Month', ['Year,Month,Oak,Elm', ...dated('2021,9', '2021,10', '2021,11')]],
  [
    'a named month before its year',
    ['Mese,Anno,Oak,Elm', ...dated('set,2021', 'ott,2021', 'nov,2021').map((line) => line.replace('set', 'sett'))],
  ],
  ['parts under unknown headings', ['年,月,Oak,Elm', ...dated('2021,09', '2021,10', '2021,11')]],
  ['tabs around the cells', ['Date,\tOak,\tElm', ...dated(...MONTHS).map((line) => line.replaceAll(',', ',\t'))]],
  ['a tab at the end of each line', ['Date,Oak,Elm\t', ...dated(...MONTHS).map((line) => `${line}\t`)]],
  [
    "Datastream's rows",
    [
      'Start,2021-09-30',
      'Frequency,M',
      'Name,Oak,Elm',
      'Code,923456(P),902355(P)',
      'CURRENCY,U$,E',
      'ISIN,XX0000000001,NA',
      'SECTOR,Wood,Wood',
      'BASE DATE,1990-01-01,1991-02-01',
      ...dated(...MONTHS),
    ],
  ],
  ['pairs under one row', ['Date,Oak,Date,Elm', ...paired()]],
  ['pairs with names above the dates', ['Oak,,,Elm,', 'Date,PX_LAST,,Date,PX_LAST', ...paired(MONTHS, ',')]],
  ['pairs in another language', [',Oak,,Elm', 'Dato,Sluttkurs,Dato,Sluttkurs', ...paired()]],
  ['pairs with names alone', ['Oak,,Elm,', ...paired()]],
  ['pairs with serial dates', ['Date,Oak,Date,Elm', ...paired(['44469', '44500', '44530'])]],
])('two monthly assets: %s', async (_, lines) => {
  const data = await readLines(lines);
  expect([valuesOf(data), datesOf(data)]).toEqual([TWO, MONTHS]);
});

test.each([
  [['Date,A', '2020.3,1', '2020.4,1', '2021.1,1', '2021.2,1'], '2020-09-30,2020-12-31,2021-03-31,2021-06-30'],
  [['Date,A', '2020.11,1', '2020.12,1', '2021.1,1', '2021.2,1'], '2020-11-30,2020-12-31,2021-01-31,2021-02-28'],
  [['Date,A', '2020.10,1', '2020.11,1', '2020.12,1', '2021.1,1'], '2020-10-31,2020-11-30,2020-12-31,2021-01-31'],
  [['Date,A', '2020.11,1', '2020.12,1', '2021.1,1'], '2020-11-30,2020-12-31,2021-01-31'],
  [['Year,Qtr,A', '2020,3,15', '2020,4,16', '2021,1,17'], '2020-09-30,2020-12-31,2021-03-31'],
  [['Year,Month,Day,A', '2020,1,30,5', '2020,1,31,6', '2020,2,1,7'], '2020-01-30,2020-01-31,2020-02-01'],
  [['Year,A,B', '2018,3,20', '2019,4,21', '2020,5,22'], '2018-12-31,2019-12-31,2020-12-31'],
])('the dates of %j are %s', async (lines, dates) => {
  expect(datesOf(await readLines(lines)).join()).toBe(dates);
});

test('each of a pair keeps its own dates', async () => {
  const lines = [
    'Date,Oak,Date,Elm',
    '2021-10-31,11,2021-09-30,20.5',
    '2021-11-30,12,2021-10-31,21',
    ',,2021-11-30,19',
  ];
  const { series } = await readLines(lines);
  expect(series.map(({ days }) => Array.from(days, isoDate))).toEqual([MONTHS.slice(1), MONTHS]);
  expect(await refusal(() => readLines(lines.with(3, ',13,2021-11-30,19')))).toMatch(/row 4.*The date is missing/);
});

test('a column for each month is not twelve assets', async () => {
  const lines = [
    'Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec',
    ...[2019, 2020].map((year) => year + ',1.5,-2.5'.repeat(6)),
  ];
  expect(await refusal(() => readLines(lines))).toContain('months of each year');
});

test('a workbook for each security is named by its title, or else by its file', async () => {
  const body = (values: number[]) => [
    ['Date', 'PX_LAST', 'PX_BID'],
    ...MONTHS.map((date, at) => [new Date(date), values[at], 1]),
  ];
  const files = [
    workbookFile('grid1.xlsx', { Worksheet: [['Security', 'Oak'], ['Period', 'M'], ...body(TWO.Oak)] }),
    workbookFile('Elm.xlsx', { Worksheet: body(TWO.Elm) }),
  ];
  expect(valuesOf(await readSeries(files))).toEqual(TWO);
  // Saved selections may hold the name that such a file has by itself.
  expect(valuesOf(await readSeries([files[0]]))).toEqual({ Worksheet: TWO.Oak });
});

describe('prices and returns in one file', () => {
  const lines = monthly('Date,A,Level', '0.01,1.01', '-0.02,0.98', '0.03,1.02', '-0.01,1.05');

  test('give one kind, and name what is left out', async () => {
    const data = await readLines(lines);
    expect(valuesOf(data)).toEqual({ A: [0.01, -0.02, 0.03, -0.01] });
    expect(noteText(data)).toMatch(/warning.*look like prices, so they were left out: Level/);
    expect(() => buildHistory(data, { market: 'Level' })).toThrow('the other series are returns');
    expect(buildHistory(data, { exclude: ['level'] }).assets).toEqual(['A']);
    expect(valuesOf(await readLines(lines, { kind: 'prices' }))).toEqual({ Level: [1.01, 0.98, 1.02, 1.05] });
  });

  test('give the field that was asked for', async () => {
    const file = textFile('a.csv', ...monthly('date,close_A,ret_A,ret_rf', '10,0.01,0.001', '11,0.1,0.002'));
    const data = await readSeries([file]);
    expect([valuesOf(data), noteText(data)]).toEqual([{ A: [10, 11] }, expect.stringContaining('left out: ret_rf')]);
    expect(valuesOf(await readSeries([file], { kind: 'returns' }))).toEqual({ A: [0.01, 0.1], rf: [0.001, 0.002] });
  });
});

test('a tiny price is a price where its heading says so', async () => {
  expect((await readLines(monthly('Date,Price', 0.0032, 0.0035, 0.0031, 0.0036))).kind).toBe('prices');
});

test('fractions under a % heading get a warning', async () => {
  const lines = monthly('Date,Fund (%)', 0.01, -0.02, 0.03);
  expect(noteText(await readLines(lines))).toMatch(/warning.*size of fractions: Fund/);
  expect(valuesOf(await readLines(lines, { unit: 'fraction' }))).toEqual({ 'Fund (%)': [0.01, -0.02, 0.03] });
});

test.each([
  ['returns', [0.0032, 0.0035, 0.0031, 0.0036, 0.0033, 0.0038, 0.0034]],
  ['returns', [0.4, 1.2, 0.3, 0.9, 0.5, 1.4, 0.6]],
  ['prices', [0.0091, 0.0092, 0.0093, 0.0095, 0.0094, 0.0096, 0.0097]],
])('small positive numbers are %s, with a warning: %j', async (kind, values) => {
  const data = await readLines(monthly('Date,A', ...values));
  expect([data.kind, noteText(data)]).toEqual([kind, expect.stringMatching(/warning.*may be prices or returns/)]);
});
