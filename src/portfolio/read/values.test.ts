import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile } from '../../tables/files.testing';
import { indexes } from '../../tables/grid';
import { InputError } from '../../tables/input';
import { buildHistory, readPortfolioFiles } from '.';
import { datesOf, monthly, readLines, valuesOf } from './read.testing';

describe('returns', () => {
  const RETURNS = { A: [-0.015, 0.01, 0.032, -0.04] };

  test.each([
    ['fraction', monthly('Date,A', -0.015, '0.010', 0.032, -0.04)],
    ['percent', monthly('Date,A', -1.5, 1, 3.2, -4)],
    ['percent', monthly('Date,A', '-1.5%', '1%', '3.2%', '(4%)')],
  ])('that scatter around zero are read as such, in %s, and it is said', async (unit, lines) => {
    const data = await readLines(lines);
    expect([data.kind, data.files[0].unit, valuesOf(data)]).toEqual(['returns', unit, RETURNS]);
    expect(noteText(data)).toContain('was read as returns');
  });

  test('that are all gains are not taken for prices', async () => {
    expect((await readLines(monthly('Date,A', 0.015, 0.002, 0.032, 0.01))).kind).toBe('returns');
  });

  test('take a heading that says percent, however small they are', async () => {
    expect(valuesOf(await readLines(monthly('Date,Return (%)', 0.01, -0.02, 0.03)))).toEqual({
      Oak: [0.0001, -0.0002, 0.0003],
    });
  });

  test('of a doubtful size get a warning, and the unit can be switched', async () => {
    const lines = monthly('Date,A', 0.2, -0.15, 0.25);
    expect(noteText(await readLines(lines))).toMatch(/warning.*could be either/);
    expect(valuesOf(await readLines(lines, { unit: 'percent' }))).toEqual({ A: [0.002, -0.0015, 0.0025] });
  });

  test('can be insisted on', async () => {
    expect(valuesOf(await readLines(monthly('Date,A', 2, 2.1, 2.2), { kind: 'returns' }))).toEqual({
      A: [0.02, 0.021, 0.022],
    });
  });

  test("in the layout of French's library give the first block, less the missing codes", async () => {
    const block = (title: string, ...body: string[]): string[] => ['', `  ${title}`, ',Mills,Ships ', ...body];
    const data = await readLines([
      'This file has made-up returns, in percent.',
      ...block(
        'Average Value Weighted Returns -- Monthly',
        '199011,  2.50, -99.99',
        '199012, -1.25,   3.00',
        '199101,  4.00,  -2.00',
      ),
      ...block('Average Equal Weighted Returns -- Monthly', '199011,  9.00,   9.00'),
      ...block('Annual', '  1990,  7.00,   7.00'),
      'Copyright 2020 Nobody',
    ]);
    expect(valuesOf(data)).toEqual({ Mills: [0.025, -0.0125, 0.04], Ships: [0.03, -0.02] });
    expect(datesOf(data)).toEqual(['1990-11-30', '1990-12-31', '1991-01-31']);
    expect(noteText(data)).toContain('Only the first was read, up to row 7');
  });
});

describe('a warning names', () => {
  test('a price that halves in a day', async () => {
    const data = await readLines(['Date,A', '2024-01-02,100', '2024-01-03,101', '2024-01-04,50.2', '2024-01-05,51']);
    expect(noteText(data)).toMatch(/warning.*split.*A from 101 to 50.2 on 2024-01-04/);
  });

  test('growth factors read as prices', async () => {
    const data = await readLines(monthly('Date,A', ...indexes(12).map((at) => (at % 2 ? 1.03 : 0.98))));
    expect(noteText(data)).toContain('look like growth factors');
  });

  test('a row that stops short', async () => {
    expect(noteText(await readLines(monthly('Date,A,B,C', '1,2,3', '1,3', '1,2,3')))).toMatch(
      /warning.*stop short.*: 3/,
    );
  });

  test('returns in two units', async () => {
    const data = await readLines(monthly('Date,A,B', '0.01,1.5', '-0.02,-0.8', '0.03,4.2'));
    expect(noteText(data)).toMatch(/warning.*may be in another unit: A/);
  });

  test('a column with no values', async () => {
    expect(noteText(await readLines(monthly('Date,A,B', '10,NA', '11,', '12,-')))).toMatch(
      /warning.*no values were left out: B/,
    );
  });
});

test.each<[string, string[], RegExp]>([
  ['a zero price', monthly('Date,A', 10, 11, 0, 12), /row 4, column A: 0 cannot be a price/],
  ['a negative price', monthly('Date,A', 10, 11, -11.5, 12), /row 4, column A: -11.5 cannot be a price/],
  [
    'a loss of more than everything',
    monthly('Date,A', 0.01, -0.02, -1.5, 0.03),
    /row 4, column A: -1.5 would be a loss/,
  ],
  ['a mix of percent and plain', monthly('Date,A', '1%', '-2%', 3), /row 4, column A: "3" is written without %/],
  [
    'every cell of text',
    monthly('Date,A,B', '10,20', '1O,21', '12,2l', '13,23'),
    /row 3, column A: "1O".*\n.*row 4, column B: "2l"/,
  ],
  ['a faulty adjusted close', monthly('Date,Close,Adj Close', '10,x', '11,y', '12,z'), /row 2, column Adj Close: "x"/],
  ['a heading given twice', monthly('Date,A,A', '1,2', '1,2'), /columns B and C: "A" is there twice/],
  [
    'a date with two values',
    [...monthly('Date,A', 10, 11), '2020-02-01,12'],
    /row 4.*2020-02-01 is given twice for A: 12 here and 11 in row 3/,
  ],
  [
    'a faulty first date',
    ['Date,A', '2020-13-01,9', ...monthly('', 10, 11).slice(1)],
    /row 2, column Date: "2020-13-01" is not a date/,
  ],
  ['a faulty last date', [...monthly('Date,A', 10, 11), 'Mra 2020,12'], /row 4, column Date/],
  ['a missing date', ['Date,A', '2020-01-01,9', ',10', '2020-03-01,11'], /row 3, column Date: The date is missing/],
  ['an unquoted comma', monthly('Date,A', 990, '1,010.5', 995), /row 3: It has 3 cells under 2 headings/],
  ['unquoted decimal commas', monthly('When,A', '10,5', '11,5', '12,5'), /row 2: It has 3 cells under 2 headings/],
  [
    'other dates among the assets',
    monthly('Date,A,B,Date,C,Date,D', '1,1,2020-02-01,5,2020-02-01,5', '2,2,2020-03-01,6,2020-03-01,6'),
    /second column of dates/,
  ],
  ['no dates', ['A,B', '35000,2', '35100,3', '34900,4'], /No rows with a date/],
  ['uneven dates', ['Date,A', '2020-01-01,1', '2020-01-16,1', '2020-01-31,1'], /not a day, a week, a month/],
  [
    'too many assets',
    monthly(`Date,${indexes(5001).map((n) => `A${n}`)}`, '1,'.repeat(5001), '1,'.repeat(5001)),
    /limit is 5,000 assets/,
  ],
])('%s is refused by name', async (_, lines, message) => {
  expect(await refusal(() => readLines(lines))).toMatch(message);
});

test('any bytes give finite returns or an InputError', async () => {
  const text = textFile('', ...monthly('Date,A,B', '10,20', '11,19', '12,22', '11,23', '13,21')).bytes;
  const book = workbookFile('', {
    One: [['Date', 'A'], ...indexes(5).map((n) => [new Date(n * 86_400_000), 10 + (n % 3)])],
  }).bytes;
  const damaged = fc
    .tuple(fc.constantFrom(text, text, book), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
    .map(([sound, edits]) => {
      const bytes = sound.slice();
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return bytes;
    });
  const cell = fc.constantFrom(
    '',
    'Date',
    'Close',
    'Ticker',
    'A',
    'NA',
    'Total',
    'USD',
    '0',
    '1',
    '2.5',
    '-3',
    '4%',
    '2020',
    '2020-01-01',
    '2020-02-01',
    '2020-03-01',
    '1/2/20',
  );
  const jumbled = fc
    .array(fc.array(cell, { maxLength: 5 }), { maxLength: 8 })
    .map((lines) => textFile('', ...lines.map(String)).bytes);
  const property = fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, jumbled), async (bytes) => {
    try {
      const data = await readPortfolioFiles([{ name: 'any', bytes }]);
      if (data.kind !== 'estimates')
        expect(buildHistory(data).returns.every((series) => series.every(Number.isFinite))).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 800 });
});
