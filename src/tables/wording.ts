/** Text from a file, in quotation marks and cut to a length that suits a message. */
export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;

/** Such as "1 row" or "1,200 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;

/** Such as "A, B and C" or "A, B, C and 4 more". */
export function listed(items: readonly (string | number)[], most = 5, total = items.length): string {
  const shown = total > most ? [...items.slice(0, most), `${(total - most).toLocaleString('en-US')} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
