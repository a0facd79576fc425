import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile, zipFile } from './files.testing';
import type { InputFile } from './input';
import { MAX_FILE_BYTES } from './limits';
import { cleanName } from './names';
import { cellsOf, open } from './open.testing';
import { toCsv } from './write';

const encoded = (text: string, encoding: BufferEncoding): InputFile => ({
  name: 't.csv',
  bytes: Buffer.from(text, encoding),
});

describe('text', () => {
  const TABLE = [
    ['name', 'price'],
    ['Société', '1,5'],
  ];

  test.each([
    ['commas', 'name,price\nSociété,"1,5"'],
    ['semicolons', 'name;price\nSociété;1,5\n'],
    ['tabs, as pasted', 'name\tprice\r\nSociété\t1,5\r\n'],
    ['bars', 'name|price\nSociété|1,5'],
    ['a sep= line', 'sep=;\r\nname;price\r\nSociété;1,5'],
    ['a byte-order mark', '\uFEFF"name";"price"\nSociété;1,5'],
    ['old Mac line ends', 'name;price\rSociété;1,5\r'],
    ['spaces after commas', 'name, price\n"Société", "1,5"'],
    ['empty rows', '\n;\nname;price\n  \nSociété;1,5\n;\n'],
  ])('with %s', async (_, text) => {
    expect(await cellsOf(encoded(text, 'utf8'))).toEqual(TABLE);
  });

  test.each(['\uFEFF', ''])('in UTF-16 of either byte order, after %j', async (mark) => {
    const bytes = Buffer.from(`${mark}name\tprice\nSociété\t1,5`, 'utf16le');
    expect(await cellsOf({ name: 't.txt', bytes })).toEqual(TABLE);
    expect(await cellsOf({ name: 't.txt', bytes: bytes.swap16() })).toEqual(TABLE);
  });

  test.each([
    ['Société €', 'Soci\xe9t\xe9 \x80'],
    ['Größe', 'Gr\xf6\xdfe'],
    ['Ветер', '\xc2\xe5\xf2\xe5\xf0'],
    ['太阳能', '\xcc\xab\xd1\xf4\xc4\xdc'],
    ['ソーラー', '\x83\x5c\x81\x5b\x83\x89\x81\x5b'],
    ['태양광', '\xc5\xc2\xbe\xe7\xb1\xa4'],
  ])('in a Windows code page gives %s, and shows the guess', async (name, bytes) => {
    const [grid] = await open(encoded(`${bytes},1\n`, 'latin1'));
    expect(grid.rows[0].cells).toEqual([name, '1']);
    expect(noteText(grid)).toContain(`If "${name}" looks wrong`);
  });

  test('takes a chosen encoding and separator', async () => {
    expect(await cellsOf(encoded('\xa3\xf3d\x9f;1,5', 'latin1'), { encoding: 'windows-1250', separator: ',' })).toEqual(
      [['Łódź;1', '5']],
    );
  });

  test('numbers its rows as a spreadsheet does', async () => {
    const [{ rows }] = await open(textFile('t.csv', 'a,b', '', '"two\nlines",1', 'c,2'));
    expect(rows.map(({ number }) => number)).toEqual([1, 3, 4]);
  });

  test('does not count separators inside quotation marks as values', async () => {
    const cell = `a ""b"",${','.repeat(10_000_001)}`;
    expect(await cellsOf(textFile('t.csv', 'a,b', `"${cell}",1`), { separator: ',' })).toHaveLength(2);
  });

  test('reports progress through a large file', async () => {
    const done: number[] = [];
    await open(textFile('t.csv', `${'1'.repeat(99)},2\n`.repeat(20_000)), {}, (progress) => done.push(progress.done));
    expect(done.length).toBeGreaterThan(3);
    expect(done).toEqual([0, ...done.slice(1, -1).sort(), 1]);
  });

  test('that was written reads back equal', async () => {
    const names = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.string(),
      fc.constantFrom('=1+1', '-x', '@a', '__proto__', 'a;b', 'a, "b"'),
    );
    const rows = fc.array(
      fc.tuple(names.map(cleanName), fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })),
    );
    const property = fc.asyncProperty(rows, async (written) => {
      const [, ...read] = await cellsOf(textFile('t.csv', toCsv(['name', 'a', 'b'], written)));
      expect(read.map(([name, ...numbers]) => [cleanName(name), ...numbers])).toEqual(
        written.map((row) => row.map(String)),
      );
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('a workbook', () => {
  test('gives each sheet, with dates as ISO text and errors kept', async () => {
    const error = { xml: ' t="e"><v>#REF!</v></c>' };
    const isoCell = { xml: ' t="d"><v>2024-02-29T00:00:00</v></c>' };
    const grids = await open(
      workbookFile('b.xlsx', { One: [[new Date('2024-01-31'), 1.234, null, error, isoCell]], Empty: [], Two: [['x']] }),
    );
    expect(grids.map(({ file }) => file)).toEqual(['b.xlsx/One', 'b.xlsx/Two']);
    expect(grids[0].rows[0].cells).toEqual(['2024-01-31', '1.2340', '', '#REF!', '2024-02-29T00:00:00']);
  });

  test('gives the chosen sheet, or lists the sheets', async () => {
    const book = workbookFile('b.xlsx', { One: [['x']], Two: [['y']] });
    expect(await cellsOf(book, { sheet: 'two' })).toEqual([['y']]);
    expect(await refusal(() => open(book, { sheet: 'Three' }))).toContain('Its sheets are "One" and "Two"');
  });
});

test('a zip gives its tables, and not what the system added', async () => {
  const members = ['a/x.csv', '__MACOSX/a/._x.csv', 'a/~$lock.xlsx', 'README.md'].map((name) => textFile(name, 'a,1'));
  const grids = await open(zipFile('z.zip', ...members, workbookFile('b.xlsx', { One: [['x']] })));
  expect(grids.map(({ file }) => file)).toEqual(['z.zip/a/x.csv', 'z.zip/b.xlsx/One']);
});

/** Text that packs poorly, so that a zip of it could truly unpack to 200 MB. */
const NOISE = Array.from({ length: 30_000 }, (_, at) => Math.sin(at)).join();

/** A zip whose directory says that its first member unpacks to `size` bytes. */
function declaring(size: number, { name, bytes }: InputFile): InputFile {
  const patched = Buffer.from(bytes);
  patched.writeUInt32LE(size, patched.indexOf('PK\x01\x02') + 24);
  return { name, bytes: patched };
}

test.each<[string, () => InputFile, RegExp]>([
  ['an empty file', () => textFile('t.csv', ''), /t.csv: It is empty/],
  ['an open quotation mark', () => textFile('t.csv', 'a,b', '"c,1', 'd,2'), /row 2: A quotation mark/],
  ['a web page', () => textFile('t.csv', '<!DOCTYPE html>'), /HTML/],
  ['the start of an .xls file', () => encoded('\xd0\xcf\x11\xe0\xa1', 'latin1'), /workbook is damaged/],
  ['an image', () => encoded('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', 'latin1'), /not a text file/],
  [
    'UTF-8 with a stray byte',
    () => encoded('\xc3\xa9\xc3\xa9\xc3\xa9,1\n\xe9,2', 'latin1'),
    /row 2: The file is in the UTF-8/,
  ],
  [
    'half a zip',
    () => ({ name: 'z.zip', bytes: zipFile('z', textFile('a.csv', 'a,1')).bytes.slice(0, 60) }),
    /damaged/,
  ],
  [
    'a file past the limit',
    () => ({ name: 't.csv', bytes: new Uint8Array(MAX_FILE_BYTES + 1) }),
    /101 MB, and the limit is 100 MB/,
  ],
  ['too many values', () => textFile('t.csv', `${','.repeat(5000)}\n`.repeat(2002)), /limit of 10 million values/],
  [
    'too many values behind a stray quotation mark in each row',
    () => textFile('t.csv', `5" pipe${',1'.repeat(5000)}\n`.repeat(2002)),
    /limit of 10 million values/,
  ],
  [
    'too many values behind a quoted cell of two lines in each row',
    () => textFile('t.csv', `"a\nb"${',1'.repeat(5000)}\n`.repeat(2002)),
    /limit of 10 million values/,
  ],
  ['too many rows', () => textFile('t.csv', '\n'.repeat(5_000_001)), /limit of 5 million rows/],
  [
    'a zip that unpacks past the limit',
    () => declaring(2e8, zipFile('z.zip', textFile('a.csv', NOISE))),
    /unpacks to 200 MB/,
  ],
  [
    'a zip that understates its size',
    () => declaring(1, zipFile('z.zip', textFile('a.csv', 'a'.repeat(1e6)))),
    /damaged/,
  ],
  [
    'a workbook that unpacks past the limit',
    () => declaring(2e8, zipFile('b.xlsx', textFile('xl/workbook.xml', NOISE))),
    /unpacks to/,
  ],
  [
    'a workbook with a value in its last cell',
    () => workbookFile('b.xlsx', { One: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /10 million values/,
  ],
])('%s is refused', async (_, file, message) => {
  expect(await refusal(() => open(file()))).toMatch(message);
});
