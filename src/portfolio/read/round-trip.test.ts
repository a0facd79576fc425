// A known table is written in a random layout, and perhaps damaged. It must come back, or be refused.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayNumber, isoDate } from '../../tables/calendar';
import { indexes } from '../../tables/grid';
import { InputError } from '../../tables/input';
import type { SeriesData } from '.';
import { readLines } from './read.testing';

const NAMES = ['Oak', 'Elm', 'Ash'];

const known = fc
  .record({
    assets: fc.integer({ min: 2, max: 3 }),
    months: fc.integer({ min: 8, max: 16 }),
    firstMonth: fc.integer({ min: 1, max: 12 }),
    moves: fc.array(fc.integer({ min: -60, max: 60 }), { minLength: 48, maxLength: 48 }),
  })
  .map(({ assets, months, firstMonth, moves }) => ({
    dates: indexes(months).map((at) => isoDate(dayNumber(2019, firstMonth + at + 1, 0))),
    prices: indexes(assets).map((asset) => {
      let price = 17.25 * 3 ** asset;
      return indexes(months).map((at) => {
        price *= 1 + moves[16 * asset + at] / 1000;
        return Number(price.toFixed(2));
      });
    }),
  }));

/** Each gives the headings of a date, and its cells. */
const DATE_STYLES: Record<string, [string[], (y: string, m: string, d: string) => string[]]> = {
  iso: [['Date'], (y, m, d) => [`${y}-${m}-${d}`]],
  german: [['Stichtag'], (y, m, d) => [`${d}.${m}.${y}`]],
  american: [['Date'], (y, m, d) => [`${m}/${d}/${y}`]],
  packed: [['date'], (y, m, d) => [y + m + d]],
  decimal: [['Date'], (y, m) => [String(Number(`${y}.${m}`))]],
  parts: [['År', 'Måned'], (y, m) => [y, String(Number(m))]],
};

interface Parts {
  head: string[];
  dates: string[][];
  /** By asset, then by date. */
  cells: string[][];
  names: string[];
}

const wideBody = ({ dates, cells }: Parts) => dates.map((date, at) => [...date, ...cells.map((own) => own[at])]);

const LAYOUTS: Record<string, (parts: Parts) => string[][]> = {
  wide: (parts) => [[...parts.head, ...parts.names], ...wideBody(parts)],
  described: (parts) => {
    const line = (label: string, cells: string[]) => [...parts.head.map((_, at) => (at ? '' : label)), ...cells];
    const codes = parts.names.map((_, at) => `XX000000000${at}`);
    return [line('Name', parts.names), line('ISIN', codes), ...wideBody(parts)];
  },
  long: ({ head, dates, cells, names }) => [
    ['Ticker', ...head, 'Close'],
    ...names.flatMap((name, asset) => dates.map((date, at) => [name, ...date, cells[asset][at]])),
  ],
  fields: ({ head, dates, cells, names }) => [
    [...head, ...names.flatMap((name) => [`${name}.Volume`, `${name}.Close`])],
    ...dates.map((date, at) => [...date, ...cells.flatMap((own) => ['900', own[at]])]),
  ],
  pairs: ({ head, dates, cells, names }) => [
    names.flatMap((name) => [...head, name]),
    ...dates.map((date, at) => cells.flatMap((own) => [...date, own[at]])),
  ],
};

const style = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  date: fc.constantFrom(...Object.keys(DATE_STYLES)),
  separator: fc.constantFrom(',', ';', '\t', ',\t'),
  decimalComma: fc.boolean(),
  newestFirst: fc.boolean(),
  titled: fc.boolean(),
});

type Known = { dates: string[]; prices: number[][] };
type Style = typeof style extends fc.Arbitrary<infer Value> ? Value : never;

function rowsOf({ dates, prices }: Known, { layout, date, separator, decimalComma, newestFirst }: Style): string[][] {
  const ordered = <Item>(items: Item[]) => (newestFirst ? items.toReversed() : items);
  const [head, write] = DATE_STYLES[date];
  const mark = decimalComma && !separator.includes(',') ? ',' : '.';
  return LAYOUTS[layout]({
    head,
    dates: ordered(dates).map((iso) => write(iso.slice(0, 4), iso.slice(5, 7), iso.slice(8))),
    cells: prices.map((own) => ordered(own).map((price) => price.toFixed(2).replace('.', mark))),
    names: NAMES.slice(0, prices.length),
  });
}

function read(rows: string[][], { separator, titled }: Style): Promise<SeriesData> {
  const lines = rows.map((cells) => cells.join(separator));
  return readLines(titled ? ['Prices of trees', '', ...lines, '', 'Source: made up'] : lines);
}

const factsIn = ({ series }: SeriesData): string[] =>
  series.flatMap(({ name, days, values }) => Array.from(days, (day, at) => `${name} ${isoDate(day)} ${values[at]}`));

const factsOf = ({ dates, prices }: Known): string[] =>
  prices.flatMap((own, asset) => own.map((price, at) => `${NAMES[asset]} ${dates[at]} ${price}`));

const isSupported = ({ layout, date }: Style) => layout !== 'pairs' || date !== 'parts';

test('a table comes back whole from any layout', async () => {
  const property = fc.asyncProperty(known, style.filter(isSupported), async (table, how) => {
    expect(factsIn(await read(rowsOf(table, how), how))).toEqual(factsOf(table));
  });
  await fc.assert(property, { seed: 13, numRuns: 200 });
});

/** Damage that leaves a trace. A digit changed into another digit would not. */
const DAMAGE: Record<string, (rows: string[][], row: number, column: number) => string[][]> = {
  blank: (rows, row, column) => rows.with(row, rows[row].with(column, '')),
  error: (rows, row, column) => rows.with(row, rows[row].with(column, '#N/A')),
  letter: (rows, row, column) => rows.with(row, rows[row].with(column, rows[row][column].replace(/\d/, 'l'))),
  quote: (rows, row, column) => rows.with(row, rows[row].with(column, `"${rows[row][column]}`)),
  extraCell: (rows, row, column) => rows.with(row, rows[row].toSpliced(column, 0, '7')),
  lostRow: (rows, row) => rows.toSpliced(row, 1),
  repeatedRow: (rows, row) => rows.toSpliced(row, 0, rows[row]),
  movedRow: (rows, row) => [...rows.toSpliced(row, 1), rows[row]],
  remark: (rows, row) => rows.toSpliced(row, 0, ['checked by hand']),
  headingsAgain: (rows, row) => rows.toSpliced(row, 0, rows[0]),
};

test('a damaged table gives its own numbers or a refusal, never others', async () => {
  const damage = fc.tuple(fc.constantFrom(...Object.keys(DAMAGE)), fc.nat(), fc.nat());
  const property = fc.asyncProperty(known, style, damage, async (table, how, [kind, down, along]) => {
    const rows = rowsOf(table, how);
    const row = 2 + (down % (rows.length - 2));
    const data = await read(DAMAGE[kind](rows, row, along % rows[row].length), how).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      expect(error.problems.every(({ file, cause, cure }) => file && cause && cure)).toBe(true);
    });
    if (!data) return;
    const [truth, found] = [factsOf(table), factsIn(data)];
    expect(found.filter((fact) => !truth.includes(fact))).toEqual([]);
    // More than the damaged row may be lost only with a warning.
    const isWarned = data.notes.some(({ level }) => level === 'warning');
    if (!isWarned) expect(found.length).toBeGreaterThanOrEqual(truth.length - table.prices.length);
  });
  await fc.assert(property, { seed: 13, numRuns: 500 });
});
