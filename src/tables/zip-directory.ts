// fflate checks no checksum and does not give them out. Offsets follow PKWARE's APPNOTE, section 4.3.

const ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
const LOCATOR_64 = 0x07064b50;
const GIVEN_IN_64_BITS = 0xffffffff;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END) end--;
  const isZip64 = end >= 20 && view.getUint32(end - 20, true) === LOCATOR_64;
  return isZip64 ? view.getUint32(view.getUint32(end - 12, true) + 48, true) : view.getUint32(end + 16, true);
}

/** No checksum covers a name, but it is stored twice. A changed one could make a table go unread. */
function namesAgree(view: DataView, entry: number): boolean {
  const header = view.getUint32(entry + 42, true);
  if (header === GIVEN_IN_64_BITS) return true;
  const length = view.getUint16(entry + 28, true);
  for (let at = 0; at < length; at++) {
    if (view.getUint8(entry + 46 + at) !== view.getUint8(header + 30 + at)) return false;
  }
  return length === view.getUint16(header + 26, true);
}

/** The CRC-32 of each entry in the directory's order, or nothing if the directory is not sound. */
export function storedChecksums(zip: Uint8Array): number[] | undefined {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checksums: number[] = [];
  try {
    let at = directoryStart(view);
    while (view.getUint32(at, true) === ENTRY) {
      if (!namesAgree(view, at)) return undefined;
      checksums.push(view.getInt32(at + 16, true));
      at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
    return [END, END_64].includes(view.getUint32(at, true)) ? checksums : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
