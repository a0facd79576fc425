import { range } from 'd3-array';
import { MINUTES_A_DAY } from '../calendar';

/** Minutes ahead of UTC: as the clock shows, and without summer time. */
export interface Offset {
  shown: number;
  standard: number;
}

/** Standard and summer names, and the standard hours ahead of UTC. CST is taken for North America's. */
const NAMED: [standard: string, summer: string, hours: number][] = [
  ['HST', 'HDT', -10],
  ['AKST', 'AKDT', -9],
  ['PST', 'PDT', -8],
  ['MST', 'MDT', -7],
  ['CST', 'CDT', -6],
  ['EST', 'EDT', -5],
  ['GMT', 'BST', 0],
  ['WET', 'WEST', 0],
  ['CET', 'CEST', 1],
  ['MEZ', 'MESZ', 1],
  ['EET', 'EEST', 2],
  ['AEST', 'AEDT', 10],
  ['NZST', 'NZDT', 12],
];

/** Reads `Z`, `UTC`, `+01:00`, `UTC-8` or a name such as `PDT`. */
export function parseOffset(text: string): Offset | undefined {
  const name = text.toUpperCase();
  if (name === 'Z' || name === 'UTC') return { shown: 0, standard: 0 };
  const [, sign, hours, minutes = '0'] = name.match(/^(?:UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?$/) ?? [];
  if (sign) {
    const shown = Number(`${sign}1`) * (60 * Number(hours) + Number(minutes));
    return { shown, standard: shown };
  }
  const named = NAMED.find(([standard, summer]) => name === standard || name === summer);
  return named && { shown: 60 * (named[2] + Number(name === named[1])), standard: 60 * named[2] };
}

/** Such as `UTC` or `UTC-8`. */
export function offsetName(minutes: number): string {
  if (minutes === 0) return 'UTC';
  const size = Math.abs(minutes);
  const rest = size % 60 === 0 ? '' : `:${String(size % 60).padStart(2, '0')}`;
  return `UTC${minutes < 0 ? '-' : '+'}${Math.floor(size / 60)}${rest}`;
}

/** A place's clock over some years. */
export interface Zone {
  /** Minutes ahead of UTC in winter. */
  standard: number;
  /** When the clock is an hour ahead, in standard time. */
  summers: { from: number; to: number }[];
}

const STRIDE = 30 * MINUTES_A_DAY;

/** The zone of a name such as `Europe/Berlin`, from a year before `first` to a year after `last`, if there is one. */
export function zoneNamed(timeZone: string, first: number, last: number): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetAt = (utc: number): number => parseOffset(format.format(utc * 60_000).split(' ')[1])?.shown ?? 0;
  const probes = range(first - 13 * STRIDE, last + 13 * STRIDE, STRIDE);
  const offsets = probes.map(offsetAt);
  const standard = Math.min(...offsets);

  function changeAfter(probe: number): number {
    let [before, after] = [probes[probe], probes[probe + 1]];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offsets[probe]) before = middle;
      else after = middle;
    }
    return after + standard;
  }

  const summers: Zone['summers'] = [];
  let from: number | undefined;
  for (const probe of range(probes.length - 1)) {
    if (offsets[probe + 1] > offsets[probe]) from = changeAfter(probe);
    if (offsets[probe + 1] < offsets[probe] && from !== undefined) summers.push({ from, to: changeAfter(probe) });
  }
  return { standard, summers };
}

/** Times as the zone's clocks showed them, oldest first, in standard time. One that the clocks skipped is NaN. */
export function inStandardTime(shown: number[], { summers }: Zone): number[] {
  const seen = new Set<number>();
  return shown.map((time) => {
    const summer = summers.find(({ from, to }) => time >= from && time < to + 60);
    if (!summer) return time;
    if (time < summer.from + 60) return Number.NaN;
    // The last hour of summer is shown again as the first of winter.
    if (time >= summer.to && seen.has(time)) return time;
    seen.add(time);
    return time - 60;
  });
}
