/** At most `most` code units, with `…` for what is left out before the last `tail`. No character is cut in two. */
export function shorten(text: string, most: number, tail = 0): string {
  if (text.length <= most) return text;
  const segments = new Intl.Segmenter().segment(text);
  const firstCut = segments.containing(most - tail - 1)?.index ?? 0;
  const { index = 0, segment = '' } = segments.containing(text.length - tail - 1) ?? {};
  return `${text.slice(0, firstCut)}…${text.slice(index + segment.length)}`;
}

/** Text from a file, in quotation marks and cut to a length that suits a message. */
export const quoted = (text: string): string => `"${shorten(text, 40)}"`;

/** Such as "1 row" or "1,200 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;

/** Such as "A, B and C" or "A, B, C and 4 more". */
export function listed(items: readonly (string | number)[], most = 5, total = items.length): string {
  const shown = total > most ? [...items.slice(0, most), `${(total - most).toLocaleString('en-US')} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
