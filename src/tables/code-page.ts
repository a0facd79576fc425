import { analyse } from 'chardet';

/**
 * How a run of everyday letters looks in each code page, byte by byte. A table holds too little text for statistics
 * alone, so these rule out what they can first. Among those left the order decides, unless chardet is confident.
 */
const EVERYDAY_WORDS: [encoding: string, word: RegExp][] = [
  ['windows-1251', /[\xc0-\xdf\xa8]?[\xe0-\xff\xb8\xb3\xba\xbf]{2,}|[\xc0-\xdf]{2,}/g],
  ['shift_jis', /(?:[\x81-\x9f][\x40-\xfc]){2,}/g],
  ['euc-kr', /(?:[\xb0-\xc8][\xa1-\xfe]){2,}/g],
  ['gb18030', /(?:[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]){2,}/g],
  ['big5', /(?:[\xa1-\xc6][\x40-\x7e\xa1-\xfe]){2,}/g],
];

const CONFIDENT = 50;

const countHigh = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;

/** The likeliest code page of text that is not Unicode. Western European text gives windows-1252. */
export function guessCodePage(bytes: Uint8Array): string {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Array.from(bytes.subarray(first, first + 50_000), (byte) => String.fromCharCode(byte)).join('');
  const runs = start.match(/(?:[\x80-\xff][\x40-\x7e]?)+/g) ?? [];
  // Accented Latin letters stand alone or in pairs.
  if (!runs.some((run) => /[\x80-\xff]{3}|(?:[\x81-\x9f].){2}/.test(run))) return 'windows-1252';

  const sample = runs.join(' ');
  const fitting = EVERYDAY_WORDS.filter(([, word]) => {
    const unexplained = runs.filter((run) => run.match(word)?.length !== 1 || countHigh(run.replace(word, '')) > 0);
    return countHigh(unexplained.join('')) <= 0.25 * countHigh(sample);
  }).map(([encoding]) => encoding);
  const confident = analyse(Uint8Array.from(sample, (character) => character.charCodeAt(0)))
    .filter(({ confidence }) => confidence >= CONFIDENT)
    .map(({ name }) => name.toLowerCase());
  return confident.find((name) => fitting.includes(name)) ?? fitting[0] ?? 'windows-1252';
}
