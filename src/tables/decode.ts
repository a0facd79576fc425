import { InputError, type InputFile, type Note, warning } from './input';
import { quoted } from './wording';

export interface DecodedText {
  text: string;
  encoding: string;
  notes: Note[];
}

const SAVE_AS = 'Save the table as "CSV UTF-8" or as an .xlsx workbook.';

export const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it is streaming, Node decodes windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The encoding's standard name, if this platform can decode it. */
function standardName(encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    return undefined;
  }
}

/** UTF-16 shows in a byte-order mark, or in the zero half of each ASCII character. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const mostlyZero = (half: number): boolean =>
    start.filter((byte, index) => index % 2 === half && byte === 0).length > start.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-16 or UTF-8, if the bytes are in either. */
function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function refuseOtherFormats(file: string, text: string): void {
  const start = text.slice(0, 2000);
  const controls = start.match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0;
  if (start.startsWith('%PDF') || controls > 2 + start.length / 20) {
    throw new InputError({ file, cause: 'It is not a text file or a workbook.', cure: SAVE_AS });
  }
  if (/^\s*(<[!?]?(doctype|html|xml|table)|\{\s*"|\[\s*[[{])/i.test(start)) {
    throw new InputError({
      file,
      cause: 'It holds HTML, XML or JSON, as a failed download often does.',
      cure: SAVE_AS,
    });
  }
}

/** Refuses UTF-8 with a few stray bytes, which any code page would garble. */
function refuseMixedEncodings(file: string, bytes: Uint8Array): void {
  const text = decodeAs(bytes.subarray(0, 1_000_000), 'utf-8');
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  const sound = text.match(/[^\0-\x7f\uFFFD]/g)?.length ?? 0;
  if (broken === 0 || (sound <= 2 * broken && !startsWith(bytes, [0xef, 0xbb, 0xbf]))) return;
  throw new InputError({
    file,
    place: `row ${text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length}`,
    cause: 'The file is in the UTF-8 encoding, but a character in this row is not.',
    cure: 'Type it again, or choose the encoding in the reading options.',
  });
}

export async function decodeText({ name, bytes }: InputFile, chosen?: string): Promise<DecodedText> {
  if (chosen && !standardName(chosen)) {
    const cause = `There is no encoding called ${quoted(chosen)}.`;
    throw new InputError({ file: name, cause, cure: 'Choose one such as utf-8 or windows-1252.' });
  }
  const known = chosen ? standardName(chosen) : unicodeEncoding(bytes);
  const encoding = known ?? (await import('./code-page')).guessCodePage(bytes);
  const text = decodeAs(bytes, encoding);
  refuseOtherFormats(name, text);
  if (known) return { text, encoding, notes: [] };
  refuseMixedEncodings(name, bytes);
  const start = Math.max(0, text.search(/\P{ASCII}/u) - 30);
  const example =
    text
      .slice(start, start + 100)
      .split(/[,;\t\r\n"]/)
      .find((cell) => /\P{ASCII}/u.test(cell)) ?? '';
  const guess = `${name} is not UTF-8, so it was read as ${encoding}.`;
  return {
    text,
    encoding,
    notes: [warning(`${guess} If ${quoted(example)} looks wrong, choose the encoding in the reading options.`)],
  };
}
