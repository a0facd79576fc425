import { Command } from 'commander';
import { expect, test } from 'vitest';
import { overridesFor } from '../../portfolio/read/overrides';
import { addReadingOptions, overridesOf, type ReadingOptions, selectionOf } from './reading';

function parse(line: string): ReadingOptions {
  const command = addReadingOptions(new Command().exitOverride().configureOutput({ writeErr: () => {} }));
  return command.parse(line.split(' '), { from: 'user' }).opts();
}

test('the options become corrections for every file, and a selection', () => {
  const options = parse(
    '--separator tab --decimal , --date-order day-first --price-column Open --assets A,B --from 2020',
  );
  expect(overridesFor('any.csv', overridesOf(options))).toEqual({
    separator: '\t',
    decimal: ',',
    dateOrder: 'day-first',
    priceColumn: 'Open',
  });
  expect(selectionOf(options)).toEqual({ assets: ['A', 'B'], from: '2020' });
});

test('an unknown decimal mark lists the known ones', () => {
  expect(() => parse('--decimal dot')).toThrow('Give one of point, comma.');
});
