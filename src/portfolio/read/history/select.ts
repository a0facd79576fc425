import { bisectLeft, bisectRight } from 'd3-array';
import { dayNumber, isoDate } from '../../../tables/calendar';
import { InputError, Problems } from '../../../tables/input';
import { NameIndex } from '../../../tables/names';
import { quoted } from '../../../tables/wording';
import type { Selection, Series, SeriesData } from '../data';
import { firstDayOf, lastDayOf, periodOf } from '../periods';

export interface Chosen {
  assets: Series[];
  market?: Series;
}

/** A series that the reader left out may be excluded once more, but not chosen. */
export function withoutLeftOut(selection: Selection, { files, kind }: SeriesData): Selection {
  const { assets = [], market, exclude } = selection;
  const leftOut = new NameIndex(files.flatMap((file) => file.leftOut));
  const isLeftOut = (name?: string): boolean => name !== undefined && leftOut.find(name) !== undefined;
  const wanted = [...assets, market].find(isLeftOut);
  if (wanted === undefined) return { ...selection, exclude: exclude?.filter((name) => !isLeftOut(name)) };
  throw new InputError({
    file: wanted === market ? 'Market' : 'Assets',
    cause: `${quoted(wanted)} was left out, because the other series are ${kind} and it does not look like them.`,
    cure: `Give it as ${kind} too, or correct the kind or the layout in the reading options.`,
  });
}

export function chooseSeries(all: Series[], { assets, exclude = [], market }: Selection): Chosen {
  const byName = new Map(all.map((series) => [series.name, series]));
  const names = new NameIndex([...byName.keys()]);
  const problems = new Problems();
  const find = (setting: string, wanted: string[]): Series[] =>
    wanted.flatMap((name) => {
      const series = byName.get(names.find(name) ?? name);
      if (!series && !problems.full)
        problems.add({ file: setting, cause: `The data has no series ${quoted(name)}.`, cure: names.suggest(name) });
      return series ?? [];
    });
  const [index] = find('Market', market === undefined ? [] : [market]);
  const left = new Set([index, ...find('Assets', exclude)]);
  const held = [...new Set(assets ? find('Assets', assets) : all)].filter((series) => !left.has(series));
  problems.throwIfAny();
  if (held.length > 0) return { assets: held, market: index };
  throw new InputError({
    file: 'Assets',
    cause: 'No asset is left to hold.',
    cure: 'Choose at least one besides the market.',
  });
}

/** The first and the last day of a year, a month or a day. */
function spanOf(text: string): [number, number] {
  const [, year, month, day] = (text.trim().match(/^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/) ?? []).map(Number);
  const first = dayNumber(year, month || 1, day || 1);
  if (Number.isNaN(first) || !isoDate(first).startsWith(text.trim())) {
    throw new InputError({
      file: 'Dates',
      cause: `${quoted(text)} is not a date.`,
      cure: 'Write it like 2015, 2015-03 or 2015-03-31.',
    });
  }
  return [first, day ? first : dayNumber(year, (month || 12) + 1, 0)];
}

/** Cuts a series to the chosen dates. A month counts whole, whichever of its days the file stamps it with. */
export function cutToDates(series: Series, { from, to }: Selection): Series {
  const { days, values, frequency } = series;
  const start = from ? bisectLeft(days, firstDayOf(periodOf(spanOf(from)[0], frequency), frequency)) : 0;
  const end = to ? bisectRight(days, lastDayOf(periodOf(spanOf(to)[1], frequency), frequency)) : days.length;
  return { ...series, days: days.subarray(start, end), values: values.subarray(start, end) };
}

/** As `cutToDates`, but refuses a series of which nothing is left. */
export function withinDates(series: Series, selection: Selection): Series {
  const cut = cutToDates(series, selection);
  if (cut.days.length > 0) return cut;
  const { days } = series;
  throw new InputError({
    file: series.file,
    cause: `${series.name} has no values in the chosen dates: it runs from ${isoDate(days[0])} to ${isoDate(days[days.length - 1])}.`,
    cure: 'Choose other dates, or leave it out.',
  });
}
