import { dayNumber } from './calendar';
import type { DateOrder } from './overrides';

/** One way of writing dates. */
export interface DateFormat {
  /** Set where the same text could be read in another order. */
  order?: DateOrder;
  /** Takes the result of `simplifyDate`, and gives a day number. A month, quarter or year gives its last day. */
  read(text: string): number | undefined;
}

const MONTH_NAMES = [
  'january januar jänner janvier enero gennaio janeiro januari',
  'february februar février fevrier febrero febbraio fevereiro februari',
  'march märz maerz mrz mars marzo março maart mrt',
  'april avril abril aprile',
  'may mai mayo maggio maio mei',
  'june juni juin junio giugno junho',
  'july juli juillet julio luglio julho',
  'august août aout agosto augustus',
  'september septembre septiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember décembre decembre diciembre dicembre dezembro',
].map((names) => names.split(' '));

function markMonth(word: string): string {
  const month = MONTH_NAMES.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
  return month > 0 ? `-m${month}-` : word;
}

/** Drops the weekday, the time and the zone, and joins the rest with hyphens: "Fri, 31st Jan 2020" is "31-m1-2020". */
export function simplifyDate(cell: string): string {
  if (cell.length > 60) return '';
  if (/^\d{4}-\d\d-\d\d$|^\d+$/.test(cell)) return cell;
  return cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d)(t|,?\s+|_)\d{1,2}:\d\d.*$|(?<=\d{8})t\d{4,6}z?$|(?<=-\d\d-\d\d)(z|[+-]\d\d:\d\d)$/, '')
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? /, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b| de(?= )/g, '')
    .replace(/[a-zà-ÿ]{3,}/g, markMonth)
    .replace(/[\s.,/'年月日년월일-]+/g, '-')
    .replace(/-$/, '')
    .replace(/^-(?=m)/, '');
}

/** Two-digit years stand for 1950 to 2049. */
function fullYear(text: string): number {
  const year = Number(text);
  if (text.length > 2) return year;
  return year + (year < 50 ? 2000 : 1900);
}

function dayOf({ y, m, d, q }: Record<string, string | undefined>): number | undefined {
  const year = fullYear(y ?? '');
  const month = q ? 3 * Number(q) : Number(m ?? 12);
  if (year < 1700 || year > 2200 || month < 1 || month > 12) return undefined;
  const last = dayNumber(year, month + 1, 0);
  if (d === undefined) return last;
  const day = dayNumber(year, month, Number(d));
  return Number(d) >= 1 && day <= last ? day : undefined;
}

const FIELDS: Record<string, string> = {
  YYYY: '(?<y>\\d{4})',
  YY: '(?<y>\\d{2})',
  Y: '(?<y>\\d{4}|\\d{2})',
  MM: '(?<m>\\d{2})',
  M: '(?<m>\\d{1,2})',
  DD: '(?<d>\\d{2})',
  D: '(?<d>\\d{1,2})',
  Q: '(?<q>[1-4])',
};

function spelled(template: string, order?: DateOrder): DateFormat {
  const pattern = new RegExp(`^${template.replace(/Y+|M+|D+|Q/g, (field) => FIELDS[field])}$`);
  return {
    order,
    read(text): number | undefined {
      const fields = pattern.exec(text)?.groups;
      return fields && dayOf(fields);
    },
  };
}

/** A count of units since a first day. Any fraction is the time of day. */
function counting(digits: RegExp, unitsPerDay: number, firstDay: number): DateFormat {
  return {
    read: (text) => (digits.test(text) ? firstDay + Math.floor(Number.parseInt(text, 10) / unitsPerDay) : undefined),
  };
}

/** In a template, `mM` is a month's name. */
export const DATE_FORMATS: DateFormat[] = [
  ...['YYYY-M-D', 'YYYY-mM-D', 'mM-D-Y', 'D-mM-Y', 'YYYYMMDD'].map((template) => spelled(template)),
  spelled('D-M-Y', 'day-first'),
  spelled('M-D-Y', 'month-first'),
  spelled('YY-M-D', 'year-first'),
  ...['YYYY-M', 'YYYY-?mM', 'YYYYMM', 'M-YYYY', 'mM-Y', 'YYYY-?qQ', 'qQ-?Y', 'YYYY'].map((template) =>
    spelled(template),
  ),
  // Spreadsheet serials from 1927 to 2091, then Unix seconds and milliseconds.
  counting(/^[1-6]\d{4}(-\d+)?$/, 1, dayNumber(1899, 12, 30)),
  counting(/^\d{9,10}(-\d+)?$/, 86_400, 0),
  counting(/^\d{12,13}$/, 86_400_000, 0),
];

/** Whether a cell is a date in any format. Many plain numbers are. */
export function isDate(cell: string): boolean {
  const text = simplifyDate(cell);
  return DATE_FORMATS.some((format) => format.read(text) !== undefined);
}
