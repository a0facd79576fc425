import { startsWith } from './decode';
import type { InputFile } from './input';

/** True of .xlsx and .ods workbooks too. */
export const isZip = ({ bytes }: InputFile): boolean => startsWith(bytes, [0x50, 0x4b]) && bytes[2] < 9 && bytes[3] < 9;

export const isGzip = ({ bytes }: InputFile): boolean => startsWith(bytes, [0x1f, 0x8b]);

/** True of an .xlsx workbook with a password too. */
export const isXls = ({ bytes }: InputFile): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
