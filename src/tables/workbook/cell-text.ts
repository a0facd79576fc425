import { type CellObject, SSF, utils } from '@e965/xlsx';

/** Stands in a cell whose formula has no saved value. */
export const UNSAVED = '#UNSAVED-FORMULA!';

const SECONDS_PER_DAY = 86_400;

/** How a workbook counts days. */
export interface Calendar {
  from1904: boolean;
  isOds: boolean;
}

type Shown = 'date' | 'time' | 'percentage' | 'number and sign' | 'number';

function shownBy(format: string): Shown {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (codes.includes('%')) return 'percentage';
  if (SSF.is_date(format)) return /[dy]|mmm/i.test(codes) ? 'date' : 'time';
  return /"\s*%\s*"|\\%/.test(format) ? 'number and sign' : 'number';
}

/** A fourth decimal tells 1.234 from a thousand and more. */
const numberText = (value: number): string => String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');

/** Shifting the exponent, unlike multiplying, turns 0.07 into exactly 7%. */
function percentText(fraction: number): string {
  const [digits, exponent] = fraction.toExponential().split('e');
  return `${numberText(Number(`${digits}e${Number(exponent) + 2}`))}%`;
}

function dateText(serial: number, { from1904, isOds }: Calendar): string {
  // Excel counts a 29 February 1900. It has no dates before 1900, but SheetJS counts those of an .ods file its way.
  const isBeforeLeapDay = serial < 60 && (serial >= 1 || isOds);
  const serialOf1970 = from1904 ? 24_107 : 25_569 - Number(isBeforeLeapDay);
  // Rounding to the second keeps a midnight that was stored a hair early on its own day.
  const seconds = Math.round((serial - serialOf1970) * SECONDS_PER_DAY);
  const time = new Date(1000 * seconds).toJSON()?.slice(0, 19);
  return time?.replace('T00:00:00', '').replace('T', ' ') ?? '#VALUE!';
}

/** Gives a cell as text, with a date in ISO form, a decimal point, and the % sign if the cell shows one. */
export function cellWriter(calendar: Calendar): (cell: CellObject) => string {
  const formats = new Map<string, Shown>();
  return (cell) => {
    const { t: type, v: value, w: text } = cell;
    if (type === 'e') return utils.format_cell(cell) || '#VALUE!';
    if (typeof value !== 'number') return String(value ?? '').trim();
    if (!Number.isFinite(value)) return '#VALUE!';
    // `prepareOds` starts the text of a percentage with its sign.
    if (calendar.isOds && text?.startsWith('%')) return percentText(value);

    const format = String(cell.z ?? 'General');
    const shown = formats.get(format) ?? shownBy(format);
    formats.set(format, shown);
    if (shown === 'number') return numberText(value);
    if (shown === 'number and sign') return `${numberText(value)}%`;
    if (shown === 'percentage') return percentText(value);
    const isTimeOfDay = value >= 0 && (shown === 'time' ? value <= 1 : value < 1);
    return isTimeOfDay ? SSF.format('[hh]:mm:ss', value) : dateText(value, calendar);
  };
}
