import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { isoDate } from './calendar';
import { type DateColumn, readDates } from './dates';
import { noteText, refusal } from './files.testing';
import { tableOf } from './grid';
import { InputError } from './input';
import type { DateOrder } from './overrides';

function read(cells: string[], order?: DateOrder): DateColumn {
  const rows = cells.map((cell, index) => ({ number: index + 2, cells: [cell] }));
  return readDates(tableOf({ file: 't.csv', rows, notes: [] }, ['Date'], rows), 0, order);
}

const isoDates = (cells: string[], order?: DateOrder): string[] => Array.from(read(cells, order).days, isoDate);

const SPELLINGS = [
  '2024-01-31',
  '2024-01-31 00:00:00',
  '2024-01-31T23:30:00-05:00',
  '2024-01-31 00:00:00+09:00',
  '2024-01-31T00:00:00.000Z',
  '2024/1/31',
  '2024.01.31',
  '2024年1月31日',
  '31/01/2024',
  '1/31/2024 4:00 PM',
  '31.01.2024',
  '31.01.24',
  '1/31/24',
  '31 Jan 2024',
  '31-JAN-24',
  '31JAN2024',
  'Jan 31 2024',
  'January 31st, 2024',
  'Wed, Jan 31, 2024',
  '31. Januar 2024',
  '31 janv. 2024',
  '31 de enero de 2024',
  '20240131',
  '202401',
  '2024-01',
  '2024M01',
  '01/2024',
  'Jan 2024',
  'Jan-24',
  '45322',
  '45322.67',
  '1706659200',
  '1706659200000',
];

afterEach(() => vi.unstubAllEnvs());

test.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])('every spelling gives the same day in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  expect(SPELLINGS.map((cell) => [cell, ...isoDates([cell])])).toEqual(SPELLINGS.map((cell) => [cell, '2024-01-31']));
});

test('a quarter or a year stands for its last day', () => {
  expect(isoDates(['2023Q4', '2024-Q1'])).toEqual(['2023-12-31', '2024-03-31']);
  expect(isoDates(['2023'])).toEqual(['2023-12-31']);
});

test('two-digit years cross the century', () => {
  expect(isoDates(['31/12/99', '31/01/00'])).toEqual(['1999-12-31', '2000-01-31']);
});

test('one date settles the order of the whole column', () => {
  expect(isoDates(['01/02/2024', '13/02/2024'])[0]).toBe('2024-02-01');
  expect(isoDates(['01/02/2024', '01/13/2024'])[0]).toBe('2024-01-02');
});

test('first days of months are told from days of January by their spacing, with a note', () => {
  const cells = ['01/10/2023', '01/11/2023', '01/12/2023', '01/01/2024', '01/02/2024'];
  expect(isoDates(cells)[0]).toBe('2023-10-01');
  expect(noteText(read(cells))).toContain('read day first, and run from 2023-10-01 to 2024-02-01');
});

test('a column that fits both orders is refused until one is chosen', async () => {
  const cells = ['01/02/2024', '01/03/2024', '01/04/2024'];
  expect(await refusal(() => read(cells))).toMatch(
    /row 2, column Date.*2024-02-01 \(day first\) or 2024-01-02 \(month first\)/,
  );
  expect(isoDates(cells, 'month-first')).toEqual(['2024-01-02', '2024-01-03', '2024-01-04']);
});

test('a date in another order, or one that does not exist, is named', async () => {
  expect(await refusal(() => read(['13/01/2024', '14/01/2024', '01/15/2024']))).toMatch(
    /row 4.*"01\/15\/2024" does not follow/,
  );
  expect(await refusal(() => read(['2023-01-31', '2023-02-29']))).toMatch(/row 3.*"2023-02-29" is not a date/);
});

test('a run of dates reads back equal in any order of fields, or is refused as ambiguous', () => {
  const templates = fc.constantFrom(
    '$1$2-$3-$4',
    '$4/$3/$1$2',
    '$3/$4/$1$2',
    '$4.$3.$1$2',
    '$1$2$3$4',
    '$4/$3/$2',
    '$3/$4/$2',
  );
  const runs = fc.tuple(
    fc.integer({ min: -3000, max: 20_000 }),
    fc.constantFrom(1, 7, 30),
    fc.integer({ min: 3, max: 40 }),
  );
  const property = fc.property(templates, runs, (template, [first, step, length]) => {
    const dates = Array.from({ length }, (_, at) => isoDate(first + step * at));
    try {
      expect(isoDates(dates.map((date) => date.replace(/(..)(..)-(..)-(..)/, template)))).toEqual(dates);
    } catch (error) {
      if (!(error instanceof InputError) || length > 12) throw error;
      expect(error.message).toContain('no other date settles it');
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
