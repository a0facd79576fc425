import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LINKED, work } from '../energy/state/work';
import * as portfolio from '../portfolio/state/work';
import { readLink, writeLink } from './link';

const start = work.get();

test('a written link reads back equal', () => {
  const settings = fc.record({
    gamma: fc.integer({ min: 0, max: 100 }),
    fuel: fc.option(fc.double({ min: 0, max: 1e6, noNaN: true }), { nil: undefined }),
    demandYears: fc.option(fc.uniqueArray(fc.integer({ min: 2020, max: 2050 })), { nil: undefined }),
  });
  fc.assert(
    fc.property(settings, (changed) => {
      const sent = { source: 'island', settings: { ...start.settings, ...changed } };
      expect(readLink(writeLink(sent, LINKED), start, LINKED)).toEqual(sent);
    }),
    { seed: 1 },
  );
});

test('a switch reads back from a link', () => {
  const open = portfolio.work.get();
  const sent = { ...open, settings: { ...open.settings, fractionalShares: true } };
  expect(readLink(writeLink(sent, portfolio.LINKED), open, portfolio.LINKED)).toEqual(sent);
});

test('nonsense in a link takes the default', () => {
  const open = { source: 'california', settings: { ...start.settings, gamma: 80 } };
  const { source, settings } = readLink('example=constructor&gamma=250&tab=nowhere&fuel=-1&imports=2', open, LINKED);
  expect(source).toBe('california');
  expect(settings).toMatchObject({ gamma: 30, tab: 'plan', fuel: undefined, imports: 2 });
});

test("a link says nothing of the user's own data", () => {
  const own = { source: 'own', own: { label: 'Secret' }, settings: { ...start.settings, family: 'Secret' } };
  expect(writeLink(own, LINKED)).toBe('tab=plan&gamma=30');
});
