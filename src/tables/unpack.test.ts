import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { refusal, textFile, workbookFile, zipFile } from './files.testing';
import { InputError } from './input';
import { open } from './open.testing';

const years = textFile('years.csv', 'year,demand_mwh', '2025,1000', '2026,1100', '2027,1250');
const technologies = textFile('technologies.csv', 'technology,existing_mw', 'Gas,120', 'Solar,35');
const gzipped = ({ name, bytes }) => ({ name: `${name}.gz`, bytes: gzipSync(bytes) });

test('gzipped text is read, alone or in a zip', async () => {
  const [{ rows }] = await open(years);
  expect(await open(gzipped(years))).toMatchObject([{ file: 'years.csv.gz/years.csv', rows }]);
  expect(await open(zipFile('z.zip', gzipped(years)))).toMatchObject([{ file: 'z.zip/years.csv.gz/years.csv', rows }]);
});

test('gzip that is cut short is refused', async () => {
  const { name, bytes } = gzipped(years);
  for (const lost of [1, 8, 20]) {
    expect(await refusal(() => open({ name, bytes: bytes.subarray(0, -lost) }))).toContain('damaged');
  }
});

test('gzip is held to the size limit, also when several in a zip pass it only together', async () => {
  const zeros = (name, size) => gzipped({ name, bytes: new Uint8Array(size) });
  expect(await refusal(() => open(zeros('a.csv', 101e6)))).toMatch(/unpacks to 101 MB or more/);
  const half = zeros('a.csv', 51e6);
  expect(await refusal(() => open(zipFile('z.zip', half, { ...half, name: 'b.csv.gz' })))).toMatch(/unpacks to 101/);
}, 30_000);

test.each([
  ['a zipped scenario', zipFile('z.zip', years, technologies), 1],
  ['gzipped text', gzipped(years), 1],
  ['a workbook', workbookFile('b.xlsx', { One: [['year', 2025]], Two: [['Gas', 120]] }), 13],
])(
  'one flipped bit in %s gives the same tables or a refusal',
  async (_, { name, bytes }, step) => {
    const right = await open({ name, bytes });
    let refused = 0;
    for (let bit = 0; bit < 8 * bytes.length; bit += step) {
      const flipped = Uint8Array.from(bytes);
      flipped[bit >> 3] ^= 1 << (bit & 7);
      const result = await open({ name, bytes: flipped }).catch((error) => error);
      if (result instanceof InputError) refused++;
      else expect(result, `bit ${bit}`).toEqual(right);
    }
    expect(refused).toBeGreaterThan((4 * bytes.length) / step);
  },
  30_000,
);
