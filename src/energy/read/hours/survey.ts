import { isoTime } from '../../../tables/calendar';
import type { Guess } from '../../../tables/guess';
import type { DateOrder } from '../../../tables/overrides';
import type { StampEnd } from '../../../tables/timed/clock';
import { timeHeadings } from '../../../tables/timed/layout';
import type { HourlyFile } from '.';

/** A column of an hourly file as written, and what it is taken for. */
export interface HourlyColumn {
  heading: string;
  name: Guess<string>;
  values: number;
  from: string;
  to: string;
  first: number;
  last: number;
}

/** Every guess that was made of one hourly file. */
export interface HourlyFileSurvey {
  file: string;
  timeHeadings: Guess<string[]>;
  stepMinutes: number;
  stamps: Guess<StampEnd>;
  zone: Guess<string>;
  dateOrder?: DateOrder;
  columns: HourlyColumn[];
}

export function surveyHourlyFile({ timed, names }: HourlyFile): HourlyFileSurvey {
  const { table, time, written, clock, dateOrder } = timed;
  const columns = timed.columns.map(({ heading, values }, at): HourlyColumn => {
    const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
    const [first, last] = [rows[0] ?? 0, rows.at(-1) ?? 0];
    const [from, to] = [written[first], written[last]].map(isoTime);
    return { heading, name: names[at], values: rows.length, from, to, first: values[first], last: values[last] };
  });
  const { stepMinutes, stamps, zone } = clock;
  return {
    file: table.file,
    timeHeadings: { ...time, value: timeHeadings(timed) },
    stepMinutes,
    stamps,
    zone,
    dateOrder,
    columns,
  };
}

export const describeStep = (minutes: number): string => {
  if (minutes < 60) return `${minutes} minutes`;
  return minutes === 60 ? '1 hour' : `${minutes / 60} hours`;
};
