import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile, zipFile } from '../../tables/files.testing';
import { columnsOf, summarise } from '.';
import { datesOf, monthly, readLines, readSeries, valuesOf } from './read.testing';

const DATES = ['2024-01-29', '2024-01-30', '2024-01-31'];
const OAK = [10.5, 11, 11.25];
const ELM = [1200.5, 1190, 1210];

/** A row for each date, from a template with the fields D, OAK and ELM. */
const rows = (template: string, dates = DATES): string[] =>
  dates.map((date, at) =>
    template
      .replaceAll('{D}', date)
      .replaceAll('{OAK}', `${OAK[at]}`)
      .replaceAll('{ELM}', `${ELM[at]}`)
      .replaceAll('{N}', `${at}`),
  );

const US_DATES = ['01/29/2024', '01/30/2024', '01/31/2024'];
const WIDE = ['Date,Oak,Elm', ...rows('{D},{OAK},{ELM}')];
const BODY = WIDE.slice(1);

test.each<[string, string[]]>([
  ['wide', WIDE],
  ['newest first', [WIDE[0], ...BODY.toReversed()]],
  ['the date last', ['Oak,Elm, DATE ', ...rows('{OAK},{ELM},{D}')]],
  [
    'titles, totals and notes',
    ['Prices, in dollars', 'From,2024-01-29', 'Version,1.2', '', ...WIDE, 'Average,10.9,1200', 'As of Feb 1, 2024'],
  ],
  ['empty columns', [',Date,,Oak,Elm,', ...rows(',{D},,{OAK},{ELM},')]],
  ['a row of units', [WIDE[0], ',USD,USD', ...BODY]],
  ['a date among the titles', ['Date,2024-02-01', 'When,Oak,Elm', ...BODY]],
  ['sectors under the tickers', ['Ticker,Oak,Elm', 'Sector,Wood,Wood', ...BODY]],
  ['a row of groups', [',Trees,', ...WIDE]],
  ['a comment and the headings again', [WIDE[0], BODY[0], WIDE[0], BODY[1], '# checked', BODY[2]]],
  ['a row counter and a remark', [',Date,Oak,Elm,Remark', ...rows('{N},{D},{OAK},{ELM},fine')]],
  ['a year beside the date', ['Year,Date,Oak,Elm', ...rows('2024,{D},{OAK},{ELM}')]],
  ['a Markdown table', ['| Date | Oak | Elm |', '|---|---|---|', ...rows('| {D} | {OAK} | {ELM} |')]],
  ["R's write.table", ['"Oak" "Elm"', ...rows('"{D}" {OAK} {ELM}')]],
  ['serial dates', ['When,Oak,Elm', ...rows('{D},{OAK},{ELM}', ['45320', '45321', '45322'])]],
  [
    'a German spreadsheet',
    ['Datum;Oak;Elm', '29.01.2024;10,5 €;1.200,50', '30.01.2024;11 €;1.190', '31.01.2024;11,25 €;1.210'],
  ],
  ['dates across the top', [`Ticker,${DATES}`, `Oak,${OAK}`, `Elm,${ELM}`]],
  ['long', ['symbol,date,price', ...rows('Oak,{D},{OAK}'), ...rows('Elm,{D},{ELM}')]],
  [
    'long, with many fields',
    [
      'date,name,ticker,close,adjusted,volume',
      ...rows('{D},Oak Inc,Oak,1,{OAK},9'),
      ...rows('{D},Elm Inc,Elm,1,{ELM},9'),
    ],
  ],
  ['long, with unknown headings', ['tree,when,eur', ...rows('Oak,{D},{OAK}'), ...rows('Elm,{D},{ELM}')]],
  [
    'yfinance',
    ['Price,Close,Close,Volume,Volume', 'Ticker,Oak,Elm,Oak,Elm', 'Date,,,,', ...rows('{D},{OAK},{ELM},7,8')],
  ],
  [
    'older yfinance',
    [',Adj Close,Adj Close,Close,Close', ',Oak,Elm,Oak,Elm', 'Date,,,,', ...rows('{D},{OAK},{ELM},7,8')],
  ],
  [
    'yfinance by ticker',
    ['Ticker,Oak,Oak,Elm,Elm', 'Price,Open,Close,Open,Close', 'Date,,,,', ...rows('{D},7,{OAK},8,{ELM}')],
  ],
  ['merged cells', [',Oak,,Elm,', 'Date,Open,Close,Open,Close', ...rows('{D},7,{OAK},8,{ELM}')]],
  ['Bloomberg', [',Oak,Elm', 'Dates,PX_LAST,PX_LAST', ...rows('{D},{OAK},{ELM}')]],
  ['quantmod', ['"",Oak.Close,Oak.Adjusted,Elm.Close,Elm.Adjusted', ...rows('"{D}",7,{OAK},8,{ELM}')]],
  ['flattened headings', ['Date,Adj Close_Oak,Adj Close_Elm,Low_Oak,Low_Elm', ...rows('{D},{OAK},{ELM},7,8')]],
])('two assets: %s', async (_, lines) => {
  const data = await readLines(lines);
  expect(valuesOf(data)).toEqual({ Oak: OAK, Elm: ELM });
  expect([data.kind, data.frequency, datesOf(data)]).toEqual(['prices', 'daily', DATES]);
});

test.each<[string, boolean, string[]]>([
  [
    'Yahoo',
    true,
    [
      'Date,Open,High,Low,Close,Adj Close,Volume',
      ...rows('{D},1,2,3,4,{OAK},900'),
      '2024-02-01,null,null,null,null,null,null',
    ],
  ],
  ['Stooq', false, ['Date,Open,High,Low,Close,Volume', ...rows('{D},1,2,3,{OAK},900')]],
  ['Nasdaq', false, ['Date, Close/Last, Volume, Open', ...rows('{D}, $ {OAK}, 900, $1', US_DATES).reverse()]],
  [
    'Investing.com',
    false,
    ['"Date","Price","Open","Vol.","Change %"', ...rows('"{D}","{OAK}","1","3.5M","-0.9%"', US_DATES)],
  ],
  ['Investing.com in German', false, ['Datum,Zuletzt,Eröffn.,Hoch,Tief,Vol.,+/- %', ...rows('{D},{OAK},1,2,3,4M,1%')]],
  [
    'Alpha Vantage',
    true,
    ['timestamp,open,close,adjusted close,volume,dividend amount', ...rows('{D},1,2,{OAK},900,0.0')],
  ],
  [
    'yfinance, with a time zone',
    false,
    ['Date,Open,Close,Dividends,Stock Splits', ...rows('{D} 00:00:00-05:00,1,{OAK},0,0')],
  ],
  ['a source above the headings', false, ['Source,Somewhere', 'Date,Close', ...rows('{D},{OAK}')]],
  ['no headings', true, rows('{D},{OAK}')],
])('one asset, named after its file: %s', async (_, isAdjusted, lines) => {
  const data = await readLines(lines);
  expect(valuesOf(data)).toEqual({ Oak: OAK });
  expect(datesOf(data)).toEqual(DATES);
  expect(noteText(data).includes('A plain close')).toBe(!isAdjusted);
});

test.each([
  'LOW,OPEN',
  'Alpha,Beta',
  '7203,2002',
  'Small Value,Big Value',
  'NA,null',
  '__proto__,constructor',
  'Value,Growth',
  'USD,EUR',
])('%s are names like any other', async (names) => {
  const { series } = await readLines([`Date,${names}`, ...BODY]);
  expect(series.map(({ name }) => name).join()).toBe(names);
});

describe('several tables', () => {
  const [oak, elm] = [
    textFile('Oak.csv', 'Date,Close', ...rows('{D},{OAK}')),
    textFile('in/Elm (1).csv', 'Date,Close', ...rows('{D},{ELM}')),
  ];
  const sheet = (values: number[]): (string | number | Date)[][] => [
    ['Date', 'Close'],
    ...DATES.map((date, at) => [new Date(date), values[at]]),
  ];

  test.each([
    ['a file each', [oak, elm]],
    ['a zip', [zipFile('all.zip', oak, elm, textFile('readme.txt', 'Prices of trees'))]],
    ['a sheet each', [workbookFile('b.xlsx', { Notes: [['Prices of trees']], Oak: sheet(OAK), Elm: sheet(ELM) })]],
    [
      'a file for each span of dates',
      [textFile('a.csv', WIDE[0], ...BODY.slice(1)), textFile('b.csv', ...WIDE.slice(0, 3))],
    ],
  ])('%s', async (_, files) => {
    expect(valuesOf(await readSeries(files))).toEqual({ Oak: OAK, Elm: ELM });
  });

  test('that disagree are refused', async () => {
    const other = textFile('b.csv', 'Date,Oak', ...rows('{D},{ELM}'));
    expect(await refusal(() => readSeries([oak, other]))).toContain(
      'Oak is given twice for 2024-01-29: 1200.5 here and 10.5 in Oak.csv',
    );
  });

  test('of prices and of returns are not mixed', async () => {
    const returns = textFile('r.csv', ...monthly('Date,Ash', 0.01, -0.02, 0.03));
    expect(await refusal(() => readSeries([oak, returns]))).toContain(
      'r.csv: It holds returns, while Oak.csv holds prices',
    );
  });
});

describe('corrections', () => {
  const lines = [
    'Booked,Traded,Desk,Paper,Bid quote,Mid quote',
    ...rows('2024-03-01,{D},East,Oak,1,{OAK}'),
    ...rows('2024-03-01,{D},East,Elm,2,{ELM}'),
  ];

  test('choose the columns when the guess fails', async () => {
    expect(await refusal(() => readLines(lines))).toContain('Choose the price column');
    const [{ columns }] = await columnsOf([textFile('Oak.csv', ...lines)]);
    expect(columns).toEqual(lines[0].split(','));
    const data = await readLines(lines, { dateColumn: 'traded', nameColumn: 'Paper', priceColumn: 'Mid quote' });
    expect(valuesOf(data)).toEqual({ Oak: OAK, Elm: ELM });
    expect(data.files[0]).toMatchObject({
      layout: 'long',
      dateColumn: 'Traded',
      nameColumn: 'Paper',
      priceColumn: 'Mid quote',
    });
  });

  test.each([
    [['Date,Open,Close', ...rows('{D},{OAK},7')], 'Open'],
    [['Price,Close,Open', 'Ticker,Oak,Oak', ...rows('{D},7,{OAK}')], 'Open'],
    [['Date,Oak.Close,Oak.Open', ...rows('{D},7,{OAK}')], 'Oak.Open'],
    [WIDE, 'Oak'],
  ])('choose another price column of %j', async (file, priceColumn) => {
    expect(valuesOf(await readLines(file, { priceColumn }))).toEqual({ Oak: OAK });
  });

  test('choose a field for every asset by choosing it for one', async () => {
    const file = ['Date,Oak.Close,Oak.Open,Elm.Close,Elm.Open', ...rows('{D},7,{OAK},8,{ELM}')];
    expect(valuesOf(await readLines(file, { priceColumn: 'Oak.Open' }))).toEqual({ Oak: OAK, Elm: ELM });
  });

  test('suggest the nearest column', async () => {
    expect(await refusal(() => readLines(WIDE, { dateColumn: 'Dtae' }))).toContain('Did you mean "Date"?');
  });
});

test('the summary says what was read and what was dropped', async () => {
  const { series, files } = summarise(await readLines(['Trees', ...WIDE, BODY[2], '2024-02-01,NA,#N/A', 'Total,1,2']));
  expect(series[1]).toMatchObject({ name: 'Elm', values: 3, from: DATES[0], to: DATES[2], first: 1200.5, last: 1210 });
  expect(files[0]).toMatchObject({ encoding: 'utf-8', separator: ',', decimal: '.', layout: 'wide' });
  expect(files[0].dropped.map(({ rows: numbers, reason }) => `${numbers}: ${reason}`)).toEqual([
    '1: a title or a note above the table',
    '6: a repeat of another row',
    '7: no value',
    '8: a total or a summary',
  ]);
});
