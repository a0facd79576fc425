/** A bare dollar sign, which fits any currency that is called a dollar. */
export const ANY_DOLLAR = '$';

const DOLLARS = ['USD', 'CAD', 'AUD', 'NZD', 'HKD', 'SGD', 'TWD'];

/** Codes that are more often plain words. */
const WORDS = ['ALL', 'TOP', 'TRY', 'CUP'];

const CODES = new Set(Intl.supportedValuesOf('currency'));

const NAMES: [RegExp, string][] = [
  [/^(\$|dollars?)$/, ANY_DOLLAR],
  [/^(€|euros?)$/, 'EUR'],
  [/^(£|sterling)$/, 'GBP'],
  [/^(¥|yen)$/, 'JPY'],
  [/^(yuan|rmb)$/, 'CNY'],
  [/^(₹|rs|rupees?)$/, 'INR'],
  [/^₩$/, 'KRW'],
  [/^₺$/, 'TRY'],
  [/^zł$/, 'PLN'],
  [/^us\$$/, 'USD'],
  [/^ca?\$$/, 'CAD'],
  [/^au?\$$/, 'AUD'],
  [/^nz\$$/, 'NZD'],
  [/^hk\$$/, 'HKD'],
  [/^r\$$/, 'BRL'],
];

/** The ISO code that a code, a sign or a name stands for, or `ANY_DOLLAR`. */
export function currencyOf(word: string): string | undefined {
  const named = NAMES.find(([pattern]) => pattern.test(word.toLowerCase()));
  if (named) return named[1];
  const code = word.toUpperCase();
  const isPlainWord = WORDS.includes(code) && word !== code;
  return CODES.has(code) && !isPlainWord ? code : undefined;
}

/** Whether money written in `written` may be in the currency `code`. */
export const fitsCurrency = (written: string, code: string): boolean =>
  written === code || (written === ANY_DOLLAR && DOLLARS.includes(code));
