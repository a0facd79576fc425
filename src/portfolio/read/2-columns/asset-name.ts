import { filledCells } from '../../../tables/grid';
import { withoutFolder } from '../../../tables/input';
import { cleanName } from '../../../tables/names';
import type { SeriesTable } from '../1-table';

// Scripts and saved selections refer to an asset by its name, so a file that can be read keeps the name that it has had.

const UNNAMED_SHEET = /^(sheet|tabelle|feuil|hoja|foglio|planilha|blad|data|prices) ?\d*$/i;

/** What other programs call a new sheet: "Worksheet", or a word and a 1 in any language. */
const LIKELY_UNNAMED_SHEET = /^([Ww]orksheet ?\d*|\p{L}+[\p{Ll}\p{Lo}]1)$/u;

function nameOfFile({ grid: { file, sheet } }: SeriesTable): string {
  const name = withoutFolder(sheet ? file.slice(0, -sheet.length - 1) : file);
  const stem = name.replace(/(\.(csv|tsv|tab|txt|xls[xm]?|ods))?(\.gz)?$/i, '');
  return stem.replace(/( historical data)?( ?\(\d+\))?$/i, '') || name;
}

/** One asset is named after its sheet, or else its file. */
export function nameOfSingle(table: SeriesTable): string {
  const { sheet } = table.grid;
  return sheet && !UNNAMED_SHEET.test(sheet) ? sheet : nameOfFile(table);
}

/** The name to take if another file has the same: a title such as Bloomberg's "Security", or the file's. */
export function spareNameOf(table: SeriesTable): string | undefined {
  const security = table.titles.map(filledCells).find((cells) => cells.length === 2 && /^security$/i.test(cells[0]));
  if (security) return cleanName(security[1]);
  return LIKELY_UNNAMED_SHEET.test(table.grid.sheet ?? '') ? nameOfFile(table) : undefined;
}
