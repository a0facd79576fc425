import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addHoldingsOptions, correctionsOf } from './holdings';

test('the holdings and the limits each get their own corrections', () => {
  const flags =
    '--holdings-column shares=Antal --holdings-column price=none --holdings-table 2 --holdings-add-repeats --holdings-decimal comma --limits-sheet Caps --limits-column max=Tak';
  const options = addHoldingsOptions(new Command()).parse(flags.split(' '), { from: 'user' }).opts();
  expect(correctionsOf(options, 'holdings')).toEqual({
    columns: { shares: 'Antal', price: 'none' },
    table: 2,
    addRepeats: true,
    decimal: ',',
  });
  expect(correctionsOf(options, 'limits')).toEqual({ sheet: 'Caps', columns: { max: 'Tak' } });
});
