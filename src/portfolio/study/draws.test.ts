import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillWithNormals, normalStream } from './draws';

test("the filled draws are those of d3's generator", () => {
  fc.assert(
    fc.property(fc.nat(), fc.string(), fc.nat(300), (seed, name, count) => {
      const filled = new Float64Array(count);
      fillWithNormals(filled, seed, name);
      expect(filled).toEqual(Float64Array.from({ length: count }, normalStream(seed, name)));
    }),
    { seed: 1 },
  );
});
