import { expect, test } from 'vitest';
import { HOURS, newPlant, scenarioOf } from '../scenarios.testing';
import { moneyWords, resultUnits } from './units';

function unitsAt(demandMwh, currency = 'USD', capitalCostUsdPerKw = 1000) {
  const technologies = [newPlant('Wind', { years: { capitalCostUsdPerKw } })];
  const scenario = scenarioOf({ demandMw: [demandMwh / HOURS], technologies });
  return resultUnits({ ...scenario, settings: { ...scenario.settings, currency } });
}

test.each([
  [300, 0.05, 40e3, ['50.0 kW', '300.0 MWh', '150.0 t', '40.0 $k']],
  [5e6, 900, 1.5e9, ['900.0 MW', '5,000.0 GWh', '2,500.0 kt', '1,500.0 $m']],
  [3e8, 8e4, 1.6e11, ['80.00 GW', '300.00 TWh', '150.00 Mt', '160.00 $bn']],
  [4e9, 1.2e6, 3e12, ['1.200 TW', '4.000 PWh', '2.000 Gt', '3.000 $tn']],
])('a demand of %d MWh has units of its own size', (mwh, mw, usd, expected) => {
  const { power, energy, co2, money } = unitsAt(mwh);
  const shown = (unit, value) => `${unit.text(value)} ${unit.name}`;
  expect([shown(power, mw), shown(energy, mwh), shown(co2, mwh / 2), shown(money, usd)]).toEqual(expected);
});

test('money carries its currency, and goes up a size where its units are small', () => {
  expect(unitsAt(5e6, 'EUR').money.heading('Cost')).toBe('Cost (EUR m)');
  expect(unitsAt(5e6, 'EUR', 0).money.name).toBe('EUR m');
  const yen = unitsAt(5e6, 'JPY', 200_000).money;
  expect([yen.name, yen.of(3e11)]).toEqual(['JPY bn', 300]);
});

test.each([
  [52_300.4, 'EUR', 'EUR 52,300'],
  [146.12e9, 'USD', '$146.1 billion'],
  [999.99e6, 'USD', '$1.000 billion'],
  [-2.5e12, 'USD', '−$2.500 trillion'],
  [-0.2, 'USD', '$0'],
])('%d %s in words', (amount, currency, words) => {
  expect(moneyWords(amount, currency)).toBe(words);
});
