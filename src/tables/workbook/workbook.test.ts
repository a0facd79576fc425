import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readCell } from '../cells';
import { refusal, textFile, workbookFile, zipFile } from '../files.testing';
import { cellsOf, open } from '../open.testing';

function saved(bookType, rows, { merges = [], date1904 = false } = {}) {
  const sheet = { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) };
  const book = { ...utils.book_new(sheet, 'One'), Workbook: { WBProps: { date1904 } } };
  return { name: `b.${bookType}`, bytes: write(book, { type: 'buffer', bookType }) };
}

const shown = (v, z) => ({ t: 'n', v, z });

describe.each(['xlsx', 'xls', 'ods'])('.%s', (type) => {
  test('gives names and numbers at full precision', async () => {
    const rows = [['Société 太阳能', shown(1234.5678, '#,##0'), -1e-7, true]];
    expect(await cellsOf(saved(type, rows))).toEqual([['Société 太阳能', '1234.5678', '-1e-7', 'true']]);
  });

  test('gives a percentage with its sign, which a % heading does not divide again', async () => {
    const [cells] = await cellsOf(saved(type, [[shown(0.07, '0%'), shown(0.01234, '0.0%'), shown(1.5, '0%')]]));
    expect(cells).toEqual(['7%', '1.2340%', '150%']);
    const share = { name: 'share', label: 'Share', type: 'fraction' } as never;
    expect(readCell(cells[0], share, { decimal: '.', percent: true })).toBe(0.07);
  });

  test('keeps the time of day', async () => {
    const rows = [[shown(45_322, 'm/d/yy'), shown(45_322.75, 'm\\/d\\/yyyy\\ hh:mm'), shown(0.25, 'hh:mm')]];
    expect(await cellsOf(saved(type, rows))).toEqual([['2024-01-31', '2024-01-31 18:00:00', '06:00:00']]);
  });

  test('counts dates from 1904', async () => {
    const rows = [[shown(366, 'm/d/yy'), 366]];
    expect(await cellsOf(saved(type, rows, { date1904: true }))).toEqual([['1905-01-01', '366']]);
  });

  test('spreads a merged value, but not a title', async () => {
    const rows = [['Costs'], ['name', 'low', 'high'], ['Gas', 1, 2], [null, 3], ['Oil', 4, 5]];
    expect(await cellsOf(saved(type, rows, { merges: ['A1:C1', 'B4:C4', 'A3:A4'] }))).toEqual([
      ['Costs', '', ''],
      ['name', 'low', 'high'],
      ['Gas', '1', '2'],
      ['Gas', '3', '3'],
      ['Oil', '4', '5'],
    ]);
  });

  test('is read from a zip', async () => {
    expect(await cellsOf(zipFile('z.zip', saved(type, [['a', 1]])))).toEqual([['a', '1']]);
  });
});

test('a % sign that is only a label does not scale the number', async () => {
  expect(await cellsOf(saved('xlsx', [[shown(20, '0"%"'), shown(20, '0\\%')]]))).toEqual([['20%', '20%']]);
});

test('an .xls file is held to the limit on values', async () => {
  const sheet = { A1: { t: 'n', v: 1 }, IV40000: { t: 'n', v: 1 }, '!ref': 'IV40000:IV40000' };
  const bytes = write(utils.book_new(sheet), { type: 'buffer', bookType: 'xls' });
  expect(await refusal(() => open({ name: 'b.xls', bytes }))).toContain('10 million values');
});

describe('a formula in .xlsx', () => {
  const book = (...cells) => workbookFile('b.xlsx', { One: [['a', ...cells.map((xml) => ({ xml }))]], Two: [['b']] });

  test.each([
    '><f>1+1</f></c>',
    '><f>1+1</f><v></v></c>',
    ' t="n"><f>1+1</f><v /></c>',
    ' t="str"><f>A1</f></c>',
    '><f t="shared" si="0"/></c>',
  ])('is refused by its address when saved as %s', async (xml) => {
    expect(await refusal(() => open(book(xml)))).toMatch(/^b.xlsx\/One, cell B1: It holds a formula with no saved/);
    expect(await cellsOf(book(xml), { sheet: 'Two' })).toEqual([['b']]);
  });

  test('gives its saved value, which may be empty text, zero or an error', async () => {
    const cells = [' t="str"><f>""</f><v></v></c>', '><f>1-1</f><v>0</v></c>', ' t="e"><f>X</f><v>#SPILL!</v></c>'];
    expect(await cellsOf(book(...cells))).toEqual([['a', '', '0', '#SPILL!']]);
  });

  test('is refused when every value is a zero that waits to be calculated', async () => {
    const waiting = (...cells) => {
      const parts = unzipSync(book(...cells).bytes);
      const xml = strFromU8(parts['xl/workbook.xml']).replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>');
      return { name: 'b.xlsx', bytes: zipSync({ ...parts, 'xl/workbook.xml': strToU8(xml) }) };
    };
    const [zero, two] = ['><f>1-1</f><v>0</v></c>', '><f>1+1</f><v>2</v></c>'];
    expect(await refusal(() => open(waiting(zero, zero)))).toContain('cells B1 and C1');
    expect(await cellsOf(waiting(zero, two))).toEqual([['a', '0', '2']]);
  });
});

describe('hand-written .ods', () => {
  const book = (cells, rowAttributes = '') =>
    zipFile(
      'b.ods',
      textFile(
        'META-INF/manifest.xml',
        '<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="application/vnd.oasis.opendocument.spreadsheet"/></manifest:manifest>',
      ),
      textFile('styles.xml', '<office:document-styles/>'),
      textFile(
        'content.xml',
        `<office:document-content><table:table table:name="One"><table:table-row${rowAttributes}>${cells}</table:table-row>`,
        '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>',
        '</table:table></office:document-content>',
      ),
    );

  test('gives cells with no text or style, repeated cells and early dates', async () => {
    const cells = [
      '<table:table-cell office:value-type="float" office:value="5" table:number-columns-repeated="2"/>',
      '<table:table-cell office:value-type="percentage" office:value="0.2"><text:p>20,0 %</text:p></table:table-cell>',
      '<table:table-cell table:formula="of:=T(1)"><text:p/></table:table-cell>',
      '<table:table-cell office:value-type="date" office:date-value="1871-01-01"/>',
    ];
    expect(await cellsOf(book(cells.join('')))).toEqual([['5', '5', '20%', '', '1871-01-01']]);
  });

  test('refuses a formula with no value', async () => {
    const cells = '<table:table-cell/><table:table-cell table:formula="of:=1+1" office:value-type="float"/>';
    expect(await refusal(() => open(book(cells)))).toContain('cell B1: It holds a formula');
  });

  test('refuses a value that is repeated past the limit', async () => {
    const cell = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="9999"/>';
    expect(await refusal(() => open(book(cell, ' table:number-rows-repeated="99999"')))).toContain('10 million values');
  });
});
