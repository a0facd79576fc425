import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shorten } from './wording';

test.each([
  ['abcde', 5, 0, 'abcde'],
  ['abcdef', 5, 0, 'abcd…'],
  ['abcdefgh', 5, 2, 'ab…gh'],
  ['abc😀def', 5, 0, 'abc…'],
  ['a🇩🇪bcdef🇫🇷z', 8, 3, 'a…z'],
  ['abce\u0301fg', 5, 0, 'abc…'],
])('%s in %i with a tail of %i is %s', (text, most, tail, short) => {
  expect(shorten(text, most, tail)).toBe(short);
});

test('a shortened text fits, and is made of whole characters', () => {
  const characters = fc.array(fc.constantFrom('a', '😀', '👩‍👩‍👧', '𠮷', 'e\u0301'));
  const property = fc.property(characters, fc.nat(12), fc.nat(12), (parts, head, tail) => {
    const short = shorten(parts.join(''), head + 1 + tail, tail);
    expect(short.length).toBeLessThanOrEqual(head + 1 + tail);
    expect(short).toMatch(/^(a|😀|👩‍👩‍👧|𠮷|e\u0301|…)*$/u);
  });
  fc.assert(property, { seed: 1 });
});
