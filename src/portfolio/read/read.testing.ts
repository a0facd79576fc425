import { isoDate } from '../../tables/calendar';
import { textFile } from '../../tables/files.testing';
import type { InputFile } from '../../tables/input';
import { readPortfolioFiles, type SeriesData } from '.';
import { EVERY_FILE, type Overrides } from './overrides';

export async function readSeries(files: InputFile[], overrides: Overrides = {}): Promise<SeriesData> {
  const data = await readPortfolioFiles(files, { [EVERY_FILE]: overrides });
  if (data.kind === 'estimates') throw new Error('The files were read as estimates.');
  return data;
}

export const readLines = (lines: string[], overrides?: Overrides): Promise<SeriesData> =>
  readSeries([textFile('Oak.csv', ...lines)], overrides);

export const valuesOf = ({ series }: SeriesData): Record<string, number[]> =>
  Object.fromEntries(
    series.map(({ name, values }) => [name, Array.from(values, (value) => Number(value.toPrecision(12)))]),
  );

export const datesOf = ({ series }: SeriesData): string[] => Array.from(series[0].days, isoDate);

/** A header, then each row after the first day of a month from January 2020. */
export const monthly = (header: string, ...rows: (string | number)[]): string[] => [
  header,
  ...rows.map((row, month) => `${new Date(Date.UTC(2020, month)).toJSON().slice(0, 10)},${row}`),
];
