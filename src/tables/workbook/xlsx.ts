import { utils } from '@e965/xlsx';
import { UNSAVED } from './cell-text';
import type { Extent } from './extent';

const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>/g;
const ADDRESS = /\br=["']([A-Z]*)(\d+)/;

/** A cell with a formula: its prefix, its attributes and its saved value, if any. */
const FORMULA_CELL =
  /<(\w+:|)c(\s[^<>]*|)(?<!\/)>\s*<\1f\b[^<>]*(?:\/>|>[^<]*<\/\1f>)\s*(?:<\1v\b[^<>]*?(?:\/>|>([^<]*)<\/\1v>)\s*)?<\/\1c>/g;

function measure(xml: string, extent: Extent): void {
  let [row, column] = [0, 0];
  extent.startSheet();
  for (const [, tag, attributes] of xml.matchAll(ROW_OR_CELL)) {
    // A row or a cell with no address follows the one before it.
    const [, letters, number] = attributes.match(ADDRESS) ?? [];
    if (tag === 'row') {
      row = number ? Number(number) : row + 1;
      column = 0;
      continue;
    }
    column = letters ? utils.decode_col(letters) + 1 : column + 1;
    if (!attributes.endsWith('/')) extent.reach(number ? Number(number) : row, column);
  }
}

/** Some programs that cannot calculate save 0 for every formula, and ask for all to be worked out on opening. */
function hasZerosForValues(workbookXml: string, sheets: string[]): boolean {
  if (!/\bfullCalcOnLoad=["'](1|true)/.test(workbookXml)) return false;
  return sheets.every((xml) => [...xml.matchAll(FORMULA_CELL)].every(([, , , value]) => !value || value === '0'));
}

function withUnsavedMarked(xml: string, zeroIsUnsaved: boolean): string {
  return xml.replace(FORMULA_CELL, (cell, prefix: string, attributes: string, value?: string) => {
    const isEmptyText = /\bt=["']str/.test(attributes) && cell.includes(`<${prefix}v`);
    const isSaved = value ? !zeroIsUnsaved : isEmptyText;
    if (isSaved) return cell;
    return `<c${attributes.replace(/\st=["']\w*["']/, '')} t="str"><v>${UNSAVED}</v></c>`;
  });
}

/** SheetJS knows only the older errors, and drops the zone of an ISO date. */
const withErrorsAndIsoDatesAsText = (xml: string): string =>
  xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"[de]"/g, '$1"str"');

/** Measures the sheets among the parts of an .xlsx file, and marks in them what SheetJS would lose. */
export function prepareXlsx(parts: Map<string, string>, extent: Extent): void {
  const sheets = new Map([...parts].filter(([, xml]) => /<(\w+:)?sheetData\b/.test(xml)));
  for (const xml of sheets.values()) measure(xml, extent);
  const zeroIsUnsaved = hasZerosForValues(parts.get('xl/workbook.xml') ?? '', [...sheets.values()]);
  for (const [path, xml] of sheets) parts.set(path, withErrorsAndIsoDatesAsText(withUnsavedMarked(xml, zeroIsUnsaved)));
}
