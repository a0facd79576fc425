import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fractionalTradeList, tradeList } from './trades';

test('sells, buys and keeps the change as worked by hand', () => {
  const { trades, budget, cashLeft } = tradeList(
    [
      { asset: 'A', price: 30, targetWeight: 0.5, sharesHeld: 2 },
      { asset: 'B', price: 70, targetWeight: 0.5, sharesHeld: 0 },
      { asset: 'C', price: 10, targetWeight: 0, sharesHeld: 14 },
    ],
    800,
  );
  // 500 each: 16.67 of A rounds up, 7.14 of B rounds down, and that spends exactly 1,000.
  expect(trades.map((trade) => trade.sharesToTrade)).toEqual([15, 7, -14]);
  expect([budget, cashLeft]).toEqual([1000, 0]);
});

test('gives whole shares within one share of the target, never over budget', () => {
  const line = fc.tuple(fc.integer({ min: 1, max: 500_000 }), fc.integer({ min: 1, max: 100 }), fc.nat(50));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 12 }), fc.nat(10_000_000), (lines, cents) => {
    const total = lines.reduce((sum, [, part]) => sum + part, 0);
    const inputs = lines.map(([price, part, sharesHeld]) => ({
      asset: 'A',
      price: price / 100,
      targetWeight: part / total,
      sharesHeld,
    }));
    const { trades, budget, cashLeft } = tradeList(inputs, cents / 100);
    expect(cashLeft).toBeGreaterThanOrEqual(0);
    expect(trades.reduce((sum, trade) => sum + trade.tradeValue, cashLeft)).toBeCloseTo(cents / 100, 5);
    for (const { sharesAfter, targetWeight, price } of trades) {
      expect(Number.isInteger(sharesAfter) && sharesAfter >= 0).toBe(true);
      expect(Math.abs(sharesAfter - (targetWeight * budget) / price)).toBeLessThanOrEqual(1 + 1e-6);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test('fractional shares meet the weights to a millionth of a share, within the budget', () => {
  const { trades, cashLeft } = fractionalTradeList(
    [
      { asset: 'A', price: 30, targetWeight: 0.4, sharesHeld: 2.5 },
      { asset: 'B', price: 70, targetWeight: 0.6, sharesHeld: 0 },
    ],
    925,
  );
  // 400 / 30 and 600 / 70. Rounding B up would overspend.
  expect(trades.map((trade) => trade.sharesToTrade)).toEqual([10.833333, 8.571428]);
  expect(cashLeft).toBeCloseTo(0.00005, 9);
});
