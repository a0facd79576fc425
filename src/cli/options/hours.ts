import { type Command, InvalidArgumentError } from 'commander';
import type { HoursChoices } from '../../energy/read';
import { DATE_ORDERS } from '../../tables/overrides';
import { STAMP_ENDS } from '../../tables/timed/clock';

type Choice<Key extends keyof HoursChoices> = NonNullable<HoursChoices[Key]>[number];

/** What `addHoursOptions` adds to a command's parsed options. */
export interface HoursOptions {
  series?: Choice<'series'>[];
  shift?: Choice<'shifts'>[];
  stamps?: Choice<'clocks'>[];
  timeZone?: Choice<'clocks'>[];
  hoursDateOrder?: Choice<'clocks'>[];
}

type Parser<Item> = (text: string, earlier?: Item[]) => Item[];

const repeated =
  <Item>(parse: (text: string) => Item) =>
  (text: string, earlier: Item[] = []): Item[] => [...earlier, parse(text)];

function parseSeries(text: string): Choice<'series'> {
  const [, file, source, name] = text.match(/^(?:(.+?)::)?(.+)=\s*(\S.*)$/) ?? [];
  if (!name)
    throw new InvalidArgumentError('Give HEADING=NAME, FILE=NAME or FILE::HEADING=NAME, such as "site.csv=wind".');
  return { file, source: source.trim(), name: name.trim() };
}

function parseShift(text: string): Choice<'shifts'> {
  const [, series, hours] = text.match(/^(.+)=\s*([+-]?\d\d?)$/) ?? [];
  if (!series || Math.abs(Number(hours)) > 24)
    throw new InvalidArgumentError('Give NAME=HOURS, with whole hours from -24 to 24, such as solar=-8.');
  return { series: series.trim(), hours: Number(hours) };
}

/** Parses `VALUE` or `FILE=VALUE` into a choice of one field of a clock. */
const clockParser = (field: keyof Choice<'clocks'>, allowed?: readonly string[]): Parser<Choice<'clocks'>> =>
  repeated<Choice<'clocks'>>((text) => {
    const [, file, value = ''] = text.match(/^(?:(.+)=)?(.*)$/) ?? [];
    if (allowed && !allowed.includes(value))
      throw new InvalidArgumentError(`Give ${allowed.join(' or ')}, alone or after FILE=.`);
    return { file, [field]: value };
  });

/** Lets the user say which series an hourly column is, and on which clock. */
export function addHoursOptions(command: Command): Command {
  return command
    .optionsGroup('Hourly files (guessed unless given; each may be repeated):')
    .option(
      '--series <heading=name>',
      'which series a column or a file is: demand, a profile, or ignore',
      repeated(parseSeries),
    )
    .option(
      '--shift <name=hours>',
      'move a series later, or with a minus earlier, such as solar=-8',
      repeated(parseShift),
    )
    .option(
      '--stamps <[file=]end>',
      'whether a time marks the start or the end of its step',
      clockParser('stamps', STAMP_ENDS),
    )
    .option(
      '--time-zone <[file=]zone>',
      'local, UTC, an offset such as UTC-8, or a place such as Europe/Berlin',
      clockParser('zone'),
    )
    .option('--hours-date-order <[file=]order>', DATE_ORDERS.join(', '), clockParser('dateOrder', DATE_ORDERS))
    .optionsGroup('Options:');
}

export function hoursChoicesOf({
  series,
  shift,
  stamps = [],
  timeZone = [],
  hoursDateOrder = [],
}: HoursOptions): HoursChoices {
  return { series, shifts: shift, clocks: [...stamps, ...timeZone, ...hoursDateOrder] };
}
