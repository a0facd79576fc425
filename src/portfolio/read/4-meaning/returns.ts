import { InputError, info, type Note, warning } from '../../../tables/input';
import { saysPercent } from '../../../tables/units';
import { listed } from '../../../tables/wording';
import type { Frequency } from '../../history';
import type { SeriesTable } from '../1-table';
import type { RawSeries } from '../3-numbers';
import { refuseValues } from '../5-checks/price-checks';
import type { Overrides, ReturnUnit } from '../overrides';
import { isRiskFree } from '../vocabulary';
import { guessUnit, isOutOfScale, movesLikePrice, typicalSize } from './kind';

export interface Fractions {
  series: RawSeries[];
  unit: ReturnUnit;
  notes: Note[];
}

function refusePrices({ file }: SeriesTable, series: RawSeries[]): void {
  const prices = series.filter(
    ({ name, percentSigns, values }) =>
      !isRiskFree(name) &&
      !percentSigns &&
      values.length > 3 &&
      values.every((value) => value > 0) &&
      typicalSize(values) > 5 &&
      movesLikePrice(values),
  );
  if (prices.length === 0) return;
  throw new InputError({
    file,
    cause: `Some series look like returns, but these look like prices: ${listed(prices.map(({ name }) => name))}.`,
    cure: 'Keep prices and returns in separate files, or say in the reading options which these are.',
  });
}

/** Turns returns into fractions. A `%` in the cells or in a heading settles the unit; else their size does. */
export function asFractions(
  table: SeriesTable,
  raw: RawSeries[],
  frequency: Frequency,
  overrides: Overrides,
): Fractions {
  if (!overrides.kind) refusePrices(table, raw);
  const isHeadedPercent = ({ column }: RawSeries): boolean =>
    saysPercent(`${table.headings[column].replace(/\d ?%/g, '')} ${table.header.units?.[column] ?? ''}`);
  const unmarked = raw.filter(
    (series) => !series.percentSigns && !isHeadedPercent(series) && series.values.some((value) => value !== 0),
  );
  const guess = unmarked.length > 0 && !overrides.unit ? guessUnit(unmarked, frequency) : undefined;
  const unit = overrides.unit ?? guess?.unit ?? 'percent';

  const series = raw.map((found) => {
    const isPercent = unit === 'percent' || (!overrides.unit && isHeadedPercent(found));
    return isPercent && !found.percentSigns ? { ...found, values: found.values.map((value) => value / 100) } : found;
  });
  const cure = 'Correct it, or choose between percent and fraction in the reading options.';
  refuseValues(table, series, (value) => value >= -1, 'would be a loss of more than everything.', cure);
  refuseValues(table, series, (value) => value < 1000, 'is too large for a return.', cure);

  const meaning = unit === 'percent' ? 'in percent (1.5 is 1.5%)' : 'as fractions (0.015 is 1.5%)';
  const text = `${table.file} was read as returns, ${meaning}.`;
  const doubt = `${text} A typical value is ${guess?.typical.toPrecision(2)}, which could be either: check the unit in the reading options.`;
  const notes = [guess?.doubtful ? warning(doubt) : info(text)];
  const odd = guess ? unmarked.filter((found) => isOutOfScale(found, guess, frequency)).map(({ name }) => name) : [];
  if (odd.length > 0)
    notes.push(
      warning(
        `In ${table.file}, these are far out of scale with the rest, and may be in another unit: ${listed(odd)}.`,
      ),
    );
  if (table.headings.some((heading) => /log[ _.]?ret/i.test(heading))) {
    notes.push(
      warning(
        `${table.file} seems to hold log returns, and they were read as simple returns. Convert each with exp(r) − 1.`,
      ),
    );
  }
  return { series, unit, notes };
}
