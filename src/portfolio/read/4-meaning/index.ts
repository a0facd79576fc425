import type { Guess } from '../../../tables/guess';
import { InputError } from '../../../tables/input';
import type { Frequency } from '../../history';
import type { SeriesTable } from '../1-table';
import type { ColumnPlan } from '../2-columns/plan';
import type { RawSeries } from '../3-numbers/raw-series';
import type { Overrides, ReturnUnit } from '../overrides';
import { commonest, frequencyOf } from '../periods';
import { type OfOneKind, ofOneKind } from './kind';
import { asFractions } from './unit';

/** Prices, or returns as fractions. */
export interface Meaning extends OfOneKind {
  unit?: Guess<ReturnUnit>;
  /** One for each series, and the commonest. */
  frequencies: Frequency[];
  frequency: Frequency;
}

/** A series too short to show its own frequency takes the file's. */
function frequenciesOf(file: string, series: RawSeries[]): Frequency[] {
  const own = series.map(({ days }) => frequencyOf(days));
  const known = own.filter((frequency) => frequency !== undefined);
  if (series.every(({ days }) => days.length < 2))
    throw new InputError({ file, cause: 'No series has values on two dates.', cure: 'Give a longer history.' });
  if (known.length === 0) {
    throw new InputError({
      file,
      cause: 'Its dates are not a day, a week, a month, a quarter or a year apart.',
      cure: 'Check the date order in the reading options, or give data at one of those frequencies.',
    });
  }
  const usual = commonest(known);
  return own.map((frequency, index) => (frequency && series[index].days.length > 3 ? frequency : usual));
}

/** Stage 4: whether the numbers are prices or returns, how often they come, and in what unit. */
export function findMeaning(table: SeriesTable, plan: ColumnPlan, raw: RawSeries[], overrides: Overrides): Meaning {
  const kept = ofOneKind(table.file, plan, raw, overrides);
  const frequencies = frequenciesOf(table.file, kept.series);
  const meaning = { ...kept, frequencies, frequency: commonest(frequencies) };
  if (kept.kind.value === 'prices') return meaning;
  const { series, unit, notes } = asFractions(table, kept.series, meaning.frequency, overrides.unit);
  return { ...meaning, series, unit, notes: [...kept.notes, ...notes] };
}
