import { group } from 'd3-array';
import type { Grid } from '../../../tables/grid';
import { chosen, type Guess } from '../../../tables/guess';
import type { HeadedTable } from '../../../tables/headed-table';
import { InputError, info, type Note, type Problem, Problems, warning } from '../../../tables/input';
import { NameIndex, nameKey } from '../../../tables/names';
import type { DecimalMark } from '../../../tables/overrides';
import { checkTimedSize, readTimedTable, type TimedChoice, type TimedTable } from '../../../tables/timed';
import { LOCAL } from '../../../tables/timed/clock';
import { findTimedLayout, type TimedLayout } from '../../../tables/timed/layout';
import { IGNORE } from '../../../tables/unit-headings';
import { listed, quoted } from '../../../tables/wording';
import type { Hours } from '../../scenario';
import { DEMAND, HOURS_LIMITS, TIME } from '../../schema/hours';
import { isCalled, shortName } from '../choices';
import type { HoursChoices } from './choices';
import { joinSeries } from './join';
import { nameColumns } from './names';
import { merged, type Series, seriesIn } from './series';

/** A file or a sheet that was found to hold hours. */
export interface HourlyGrid {
  grid: Grid;
  layout: TimedLayout;
}

/** The same, read, with the name of each of its columns. */
export interface HourlyFile {
  timed: TimedTable;
  names: Guess<string>[];
}

export interface HoursOptions extends HoursChoices {
  decimal?: DecimalMark;
  /** The profiles that technologies ask for. */
  wanted: string[];
}

export interface ReadHours {
  hours: Hours;
  notes: Note[];
}

export function hourlyGrid(grid: Grid): HourlyGrid | undefined {
  const layout = findTimedLayout(grid);
  return layout && { grid, layout };
}

export const noTimesIn = (file: string): Problem => ({
  file,
  cause: 'No column of it gives the time of day.',
  cure: 'Give a column of times like 2023-01-31 14:00, a date and an hour, or month, day and hour.',
});

const isFor = (grid: Grid, { file }: { file?: string }): boolean => file === undefined || isCalled(grid, file);

const isSame = (one: string, other: string): boolean => nameKey(one) === nameKey(other);

export function readHourlyFile({ grid, layout }: HourlyGrid, options: HoursOptions): HourlyFile {
  const { series = [], clocks = [], decimal, wanted } = options;
  const choice: TimedChoice = { decimal };
  for (const { stamps, zone, dateOrder } of clocks.filter((clock) => isFor(grid, clock)))
    Object.assign(choice, stamps && { stamps }, zone && { zone }, dateOrder && { dateOrder });
  const timed = readTimedTable(layout, choice, HOURS_LIMITS);
  const own = series.filter((one) => isFor(grid, one));
  const isHeading = (source: string): boolean => timed.columns.some(({ heading }) => isSame(heading, source));
  const names = nameColumns(timed, {
    shortName: shortName(grid),
    wanted,
    byHeading: (heading) => own.findLast(({ source }) => isSame(source, heading))?.name,
    forFile: own.findLast(({ source }) => isCalled(grid, source) && !isHeading(source))?.name,
  });
  return { timed, names };
}

/** The choices that name no file or heading of the upload. */
export function strayChoices(grids: HourlyGrid[], { series = [], clocks = [] }: HoursChoices): Problem[] {
  const holds = ({ grid, layout }: HourlyGrid, source: string): boolean =>
    isCalled(grid, source) ||
    /^[A-Z]$/.test(source) ||
    layout.table.headings.some((heading) => isSame(heading, source));
  const stray = [
    ...series
      .filter((one) => !grids.some((found) => isFor(found.grid, one) && holds(found, one.source)))
      .map(({ source }) => source),
    ...clocks.filter((one) => !grids.some(({ grid }) => isFor(grid, one))).flatMap(({ file }) => file ?? []),
  ];
  const file = 'Reading options';
  return [
    ...stray.map((name) => ({
      file,
      cause: `No hourly file or column is called ${quoted(name)}.`,
      cure: 'Check its spelling.',
    })),
    ...series
      .filter(({ name }) => isSame(name, TIME))
      .map(() => ({ file, cause: `A series cannot be called ${TIME}.`, cure: 'Give it another name.' })),
  ];
}

const seriesOfFile = ({ timed, names }: HourlyFile): Series[] =>
  timed.columns.flatMap((column, at) => (names[at].value === IGNORE ? [] : seriesIn(timed, column, names[at].value)));

function notesOfFile({ timed, names }: HourlyFile): Note[] {
  const { file } = timed.table;
  const columns = timed.columns.map(({ heading }, at) => ({ heading, name: names[at].value }));
  const renamed = columns.filter(({ heading, name }) => name !== IGNORE && !isSame(heading, name));
  const left = columns.filter(({ name }) => name === IGNORE).map(({ heading }) => quoted(heading));
  return [
    ...renamed.map(({ heading, name }) => info(`In ${file}, ${quoted(heading)} is taken for ${name}.`)),
    ...(left.length > 0 ? [info(`In ${file}, these columns were left out: ${listed(left)}.`)] : []),
    ...timed.notes,
  ];
}

/** A table of hours in standard form needs no guess. */
function standardFile(table: HeadedTable): HourlyFile {
  const layout: TimedLayout = { table, time: chosen({ form: 'stamp', stamp: 0 }), aboutTime: [0], title: '' };
  if (table.rows.length === 0)
    throw new InputError({ file: table.file, cause: 'It lists no hours.', cure: 'Give at least a whole day.' });
  const timed = readTimedTable(layout, { stamps: 'start', zone: LOCAL, decimal: '.' }, HOURS_LIMITS);
  return { timed, names: timed.columns.map(({ heading }) => chosen(heading)) };
}

/** What an upload leaves of the open scenario's hours: all that it does not give, or with a new demand, what is needed. */
function keptSeries(open: HeadedTable, given: string[], wanted: string[]): Series[] {
  const needed = new NameIndex(wanted);
  const isKept = ({ name }: Series): boolean =>
    !new NameIndex(given).find(name) && (!given.includes(DEMAND) || needed.find(name) !== undefined);
  return seriesOfFile(standardFile(open)).filter(isKept);
}

/** Joins the files' series to each other, and to those of the `open` table that they do not replace. */
export function joinHourlyFiles(
  files: HourlyFile[],
  { shifts = [], wanted }: HoursOptions,
  open?: HeadedTable,
): ReadHours {
  const given = [...group(files.flatMap(seriesOfFile), ({ name }) => name).values()].map(merged);
  const kept = open
    ? keptSeries(
        open,
        given.map(({ name }) => name),
        wanted,
      )
    : [];
  const all = [...given, ...kept];
  const file = listed(files.map(({ timed }) => timed.table.file));
  checkTimedSize(file, { series: all.length }, HOURS_LIMITS);

  const problems = new Problems();
  const names = new NameIndex(all.map(({ name }) => name));
  for (const { series } of shifts.filter((shift) => !names.find(shift.series)))
    problems.add({
      file: 'Reading options',
      cause: `There is no series ${quoted(series)} to shift.`,
      cure: names.suggest(series),
    });
  const demand = all.find(({ name }) => name === DEMAND);
  if (!demand) {
    const cure = 'Add a file of demand, or say which column it is (--series on the command line).';
    problems.add({ file, cause: `None of the series is ${DEMAND}.`, cure });
  }
  problems.throwIfAny();

  const needed = wanted.flatMap((name) => names.find(name) ?? []);
  const shiftOf = (name: string): number => shifts.findLast(({ series }) => names.find(series) === name)?.hours ?? 0;
  const { hours, notes } = joinSeries(
    demand as Series,
    all.filter((series) => series !== demand),
    needed,
    shiftOf,
  );
  if (kept.length > 0)
    notes.push(warning(`Kept from the open scenario's hours: ${listed(kept.map(({ name }) => name))}.`));
  return { hours, notes: [...files.flatMap(notesOfFile), ...notes] };
}

/** Checks a stored or edited table of hours, all of whose series must be sound. */
export function readStandardHours(table: HeadedTable): ReadHours {
  const file = standardFile(table);
  return joinHourlyFiles([file], { wanted: file.names.map(({ value }) => value) });
}
