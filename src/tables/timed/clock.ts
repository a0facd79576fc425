import { extent, greatest, min, mode, pairs } from 'd3-array';
import { isoTime } from '../calendar';
import { chosen, type Guess, guess } from '../guess';
import { InputError } from '../input';
import { quoted } from '../wording';
import { type TimedLayout, timeHeadings } from './layout';
import type { WrittenTimes } from './times';
import { inStandardTime, offsetName, parseOffset, type Zone, zoneNamed } from './zones';

/** Which end of its step a row's time marks. */
export const STAMP_ENDS = ['start', 'end'] as const;
export type StampEnd = (typeof STAMP_ENDS)[number];

/** The zone of a clock that never changes and whose distance from UTC is not known. */
export const LOCAL = 'local';

export interface ClockChoice {
  stamps?: StampEnd;
  /** `LOCAL`, an offset such as `UTC` or `UTC-8`, or a place such as `Europe/Berlin`. */
  zone?: string;
}

export interface Clock {
  stepMinutes: number;
  stamps: Guess<StampEnd>;
  /** In words. */
  zone: Guess<string>;
  /** How many minutes its standard time is ahead of UTC, if that is known. */
  utcOffset?: number;
  /** The start of each row's step in standard time. NaN for one that the clocks skipped. */
  starts: number[];
  /** Whether summer time was taken out. */
  hadSummerTime: boolean;
}

/** One place for each way in which clocks change. */
const CHANGING_ZONES = [
  'America/New_York',
  'Europe/Berlin',
  'Europe/London',
  'Europe/Helsinki',
  'Australia/Sydney',
  'Pacific/Auckland',
];

const ZONE_OF_HEADING: [RegExp, string][] = [
  [/CET.CEST/i, 'Europe/Berlin'],
  [/EET.EEST/i, 'Europe/Helsinki'],
  [/WET.WEST|GMT.BST/i, 'Europe/London'],
];

function usualStep(times: number[]): number {
  const steps = pairs(times, (a, b) => Math.abs(b - a)).filter((step) => step > 0);
  return steps.length > 0 ? mode(steps) : 60;
}

function guessStampEnd(
  layout: TimedLayout,
  { times, areSpans, countsFromOne }: WrittenTimes,
  step: number,
): Guess<StampEnd> {
  if (areSpans) return guess('start', 'each row gives a span');
  const heading = timeHeadings(layout).find((text) => /ending|(^|[^a-z])(end|ende|he)($|[^a-z])/i.test(text));
  if (heading) return guess('end', `the heading says ${quoted(heading)}`);
  if (/(hour|period|interval).ending/i.test(layout.title)) return guess('end', 'the title says so');
  if (countsFromOne) return guess('end', 'the hours are counted from 1');
  const [first = 0, last = 0] = extent(times);
  const isNewYear = (time: number): boolean => isoTime(time).endsWith('-01-01 00:00');
  const isLocalBesideUtc = layout.time.value.form === 'stamp' && layout.time.value.utc !== undefined;
  if (isNewYear(first - step) && isNewYear(last) && !isLocalBesideUtc)
    return guess('end', 'it begins one step into the year and ends at midnight');
  return guess('start', 'nothing says otherwise');
}

type Standardised = Pick<Clock, 'zone' | 'utcOffset'> & { times: number[] };

interface Rows {
  times: number[];
  hasValues: boolean[];
  step: number;
  /** A row that is stamped with its end may follow the clock of its start, which lies this much earlier. */
  lags: number[];
}

/** How many clock changes the rows bear out, as a skipped or a repeated hour. A value in a skipped hour rules the zone out. */
function fitTo(zone: Zone, lag: number, { times, hasValues, step }: Rows): { times: number[]; changes: number } {
  const standard = inStandardTime(
    times.map((time) => time - lag),
    zone,
  ).map((time) => time + lag);
  if (standard.some((time, row) => Number.isNaN(time) && hasValues[row])) return { times: standard, changes: -1 };
  const known = new Set(standard.filter((_, row) => hasValues[row]));
  const runsThrough = (time: number): boolean => [-60, -step, 0, 60].every((away) => known.has(time + lag + away));
  const changes = zone.summers.flatMap(({ from, to }) => [from, to]).filter(runsThrough).length;
  return { times: standard, changes };
}

function bestFit(name: string, rows: Rows): (ReturnType<typeof fitTo> & { name: string; zone: Zone }) | undefined {
  const [first = 0, last = 0] = extent(rows.times);
  const zone = zoneNamed(name, first, last);
  if (!zone) return undefined;
  const fits = rows.lags.map((lag) => ({ ...fitTo(zone, lag, rows), name, zone }));
  return greatest(fits, ({ changes }) => changes);
}

function inZone(file: string, zone: Guess<string>, rows: Rows): Standardised {
  const offset = parseOffset(zone.value);
  if (offset || zone.value === LOCAL) return { zone, times: rows.times, utcOffset: offset?.shown };
  const fit = bestFit(zone.value, rows);
  if (fit) return { zone, times: fit.times, utcOffset: fit.zone.standard };
  const cure = `Give ${LOCAL}, UTC, an offset such as UTC-8, or a place such as Europe/Berlin.`;
  throw new InputError({ file, cause: `${quoted(zone.value)} is not a time zone.`, cure });
}

function byOffsets(times: number[], offsets: NonNullable<WrittenTimes['offsets']>): Standardised {
  const utcOffset = min(offsets, ({ standard }) => standard) ?? 0;
  return {
    zone: guess(offsetName(utcOffset), 'each row tells its distance from UTC'),
    utcOffset,
    times: times.map((time, row) => time - offsets[row].shown + utcOffset),
  };
}

function guessZone(layout: TimedLayout, rows: Rows): Standardised {
  const { times, hasValues, step } = rows;
  const heading = timeHeadings(layout).join(' ');
  const evidence = `the heading says ${quoted(heading)}`;
  const place = ZONE_OF_HEADING.find(([words]) => words.test(heading))?.[1];
  if (place) return inZone(layout.table.file, guess(place, evidence), rows);

  const words = heading.match(/(UTC|GMT) ?[+-][\d:]+|[a-z]{3,4}(?![a-z])/gi) ?? [];
  const offset = words.map((word) => (/^(west|est)$/.test(word) ? undefined : parseOffset(word))).find(Boolean);
  const filled = times.filter((_, row) => hasValues[row]);
  const isEven = pairs(filled).every(([before, after]) => after - before === step);
  const fits = isEven || step > 60 ? [] : CHANGING_ZONES.flatMap((name) => bestFit(name, rows) ?? []);
  const fit = greatest(fits, ({ changes }) => changes);
  if (fit && fit.changes > 0) {
    const zone = guess(`local, changing as in ${fit.name}`, 'an hour is skipped or repeated when those clocks change');
    return { zone, times: fit.times, utcOffset: offset?.standard };
  }
  if (offset) return { zone: guess(offsetName(offset.shown), evidence), times, utcOffset: offset.shown };
  if (/\bUTC\b(?! ?[+-])/.test(layout.title) && !/local/i.test(heading))
    return { zone: guess('UTC', 'the text above the table says so'), times, utcOffset: 0 };
  return { zone: guess(LOCAL, 'it names no zone and shows no clock change'), times };
}

/** Stage 3: the step, and when each row's step starts on a clock that never changes. The rows run oldest first. */
export function readClock(
  layout: TimedLayout,
  written: WrittenTimes,
  hasValues: boolean[],
  choice: ClockChoice,
): Clock {
  const step = usualStep(written.times);
  const stamps = choice.stamps ? chosen(choice.stamps) : guessStampEnd(layout, written, step);
  const early = stamps.value === 'end' ? step : 0;
  const rows = { times: written.times, hasValues, step, lags: [...new Set([early, 0])] };

  function standardised(): Standardised {
    if (choice.zone) return inZone(layout.table.file, chosen(choice.zone), rows);
    return written.offsets ? byOffsets(written.times, written.offsets) : guessZone(layout, rows);
  }

  const { times, zone, utcOffset } = standardised();
  const hadSummerTime = times.some((time, row) => time !== written.times[row]);
  return { stepMinutes: step, stamps, zone, utcOffset, starts: times.map((time) => time - early), hadSummerTime };
}
