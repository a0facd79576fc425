import { bisectRight } from 'd3-array';
import { isoDate } from '../../../tables/calendar';
import { InputError } from '../../../tables/input';
import type { Factors, Frequency } from '../../history';
import type { PortfolioData, Series, SeriesData } from '../data';
import { isRiskFree } from '../vocabulary';
import { align, compound, periodsOf, returnsOf } from './align';

/** The periods that one of the assets' returns covers: those after `after`, up to `through`. */
export interface Span {
  after: number;
  through: number;
}

export function asFactorData(data: PortfolioData): SeriesData {
  if (data.kind !== 'estimates' && data.series.some(({ name }) => !isRiskFree(name))) return data;
  throw new InputError({
    file: 'Factors',
    cause: 'The file holds no factor returns.',
    cure: 'Give a column of dates and a column for each factor.',
  });
}

export interface JoinedFactors {
  factors: Factors;
  /** The indexes of the spans that the factors cover. */
  covered: number[];
  sources: Series[];
  /** The dates that the factors run between, in words. */
  range: string;
}

/** From one trading day to the next, over a weekend and a holiday. */
const LONG_WEEKEND_DAYS = 4;

/** The factors' returns over each span that they cover in full. */
export function joinFactors(data: SeriesData, frequency: Frequency, spans: Span[]): JoinedFactors {
  const { series, sources } = align(data.series, data.kind, frequency);
  const isPrices = data.kind === 'prices';
  const periods = periodsOf(series[0]);
  /** Whether the factors' periods from `start` up to, not including, `end` make up the span. */
  function coversInFull({ after, through }: Span, start: number, end: number): boolean {
    const reachesEnd = periods[end - 1] === through;
    if (!reachesEnd) return false;
    if (isPrices) return periods[start - 1] === after;
    if (frequency === 'daily') return periods[0] <= after + LONG_WEEKEND_DAYS;
    return end - start === through - after;
  }
  const pieces = spans.flatMap(({ after, through }, index) => {
    const [start, end] = [bisectRight(periods, after), bisectRight(periods, through)];
    return coversInFull({ after, through }, start, end) ? [{ index, start, end }] : [];
  });
  const overSpans = ({ values }: Series): Float64Array => {
    const [returns, shift] = isPrices ? [returnsOf(values), 1] : [values, 0];
    return Float64Array.from(pieces, ({ start, end }) =>
      returns.subarray(start - shift, end - shift).reduce(compound, 0),
    );
  };

  const risky = series.filter(({ name }) => !isRiskFree(name));
  const riskFree = series.find(({ name }) => isRiskFree(name));
  const { days } = series[0];
  return {
    factors: {
      names: risky.map(({ name }) => name),
      returns: risky.map(overSpans),
      riskFree: riskFree && overSpans(riskFree),
    },
    covered: pieces.map(({ index }) => index),
    sources,
    range: days.length > 0 ? `run from ${isoDate(days[0])} to ${isoDate(days[days.length - 1])}` : 'share no dates',
  };
}
