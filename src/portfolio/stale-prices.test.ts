import { expect, test } from 'vitest';
import { noteText, textFile } from '../tables/files.testing';
import { loadDataset } from './dataset';
import { periodsPerYearOf } from './history';
import { tradesFor } from './practice/account';
import { oldQuoteNotes } from './practice/old-quotes';

const day = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10);
const days = (count) => Array.from({ length: count }, (_, index) => day(index));
const moving = (index) => 100 + (index % 3);

/** Forty days of A, which moves, and of B. */
function load(priceOfB) {
  const rows = days(40).map((date, index) => `${date},${50 + (index % 4)},${priceOfB(index)}`);
  return loadDataset({ files: [textFile('p.csv', 'Date,A,B', ...rows)], overrides: {}, selection: {} });
}

test('a price that stands still is named with its dates', async () => {
  expect(noteText(await load((t) => moving(Math.min(t, 29))))).toContain(
    'B has not changed since 2024-01-30 (10 of 39',
  );
  expect(noteText(await load((t) => (t >= 5 && t <= 25 ? 99 : moving(t))))).toContain(
    'B did not change from 2024-01-06 to 2024-01-26',
  );
  expect(noteText(await load((t) => moving(Math.min(t, 36))))).not.toContain('stale');
});

test('a trade at an old quote is named', async () => {
  const { account } = await load((t) => (t < 30 ? moving(t) : ''));
  const notesFor = (asset, today) =>
    noteText({
      notes: oldQuoteNotes(account, tradesFor(account, ['A', 'B'], [{ asset, weight: 1 }], 1000), Date.parse(today)),
    });
  expect(notesFor(1, day(40))).toContain('B on 2024-01-30, while the data runs to 2024-02-09');
  expect(notesFor(0, day(40))).toBe('');
  expect(notesFor(0, day(60))).toContain('The data ends on 2024-02-09');
});

test.each([
  [[], 365],
  [[0, 6], 252],
  [[5, 6], 252],
])('daily data without the weekdays %j has %i periods a year', (closed, periods) => {
  const dates = days(60).filter((date) => !closed.includes(new Date(date).getUTCDay()));
  expect(periodsPerYearOf({ frequency: 'daily', dates })).toBe(periods);
});

test.each([
  [0.5, '(2 for 1)'],
  [0.1, '(10 for 1)'],
  [8, '(1 for 8)'],
  [0.41, undefined],
  [2.4, undefined],
])('a price multiplied by %f is called a split: %s', async (ratio, words) => {
  const text = noteText(await load((t) => moving(t) * (t < 20 ? 1 : ratio)));
  expect(text.match(/\(\d+ for \d+\)/)?.[0]).toBe(words);
});

test('a price that halves while the market crashes is no split', async () => {
  const warnings = async (others) => {
    const file = textFile(
      'p.csv',
      'Date,A,B,C',
      `${day(0)},10,10,10`,
      `${day(1)},10,11,10`,
      `${day(2)},5,${others}`,
      `${day(3)},5,${others}`,
    );
    return noteText(await loadDataset({ files: [file], overrides: {}, selection: {} }));
  };
  expect(await warnings('9,8')).not.toContain('2 for 1');
  expect(await warnings('11,10')).toContain('2 for 1');
});
