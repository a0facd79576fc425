import { expect, test } from 'vitest';
import { factorBetween, parseUnit } from './dimensions';

function factor(from, to) {
  const unit = parseUnit(from);
  return unit && factorBetween(unit, parseUnit(to));
}

test.each([
  ['TWh/yr', 'MWh', 1e6],
  ['PJ', 'MWh', 1e9 / 3600],
  ['million kWh', 'MWh', 1000],
  ["'000 MWh", 'MWh', 1000],
  ['ktoe', 'MWh', 11_630],
  ['kWp', 'MW', 0.001],
  ['GW/a', 'MW a year', 1000],
  ['M€/MW', '$/kW', 1000],
  ['$m/GW', '$/kW', 1],
  ['2022 USD per kW', '$/kW', 1],
  ['EUR2015/kWel', '$/kW', 1],
  ['crore Rs/MW', '$/kW', 10_000],
  ['k$/MW-yr', '$/kW a year', 1],
  ['$/kW-month', '$/kW a year', 12],
  ['per_MWyr', '$/kW a year', 0.001],
  ['euro cents/kWh', '$/MWh', 10],
  ['M$/PJ', '$/MWh', 3.6],
  ['$/GJ', '$/MMBtu', 1.055056],
  ['EUR/MWh_th', '$/MMBtu', 0.293071],
  ['Btu/kWh', 'MMBtu/MWh', 0.001],
  ['kJ/kWh', 'MMBtu/MWh', 0.000947817],
  ['kg CO₂/GJ', 'kg/MMBtu', 1.055056],
  ['tCO2/MWh of fuel', 'kg/MMBtu', 293.071],
  ['lb/MMBtu', 'kg/MMBtu', 0.453592],
  ['gCO2eq/kWh', 't/MWh', 0.001],
  ['MtCO2e', 't', 1e6],
  ['$/short ton', '$/t', 1.102311],
  ['months', 'years', 1 / 12],
])('%s in %s', (from, to, expected) => {
  expect(factor(from, to) / expected).toBeCloseTo(1, 5);
});

test.each([
  ['MW', 'MWh'],
  ['USD/tonne', '$/MMBtu'],
  ['$/litre', '$/MMBtu'],
  ['$/MBtu', '$/MMBtu'],
  ['$/kW-yr', '$/kW'],
  ['EUR/kWh', '$/kW'],
  ['EUR/kW_th', '$/kW'],
  ['t/MWh_e', 'kg/MMBtu'],
  ['kWh/MMBtu', 'MMBtu/MWh'],
])('%s cannot be put in %s', (from, to) => {
  expect(factor(from, to)).toBeUndefined();
});
