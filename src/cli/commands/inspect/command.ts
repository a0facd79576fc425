import type { Command } from 'commander';
import { surveyFiles, surveyHours } from '../../../energy/read';
import {
  buildHistory,
  type FileReading,
  type PortfolioData,
  readPortfolioFiles,
  type Selection,
  type Summary,
  summarise,
} from '../../../portfolio/read';
import { type Guessed, LAYOUTS } from '../../../portfolio/read/data';
import { describeProblem, InputError, type InputFile, type Note, warning } from '../../../tables/input';
import { MARK_NAMES } from '../../../tables/numbers';
import { SEPARATOR_NAMES } from '../../../tables/overrides';
import { counted, listed } from '../../../tables/wording';
import { readInputFiles } from '../../files';
import { addHoursOptions, type HoursOptions, hoursChoicesOf } from '../../options/hours';
import {
  addReadingOptions,
  overridesOf,
  type ReadingOptions,
  selectionOf,
  tableOverridesOf,
} from '../../options/reading';
import { jsonOption } from '../../options/values';
import { printJson, printNotes, printTable } from '../../output';
import { printHoursSurvey } from './hours';

/** What a model would be fitted on. */
interface Window {
  assets: number;
  periods: number;
  frequency: string;
  from: string;
  to: string;
  market: string;
}

/** Series that cannot be aligned were read all the same, so that is only a warning here. */
function windowOf(data: PortfolioData, selection: Selection): { window?: Window; notes: Note[] } {
  if (data.kind === 'estimates') return { notes: [] };
  try {
    const { assets, dates, frequency, marketName, notes } = buildHistory(data, selection);
    const [from, to] = [dates[0], dates[dates.length - 1]];
    return { window: { assets: assets.length, periods: dates.length, frequency, from, to, market: marketName }, notes };
  } catch (error) {
    if (!(error instanceof InputError) || Object.values(selection).some(Boolean)) throw error;
    return { notes: error.problems.map((problem) => warning(describeProblem(problem))) };
  }
}

function printReading(reading: FileReading): void {
  const { frequency, kind, unit, layout, encoding, separator, decimal, dateColumn, dateOrder, dropped } = reading;
  const because = (key: Guessed, fact?: string): string | undefined =>
    fact && `${fact}, because ${reading.evidence[key]}`;
  const facts = [
    ['Holds', because('kind', `${frequency} ${kind}`)],
    ['Unit', because('unit', unit)],
    ['Layout', because('layout', LAYOUTS[layout])],
    ['Text', separator && `${encoding}, ${SEPARATOR_NAMES[separator]} between cells, decimal ${MARK_NAMES[decimal]}`],
    ['Date column', because('dateColumn', dateOrder ? `${dateColumn} (${dateOrder})` : dateColumn)],
    ['Price column', because('priceColumn', reading.priceColumn)],
    ['Name column', because('nameColumn', reading.nameColumn)],
    ...dropped.map(({ reason, count, rows }) => [
      'Left out',
      `${count === 1 ? 'row' : 'rows'} ${listed(rows, 5, count)}: ${reason}`,
    ]),
  ];
  console.log(reading.file);
  for (const [label = '', fact] of facts) if (fact) console.log(`  ${label.padEnd(14)}${fact}`);
  console.log();
}

const figure = (value: number): string => String(Number(value.toPrecision(7)));

function printSummary({ files, series, estimates }: Summary, window?: Window): void {
  if (estimates) {
    const { assets, alpha, beta, residualSd, marketMean, marketSd, periods, periodsPerYear } = estimates;
    console.log(
      `Estimates for ${counted(assets.length, 'asset')}, from ${periods} periods (${periodsPerYear} a year).`,
    );
    console.log(`The market's mean is ${figure(marketMean)}, and its standard deviation ${figure(marketSd)}.\n`);
    printTable(
      ['Asset', 'Alpha', 'Beta', 'Residual SD'],
      assets.map((name, i) => [name, ...[alpha[i], beta[i], residualSd[i]].map((value) => value.toFixed(6))]),
    );
    return;
  }
  files.forEach(printReading);
  printTable(
    ['Series', 'From', 'To', 'Values', 'First', 'Last'],
    series.map(({ name, from, to, values, first, last }) => [
      name,
      from,
      to,
      String(values),
      figure(first),
      figure(last),
    ]),
    3,
  );
  if (!window) return;
  const { assets, periods, frequency, from, to, market } = window;
  console.log(
    `\nA model would use ${counted(periods, `${frequency} return`)} of ${counted(assets, 'asset')}, ${from} to ${to}.`,
  );
  console.log(`The market is ${market}.`);
}

type Options = ReadingOptions & HoursOptions & { json?: boolean };

/** A scenario's tables fail as prices, for causes that would mislead. */
async function refusalOfScenario(files: InputFile[]): Promise<InputError | undefined> {
  const table = (await surveyFiles(files)).find(({ kind }) => kind === 'technologies' || kind === 'technology_years');
  if (!table) return undefined;
  return new InputError({
    file: table.file,
    cause:
      'This is a table of an energy scenario, and "ballast inspect" reads only prices, returns, estimates and hours.',
    cure: 'Give the scenario to "ballast energy", whose notes say how it was read.',
  });
}

/** Prices have one row a day at most, so only files that are refused as prices can be hours. */
async function inspect(paths: string[], options: Options): Promise<void> {
  const files = readInputFiles(paths);
  try {
    await inspectPrices(files, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hours = hoursChoicesOf(options);
    hours.clocks?.unshift({ dateOrder: options.dateOrder });
    const survey = await surveyHours(files, undefined, { ...tableOverridesOf(options), hours });
    if (!survey || !(survey.isOfPower || options.series)) throw (await refusalOfScenario(files)) ?? error;
    printHoursSurvey(survey, options.json);
  }
}

async function inspectPrices(files: InputFile[], options: Options): Promise<void> {
  const data = await readPortfolioFiles(files, overridesOf(options));
  const { window, notes: alignment } = windowOf(data, selectionOf(options));
  const notes = [...data.notes, ...alignment];
  printNotes(notes);
  if (options.json) printJson({ ...summarise(data), window, notes });
  else printSummary(summarise(data), window);
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('say how files of prices, returns, estimates or hours are read')
    .argument('<file...>', 'CSV or text files, workbooks, zips or folders')
    .addOption(jsonOption());
  addHoursOptions(addReadingOptions(command)).action(inspect);
}
