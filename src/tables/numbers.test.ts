import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimalMarks } from './decimal-marks';
import { parseDelimited } from './delimited';
import { noteText } from './files.testing';
import { indexes, tableOf } from './grid';
import { isMissing, parseNumber } from './numbers';

describe('parseNumber', () => {
  test.each([
    ['1,234.5', '.', 1234.5],
    ['1.234,5', ',', 1234.5],
    ['1\u00a0234,5', ',', 1234.5],
    ["1'234.5", '.', 1234.5],
    ['12,34,567.5', '.', 1234567.5],
    ['$273.36', '.', 273.36],
    ['-$5', '.', -5],
    ['12,5 €', ',', 12.5],
    ['USD 7', '.', 7],
    ['(1.5)', '.', -1.5],
    ['−1.5', '.', -1.5],
    ['1.5-', '.', -1.5],
    ['+.5', '.', 0.5],
    ['1.1%', '.', 0.011],
    ['-0,93 %', ',', -0.0093],
    ['1.5E-03', '.', 0.0015],
    ['１２．５', '.', 12.5],
  ] as const)('reads %s', (cell, mark, value) => {
    expect(parseNumber(cell, mark)).toBe(value);
  });

  test.each([
    '',
    '.',
    '1,5',
    '1,23,4',
    '0,123',
    '1.2.3',
    '0x10',
    '1e999',
    'Infinity',
    '12 apples',
    '354.44M',
    '2020-01',
    '--1',
  ])('refuses %j with a decimal point', (cell) => expect(parseNumber(cell, '.')).toBeNaN());

  test('reads back any number as JavaScript writes it, with either mark', () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseNumber(String(value), '.')).toBe(value + 0);
      expect(parseNumber(String(value).replace('.', ','), ',')).toBe(value + 0);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('reads back any amount as six locales write it', () => {
    const locales = fc.constantFrom(
      ['en-US', '.'],
      ['en-IN', '.'],
      ['de-CH', '.'],
      ['de-DE', ','],
      ['fr-FR', ','],
      ['sv-SE', ','],
    );
    const property = fc.property(fc.integer(), locales, (cents, [locale, mark]) => {
      expect(parseNumber((cents / 100).toLocaleString(locale), mark)).toBe(cents / 100);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

test('the usual marks of a missing value are known, and zero is not one', () => {
  expect(['', 'null', 'NA', 'n/a', '#N/A', 'NaN', '-', '.'].filter((cell) => !isMissing(cell))).toEqual([]);
  expect(isMissing('0')).toBe(false);
});

describe('decimalMarks', () => {
  function marksOf(text: string): { marks: string[]; notes: string } {
    const grid = parseDelimited('t.csv', text);
    const columns = indexes(grid.rows[0].cells.length);
    const found = decimalMarks(tableOf(grid, [], grid.rows), columns);
    return { marks: columns.map(found.of), notes: noteText(found) };
  }

  test('one plain cell settles its whole column', () => {
    expect(marksOf('1,234\t1\n1,5\t2')).toEqual({ marks: [',', ','], notes: '' });
    expect(marksOf('1,234\t1\n1,234.5\t2')).toEqual({ marks: ['.', '.'], notes: '' });
  });

  test('a doubtful column follows the others', () => {
    expect(marksOf('1.234;0,5\n2.345;0,25')).toEqual({ marks: [',', ','], notes: '' });
  });

  test('a guess with no evidence is a warning that shows the result', () => {
    expect(marksOf('1,234;7\n2,345;8').notes).toMatch(/warning.*"1,234" was read with a decimal comma, as 1.234/);
    expect(marksOf('"1,234",7\n"2,345",8').notes).toMatch(/warning.*decimal point, as 1234/);
    expect(marksOf('1.234,7\n2.345,8').notes).toBe('');
  });
});
