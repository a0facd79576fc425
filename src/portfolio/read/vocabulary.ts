// What the headings of price and return files mean, in the languages of the usual download sites.
import type { ColumnSpec } from '../../tables/column-spec';
import { headingKey } from '../../tables/names';

/** The fields that can be an asset's series, the best first. */
const SERIES_FIELDS = {
  adjusted:
    /^(adj(usted)?(close|closing)?(price|px)?|(close|price)adj(usted)?|totalreturnindex.*|totreturnindex.*|schlussbereinigt|(cierre|fechamento)ajustado|clotureajustee)$/,
  close:
    /^(clos(e|ing)(price|perlast|value)?|last(price|sale)?|pxlast|schluss(kurs)?|zuletzt|cloture|dernier|cierre|ultimo|chiusura|fechamento|slot(koers)?|zamkniecie|收盘价?|終値|종가)$/,
  price: /^(prices?|px|nav|kurs|preis|cours|prix|precio|prezzo|preco)$/,
  return: /^(daily|weekly|monthly|simple|total|log|dly|mth)?(returns?|ret|rendite|rendement)(pct|percent)?$|^trt1m$/,
  value: /^(value|level|(dly|mth)?prc|prcc[dm])$/,
};

const OTHER_FIELDS =
  /^((adj(usted)?|px|prev(ious)?|day)?(open(ing)?|high|low|vol|volume|bid|ask)(price)?|prev(ious)?close|(pct|percent)?(change|chg|var)(pct|percent)?|dividends?(amount)?|divcash|(stock)?splits?(coefficient|factor|ratio)?|capitalgains|openint(erest)?|vwap|turnover|trades|marketcap|eroffn(ung)?|erster|hoch|tief|volumen|ouv(erture)?|(plus)?(haut|bas)|apertura|abertura|maxim[oa]|minim[oa]|massimo|otwarcie|najwyzszy|najnizszy|wolumen)$/;

export type Field = keyof typeof SERIES_FIELDS | 'other';

export const FIELD_PREFERENCE = Object.keys(SERIES_FIELDS) as (keyof typeof SERIES_FIELDS)[];

/** The field that a heading such as "Adj Close", "4. close" or "Price (USD)" names. */
export function fieldOf(heading: string): Field | undefined {
  const key = headingKey(heading.replace(/^\d\. |\([^()]*\)$|[ _](usd|eur|gbp)$|\p{Sc}/giu, '')).normalize('NFC');
  return (
    FIELD_PREFERENCE.find((field) => SERIES_FIELDS[field].test(key)) ?? (OTHER_FIELDS.test(key) ? 'other' : undefined)
  );
}

const DATE_HEADING =
  /^((trade|trading|price|observation|asof|end|cal|nav)?(dates?|datetime|datepertime)|dt|time(stamp|period)?|(month|period|week|quarter|year)(end(ing)?)?|day|yearmonth|yyyymm(dd)?|(dly|mth)?caldt|datadate|datum|fecha|data|monat|jahr|mois|mes|дата|日期|日付|날짜)$/;

export const isDateHeading = (heading: string): boolean =>
  /\p{L}/u.test(heading) && DATE_HEADING.test(headingKey(heading.replace(/\([^()]*\)$/, '')).normalize('NFC'));

/** Headings of a column of asset names, the best first. */
const NAME_HEADINGS = [
  'ticker',
  'symbol',
  'tickersymbol',
  'asset',
  'tic',
  'stock',
  'security',
  'instrument',
  'fund',
  'code',
  'isin',
  'permno',
  'gvkey',
  'name',
  'company',
  'variable',
  'id',
];

export const nameHeadingRank = (heading: string): number =>
  NAME_HEADINGS.indexOf(headingKey(heading).replace(/s$/, ''));

export const isNameHeading = (heading: string): boolean => nameHeadingRank(heading) >= 0;

/** Row counters, calendar parts and volumes, which are numbers and yet not assets. */
export const isBookkeeping = (heading: string): boolean =>
  /^(#|(unnamed: ?\d+|no\.?|nr\.?|row|obs|volume|\.\.\.\d+))$/i.test(heading) || isDateHeading(heading);

export const isRiskFree = (name: string): boolean =>
  /^(rf|riskfree(rate|return)?)(pct|percent)?$/.test(headingKey(name));

export const ASSET_COLUMN: ColumnSpec = { name: 'asset', label: 'Asset name', type: 'text', aliases: NAME_HEADINGS };
