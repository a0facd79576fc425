import { isoDate } from '../../tables/calendar';
import type { Note } from '../../tables/input';
import type { Estimates } from '../estimates';
import { type Frequency, PERIODS_PER_YEAR } from '../history';
import type { FileReading, PortfolioData, Series } from './data';

export interface SeriesSummary {
  name: string;
  file: string;
  frequency: Frequency;
  /** How many there are. */
  values: number;
  from: string;
  to: string;
  first: number;
  last: number;
}

export interface Summary {
  kind: PortfolioData['kind'];
  /** Absent for estimates whose periods are of no usual length. */
  frequency?: Frequency;
  series: SeriesSummary[];
  files: FileReading[];
  estimates?: Estimates;
  notes: Note[];
}

function summariseSeries({ name, file, frequency, days, values }: Series): SeriesSummary {
  const end = values.length - 1;
  const [from, to] = [isoDate(days[0]), isoDate(days[end])];
  return { name, file, frequency, values: values.length, from, to, first: values[0], last: values[end] };
}

/** What was read, before any alignment. */
export function summarise(data: PortfolioData): Summary {
  if (data.kind !== 'estimates') return { ...data, series: data.series.map(summariseSeries) };
  const frequencies = Object.keys(PERIODS_PER_YEAR) as Frequency[];
  const frequency = frequencies.find((name) => PERIODS_PER_YEAR[name] === data.estimates.periodsPerYear);
  return { ...data, frequency, series: [], files: [] };
}
