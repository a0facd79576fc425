import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textFile } from '../../../tables/files.testing';
import { InputError } from '../../../tables/input';
import { readHoldings } from '.';

const LAST = new Map([
  ['OAK', 45.2],
  ['ELM', 101.5],
  ['FIR', 7.31],
  ['YEW', 1250],
]);

const HEADINGS = [
  {
    account: 'Account',
    asset: 'Symbol',
    shares: 'Quantity',
    price: 'Last Price',
    value: 'Market Value',
    paid: 'Cost Price',
    cost: 'Cost Basis',
  },
  {
    account: 'Depot',
    asset: 'Kürzel',
    shares: 'Stück',
    price: 'Kurs',
    value: 'Kurswert',
    paid: 'Einstandskurs',
    cost: 'Einstandswert',
  },
  {
    account: 'Salkku',
    asset: 'Tunnus',
    shares: 'Määrä',
    price: 'Kurssi',
    value: 'Arvo',
    paid: 'Keskihinta',
    cost: 'Hankinta',
  },
];
const FIELDS = Object.keys(HEADINGS[0]);

const layouts = fc.record({
  held: fc.array(fc.integer({ min: 2, max: 5000 }), { minLength: 2, maxLength: 4 }),
  second: fc.option(fc.integer({ min: 1, max: 5000 })),
  headings: fc.constantFrom(...HEADINGS),
  order: fc.shuffledSubarray(FIELDS, { minLength: FIELDS.length }),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
  hasExtras: fc.boolean(),
});

function gridOf({ held, second, headings, order, locale, hasExtras }) {
  const money = (amount) => amount.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const cellsOf = (fields) => order.map((field) => fields[field] ?? '');
  const rowOf = (account, index, shares) => {
    const [asset, price] = [...LAST][index];
    const paid = Math.round(price * (70 + 10 * index)) / 100;
    const amounts = {
      price: money(price),
      value: money(shares * price),
      paid: money(paid),
      cost: money(shares * paid),
    };
    return cellsOf({ account, asset, shares: shares.toLocaleString(locale), ...amounts });
  };
  const rows = held.map((shares, index) => rowOf('Main', index, shares));
  if (second) rows.push(rowOf('Pension', 0, second));
  const extras = [
    cellsOf({ asset: 'Cash', value: money(12) }),
    cellsOf({ asset: 'Total', shares: '99', value: money(5) }),
  ];
  return { header: cellsOf(headings), rows, extras: hasExtras ? extras : [] };
}

/** Each changes the grid in place, at the row and the column given. */
const DAMAGE = {
  'a column is lost': ({ header, rows, extras }, _, column) => {
    for (const cells of [header, ...rows, ...extras]) cells.splice(column, 1);
  },
  'a heading is lost': ({ header }, _, column) => header.splice(column, 1, ''),
  'a cell is lost': ({ rows }, row, column) => rows[row].splice(column, 1),
  'a cell is added': ({ rows }, row, column) => rows[row].splice(column, 0, '7'),
  'a row is doubled': ({ rows }, row) => rows.push(rows[row]),
  'a number is emptied': ({ rows }, row, column) => /\d/.test(rows[row][column]) && rows[row].splice(column, 1, ''),
  'a number is garbled': ({ rows }, row, column) => /\d/.test(rows[row][column]) && rows[row].splice(column, 1, '1x2'),
};

async function expectHoldings(layout, { header, rows, extras }) {
  const separator = layout.locale === 'en-US' ? ',' : ';';
  const lines = [header, ...rows, ...extras].map((cells) => cells.map((cell) => `"${cell}"`).join(separator));
  const { positions } = await readHoldings(textFile('h.csv', 'Statement', ...lines), [...LAST.keys()], LAST);
  const expected = layout.held.map((shares, index) => [
    [...LAST.keys()][index],
    shares + (index === 0 ? (layout.second ?? 0) : 0),
  ]);
  expect(positions.map(({ asset, shares }) => [asset, shares]).sort()).toEqual(expected.sort());
  for (const { asset, price } of positions) expect([undefined, LAST.get(asset)]).toContain(price);
}

test('holdings written in any layout are read back', async () => {
  const isPlain = ({ held, second }) => held[0] !== second;
  await fc.assert(
    fc.asyncProperty(layouts.filter(isPlain), (layout) => expectHoldings(layout, gridOf(layout))),
    { seed: 13, numRuns: 100 },
  );
});

test('damaged holdings are read back or refused, and never give another number', async () => {
  const damaged = async (layout, damage, row, column) => {
    const grid = gridOf(layout);
    DAMAGE[damage](grid, row % grid.rows.length, column);
    await expectHoldings(layout, grid).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
  };
  const damages = fc.constantFrom(...Object.keys(DAMAGE));
  await fc.assert(fc.asyncProperty(layouts, damages, fc.nat(9), fc.nat(FIELDS.length - 1), damaged), {
    seed: 13,
    numRuns: 400,
  });
});
