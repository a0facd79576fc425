import { expect, test } from 'vitest';
import { budgetMaxima, protectionAt, protectionKey } from './protection';
import { newPlant, oldPlant, scenarioOf } from './scenarios.testing';

const scenario = scenarioOf({
  demandMw: [1, 1, 1, 1, 1],
  technologies: [
    oldPlant('Gas', 10, 3, { years: { fuelPriceUsdPerMmbtu: [0, 0, 4, 0, 0] } }),
    oldPlant('Hydro', 10, 1),
    newPlant('Solar'),
  ],
});

test('a budget counts every year of each technology that ever pays that price', () => {
  expect(budgetMaxima(scenario)).toEqual({ fuel: 5, variableOm: 10, fixedOm: 15, imports: 5, capital: 0 });
});

test('a percentage rounds halves up, and protects demand from the last year back', () => {
  expect(protectionAt(scenario, 30)).toEqual({
    budgets: { fuel: 2, variableOm: 3, fixedOm: 5, imports: 2, capital: 0 },
    demandYears: [false, false, false, true, true],
  });
  expect(protectionAt(scenario, 0).demandYears).not.toContain(true);
  expect(protectionAt(scenario, 100).budgets).toEqual(budgetMaxima(scenario));
});

test('percentages that round alike share a key', () => {
  const keyAt = (percent: number): string => protectionKey(protectionAt(scenario, percent));
  expect(keyAt(1)).toBe(keyAt(0));
  expect(keyAt(4)).not.toBe(keyAt(0));
});
