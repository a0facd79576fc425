import { median } from 'd3-array';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { info, type Note, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { Frequency } from '../../history';
import type { SeriesTable } from '../1-table';
import type { RawSeries } from '../3-numbers/raw-series';
import { refuseValues } from '../5-checks/price-checks';
import type { ReturnUnit } from '../overrides';
import { isRiskFree } from '../vocabulary';
import { typicalSize } from './kind';

/** Between the typical return of a wild asset as a fraction, and that of a calm one in percent. */
const LARGEST_FRACTION: Record<Frequency, number> = {
  daily: 0.06,
  weekly: 0.13,
  monthly: 0.25,
  quarterly: 0.4,
  yearly: 0.8,
};

interface Size {
  unit: ReturnUnit;
  /** Of a typical value, as written. */
  typical: number;
  isDoubtful: boolean;
}

function sizeOf(series: RawSeries[], frequency: Frequency): Size | undefined {
  const risky = series.filter(({ name }) => !isRiskFree(name));
  const typical = median(risky.length > 0 ? risky : series, ({ values }) => typicalSize(values));
  if (typical === undefined) return undefined;
  const ratio = typical / LARGEST_FRACTION[frequency];
  return { unit: ratio > 1 ? 'percent' : 'fraction', typical, isDoubtful: ratio > 0.5 && ratio < 2 };
}

/** The series that, taken alone, plainly have the other unit. */
function outOfScale(series: RawSeries[], whole: Size, frequency: Frequency): RawSeries[] {
  return series.filter((found) => {
    const own = sizeOf([found], frequency) ?? whole;
    const ratio = own.typical / whole.typical;
    return !isRiskFree(found.name) && own.unit !== whole.unit && !own.isDoubtful && (ratio > 20 || ratio < 1 / 20);
  });
}

const namesOf = (series: RawSeries[]): string => listed(series.map(({ name }) => name));

/** A `%` in the cells or in a heading settles the unit; else the size of the values does. */
function guessUnit(
  file: string,
  raw: RawSeries[],
  frequency: Frequency,
): { unit: Guess<ReturnUnit>; doubts: string[] } {
  const bare = raw.filter(({ percentSigns, values }) => !percentSigns && values.some((value) => value !== 0));
  const headed = bare.filter(({ headedPercent }) => headedPercent);
  const unmarked = bare.filter(({ headedPercent }) => !headedPercent);
  const doubts: string[] = [];
  const small = headed.filter((found) => !isRiskFree(found.name) && sizeOf([found], frequency)?.unit === 'fraction');
  if (small.length > 0) {
    doubts.push(
      `In ${file}, the heading says %, but these have the size of fractions: ${namesOf(small)}. They were read as percent, so 0.015 is 0.015%. If it means 1.5%, choose fraction as the unit in the reading options.`,
    );
  }
  const size = sizeOf(unmarked, frequency);
  if (!size) return { unit: guess('percent', headed.length > 0 ? 'the heading says so' : 'the cells carry %'), doubts };

  const evidence = `a typical value is ${size.typical.toPrecision(2)}`;
  if (size.isDoubtful)
    doubts.push(
      `In ${file}, ${evidence}, which could be either a fraction or percent: check the unit in the reading options.`,
    );
  const odd = outOfScale(unmarked, size, frequency);
  if (odd.length > 0)
    doubts.push(`In ${file}, these are far out of scale with the rest, and may be in another unit: ${namesOf(odd)}.`);
  return { unit: guess(size.unit, evidence), doubts };
}

export interface Fractions {
  series: RawSeries[];
  unit: Guess<ReturnUnit>;
  notes: Note[];
}

/** Turns returns into fractions. */
export function asFractions(table: SeriesTable, raw: RawSeries[], frequency: Frequency, given?: ReturnUnit): Fractions {
  const { file } = table;
  const { unit, doubts } = given ? { unit: chosen(given), doubts: [] } : guessUnit(file, raw, frequency);
  const series = raw.map((found) => {
    const isPercent = unit.value === 'percent' || (!given && found.headedPercent);
    return isPercent && !found.percentSigns ? { ...found, values: found.values.map((value) => value / 100) } : found;
  });
  const cure = 'Correct it, or choose between percent and fraction in the reading options.';
  refuseValues(table, series, (value) => value >= -1, 'would be a loss of more than everything.', cure);
  refuseValues(table, series, (value) => value < 1000, 'is too large for a return.', cure);

  const meaning = unit.value === 'percent' ? 'in percent (1.5 is 1.5%)' : 'as fractions (0.015 is 1.5%)';
  const notes = [info(`${file} was read as returns, ${meaning}.`), ...doubts.map(warning)];
  if (table.headings.some((heading) => /log[ _.]?ret/i.test(heading))) {
    notes.push(
      warning(`${file} seems to hold log returns, and they were read as simple returns. Convert each with exp(r) − 1.`),
    );
  }
  return { series, unit, notes };
}
