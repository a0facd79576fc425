import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile } from '../../../tables/files.testing';
import { readHoldings } from '.';
import { describeReading } from './reading';

const LAST = new Map([
  ['OAK', 45],
  ['ELM', 100],
  ['COST', 500],
]);
const readFile = (file, overrides) => readHoldings(file, [...LAST.keys()], LAST, overrides);
const read = (lines, overrides) => readFile(textFile('h.csv', ...lines), overrides);
const sharesOf = ({ positions }) => Object.fromEntries(positions.map(({ asset, shares }) => [asset, shares]));

describe('1,200 OAK and 30 ELM are read from', () => {
  test.each(
    Object.entries({
      'a title, cash and a total': [
        'Positions as of 2024/01/31,,,',
        'Symbol,Qty (Quantity),Price,Mkt Val',
        'OAK,"1,200",$45.00,"$54,000.00"',
        'ELM,30,$100.00,"$3,000.00"',
        'Cash & Cash Investments,--,--,$9.00',
        'Account Total,"1,230",--,"$57,009.00"',
      ],
      German: [
        'Position;Bezeichnung;Kürzel;Stück/Nominale;Einstandskurs;Kurs;Kurswert',
        '1;Eiche AG;OAK;1.200;44,10;45,00;54.000,00',
        '2;Ulme AG;ELM;30;99,00;100,00;3.000,00',
        ';Summe;;;;;57.000,00',
      ],
      'Finnish, by the numbers alone': [
        'Kurssi;Arvo;Tunnus;Määrä',
        '45,00;54 000,00;OAK;1 200',
        '100,00;3 000,00;ELM;30',
      ],
      'Greek, by the last prices': ['Σύμβολο,Αξία,Τεμάχια', 'OAK,54100,1200', 'ELM,2990,30'],
      Japanese: [
        '銘柄コード,保有数量,取得単価,現在値,評価額',
        'OAK,1200,40,45,54000',
        'ELM,30,80,100,3000',
        '合計,,,,57000',
      ],
      'no headings': ['OAK,45,1200,54000', 'ELM,100,30,3000'],
      'a rate of exchange beside the price': [
        'Tunnus,Kurssi,Kerroin,Euroina,Kpl,Arvo',
        'OAK,45,0.9,40.5,1200,54000',
        'ELM,100,0.9,90,30,3000',
      ],
      'two accounts with equal holdings': ['Account,Symbol,Quantity', 'A,OAK,600', 'B,OAK,600', 'B,ELM,30'],
      'a block for each account': [
        'Brokerage',
        'Symbol,Quantity',
        'OAK,600',
        'Total,600',
        'Pension',
        'Symbol,Quantity',
        'OAK,600',
        'ELM,30',
      ],
      'a subtotal over accounts': [
        'Account,Symbol,Quantity',
        'A,OAK,700',
        'B,OAK,500',
        ',OAK,1200',
        'Total,ELM,30',
        'A,ELM,30',
      ],
      'lots with no name': ['Symbol,Acquired,Quantity', 'OAK,,1200', ',2020-01-02,700', ',2021-01-04,500', 'ELM,,30'],
      'lots under their position': [
        'Symbol,Acquired,Quantity',
        'OAK,,1200',
        'OAK,2020-01-02,700',
        'OAK,2021-01-04,500',
        'ELM,,30',
      ],
      'lots alone': ['Symbol,Acquired,Quantity', 'OAK,2020-01-02,700', 'OAK,2021-01-04,500', 'ELM,2021-01-04,30'],
      'a statement in sections': [
        'Statement,Header,Field Name,Field Value',
        'Statement,Data,Title,Activity',
        'Performance,Header,Symbol,Prior Quantity,Current Price',
        'Performance,Data,OAK,5,45',
        'Open Positions,Header,Kind,Symbol,Quantity,Mult,Cost Price,Close Price,Value',
        'Open Positions,Data,Summary,OAK,1200,1,40,45,54000',
        'Open Positions,Data,Lot,OAK,1200,1,40,45,54000',
        'Open Positions,Data,Summary,ELM,30,1,80,100,3000',
        'Open Positions,Total,,,,,,,57000',
        'Trades,Header,Symbol,Quantity,T. Price',
        'Trades,Data,OAK,7,44',
      ],
      'positions above transactions': [
        'Symbol,Shares,Share Price,Total Value',
        'OAK,1200,45,54000',
        'ELM,30,100,3000',
        'Settlement Date,Type,Symbol,Shares,Share Price',
        '2024-01-03,Buy,OAK,5,44',
      ],
      'a heading that is also a ticker': ['Symbol,Cost,Quantity', 'OAK*,9,1200', 'ELM,8,30'],
    }),
  )('%s', async (_, lines) => {
    expect(sharesOf(await read(lines))).toEqual({ OAK: 1200, ELM: 30 });
  });
});

test('prices and weights are read beside the shares', async () => {
  const lines = [
    'Account 12',
    'Name,Symbol,Quantity,Last Price,Weight (%)',
    'Oak Inc,oak,"1,200",$10.50,60',
    'Elm plc,Elm,30,,40',
    'Total,,,,100',
  ];
  const holdings = await read(lines);
  expect(holdings.positions).toEqual([
    { asset: 'OAK', shares: 1200, price: 10.5, weight: 0.6 },
    { asset: 'ELM', shares: 30, weight: 0.4 },
  ]);
  expect(noteText(holdings)).toContain('OAK (10.5 against 45)');
});

test('what was paid is never the price of a trade', async () => {
  const { positions } = await read(['Tunnus,Kpl,Hankinta,Yhteensä', 'OAK,10,41,410', 'ELM,30,92,2760']);
  expect(positions).toEqual([
    { asset: 'OAK', shares: 10 },
    { asset: 'ELM', shares: 30 },
  ]);
});

test('the reading names its evidence, the sums and the rows left out', async () => {
  const { reading } = await read(['Konto,Papier,Kpl,Kurs,Wert', 'A,OAK,6,45,270', 'B,OAK,4,45,180', 'B,Cash,12,1,12']);
  const text = describeReading(reading).join(' ');
  expect(text).toContain('Shares are in "Kpl", because "Kpl" × "Kurs" gives "Wert"');
  expect(text).toContain('OAK to 10 shares (rows 2 and 3)');
  expect(text).toContain('"Cash" (row 4, cash)');
});

test.each([
  [['asset,weight', 'OAK,0.7', 'ELM,0.7'], /add up to 140%/],
  [['asset,shares', 'OAK,-5'], /row 2, column shares: OAK is a short position/],
  [['asset,side,shares', 'OAK,Short,5'], /short position/],
  [['asset,colour', 'OAK,brown'], /No rows with shares or weight or price/],
  [['Symbol,Price,Market Value', 'OAK,45,4500'], /which column holds the number of shares/],
  [['Symbol,Price,Amount', 'OAK,45,4500'], /--holdings-column shares=HEADING.*"Amount"/],
  [['Symbol,Position', 'OAK,$4500'], /which column holds/],
  [['Symbol,Quantity,Price,Value', 'OAK,45,10,450', 'ELM,100,30,3000'], /holds the assets' prices/],
  [['Symbol,Quantity,Kpl,Price', 'OAK,450,10,45', 'ELM,3000,30,100'], /in doubt/],
  [['Symbol,Quantity,Price,Value', 'OAK,1.200,45.00,54000.00'], /not worth 54000/],
  [['Symbol,Quantity,Price,Value', 'OAK,,45,450', 'ELM,3,100,300'], /value but no number of shares/],
  [['Symbol,Quantity,Price,Value', 'OAK,45,450', 'ELM,3,100,300'], /row 2: It has 3 cells/],
  [['Symbol,Quantity', 'OAK,5', 'OAK,5'], /rows 2 and 3.*may only repeat/],
  [['Date,Symbol,Quantity', '2024-01-31,OAK,5', '2024-02-29,OAK,6'], /on different dates/],
  [['Symbol,Action,Quantity', 'OAK,Buy,5', 'OAK,Sell,2'], /purchases and sales/],
])('%j is refused', async (lines, message) => {
  expect(await refusal(() => read(lines))).toMatch(message);
});

test('each doubt can be settled', async () => {
  expect(sharesOf(await read(['Symbol,Amount', 'OAK,7'], { columns: { shares: 'amount' } }))).toEqual({ OAK: 7 });
  expect(sharesOf(await read(['Symbol,Quantity', 'OAK,5', 'OAK,5'], { addRepeats: true }))).toEqual({ OAK: 10 });
  expect(sharesOf(await read(['Symbol;Quantity', 'OAK;1.200'], { decimal: ',' }))).toEqual({ OAK: 1200 });
  const sheet = (shares) => [
    ['Symbol', 'Quantity'],
    ['OAK', shares],
  ];
  const book = workbookFile('h.xlsx', { May: sheet(5), June: sheet(6) });
  expect(await refusal(() => readFile(book))).toMatch(/2 tables may list the positions.*"May".*"June"/);
  expect(sharesOf(await readFile(book, { table: 2 }))).toEqual({ OAK: 6 });
  expect(sharesOf(await readFile(book, { sheet: 'May' }))).toEqual({ OAK: 5 });
});

test('an asset in a table that was not read is named', async () => {
  const holdings = await read(['Positions', 'Symbol,Quantity', 'OAK,5', 'Funds', 'Code,Units', 'ELM,3']);
  expect(noteText(holdings)).toMatch(/warning: .*not read name ELM/);
});
