import { UNSAVED } from './cell-text';
import type { Extent } from './extent';

const STRUCTURE = /<(?:\w+:)?(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>/g;

/** The start of a cell: its tag, its attributes, and its end if it has no content. */
const CELL = /<((?:\w+:)?table-cell)(\s[^<>]*?)(\/>|>\s*<\/\1>|>)/g;

const repeats = (attributes: string): number =>
  Math.max(1, Number(attributes.match(/-repeated=["']([^"']*)/)?.[1]) || 1);

/** A few bytes can repeat one value over a whole sheet. */
function measure(xml: string, extent: Extent): void {
  let [lastRow, lastColumn] = [0, 0];
  for (const [, tag, attributes] of xml.matchAll(STRUCTURE)) {
    if (tag === 'table') {
      extent.startSheet();
      lastRow = 0;
    } else if (tag === 'table-row') {
      lastRow += repeats(attributes);
      lastColumn = 0;
    } else {
      lastColumn += repeats(attributes);
      if (tag === 'table-cell' && !attributes.endsWith('/')) extent.reach(lastRow, lastColumn);
    }
  }
}

/** SheetJS skips a cell that has no text, and knows a percentage only by a style on the cell itself. */
function withText(start: string, tag: string, attributes: string, end: string): string {
  const hasContent = end === '>';
  const hasValue = /[:-]value=/.test(attributes);
  if (/:value-type=["']percentage/.test(attributes) && hasValue) {
    return `<${tag}${attributes}><text:p>%</text:p>${hasContent ? '' : `</${tag}>`}`;
  }
  if (hasContent) return start;
  if (hasValue) return `<${tag}${attributes}><text:p></text:p></${tag}>`;
  if (!attributes.includes(':formula=')) return `<${tag}${attributes}/>`;
  return `<${tag}${attributes.replace(/\s\w+:value-type=["']\w*["']/g, '')}><text:p>${UNSAVED}</text:p></${tag}>`;
}

/** Measures the sheets among the parts of an .ods file, and marks in them what SheetJS would lose. */
export function prepareOds(parts: Map<string, string>, extent: Extent): void {
  const content = (parts.get('content.xml') ?? '').replace(CELL, withText);
  measure(content, extent);
  parts.set('content.xml', content);
}
