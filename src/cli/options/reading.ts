import { type Command, InvalidArgumentError, Option } from 'commander';
import { PERIODS_PER_YEAR } from '../../portfolio/history';
import { DEFAULT_MIN_HISTORY, FEWEST_RETURNS, HISTORIES, INDEXES, type Selection } from '../../portfolio/read/data';
import {
  CHOSEN_LAYOUTS,
  EVERY_FILE,
  type Overrides,
  type OverridesByFile,
  RETURN_UNITS,
  SERIES_KINDS,
} from '../../portfolio/read/overrides';
import { MARK_NAMES } from '../../tables/numbers';
import { DATE_ORDERS, SEPARATOR_NAMES, type TableOverrides } from '../../tables/overrides';
import { listOf, numberIn } from './values';

/** What `addReadingOptions` adds to a command's parsed options. */
export type ReadingOptions = Overrides & Selection;

/** An option for a character, given as itself or by its name. */
function characterOption(flags: string, description: string, namesByCharacter: Record<string, string>): Option {
  const names = Object.values(namesByCharacter).join(', ');
  return new Option(flags, `${description}: ${names}`).argParser((text) => {
    const match = Object.entries(namesByCharacter).find((spellings) => spellings.includes(text));
    if (!match) throw new InvalidArgumentError(`Give one of ${names}.`);
    return match[0];
  });
}

/** The corrections that any table may need, each flag starting with `prefix`. */
export const tableOptions = (prefix = ''): Option[] => [
  new Option(`--${prefix}encoding <name>`, 'text encoding, such as windows-1252'),
  characterOption(`--${prefix}separator <name>`, 'what separates the cells', SEPARATOR_NAMES),
  characterOption(`--${prefix}decimal <mark>`, 'decimal mark', MARK_NAMES),
  new Option(`--${prefix}sheet <name>`, 'read only this sheet of a workbook'),
];

/** The parsed options are `TableOverrides`. */
export function addTableOptions(command: Command): Command {
  command.optionsGroup('Reading options (guessed unless given):');
  for (const option of tableOptions()) command.addOption(option);
  return command.optionsGroup('Options:');
}

/** The corrections for price and return files, and the choice of series and dates. */
export function addReadingOptions(command: Command): Command {
  return addTableOptions(command)
    .optionsGroup('Reading options (guessed unless given):')
    .addOption(new Option('--date-order <order>', 'how to read a date such as 01/02/03').choices(DATE_ORDERS))
    .option('--date-column <column>', 'the column of dates')
    .option('--price-column <column>', 'the column of prices or returns')
    .option('--name-column <column>', 'the column of asset names, in a file with a row for each asset and date')
    .addOption(
      new Option('--layout <layout>', 'whether each column is an asset, or all are fields of one').choices(
        CHOSEN_LAYOUTS,
      ),
    )
    .addOption(new Option('--kind <kind>', 'what the numbers are').choices(SERIES_KINDS))
    .addOption(new Option('--unit <unit>', 'how returns are written').choices(RETURN_UNITS))
    .optionsGroup('Choosing the data:')
    .option('--assets <names>', 'use only these assets, separated by commas', listOf(String))
    .option('--exclude <names>', 'leave out these assets', listOf(String))
    .option('--market <name>', 'the series that is the market (default: an index of the assets)')
    .addOption(new Option('--index <weights>', 'how that index is weighted (default: price)').choices(INDEXES))
    .addOption(
      new Option('--histories <which>', "the dates that all assets share (the default), or each one's own").choices(
        HISTORIES,
      ),
    )
    .addOption(
      new Option('--min-history <n>', `the least number of returns in an own history (default: ${DEFAULT_MIN_HISTORY})`)
        .argParser(numberIn({ min: FEWEST_RETURNS, whole: true }))
        .implies({ histories: 'own' }),
    )
    .option('--from <date>', 'the first date to use: YYYY, YYYY-MM or YYYY-MM-DD')
    .option('--to <date>', 'the last date to use')
    .addOption(new Option('--frequency <name>', 'compound to this frequency').choices(Object.keys(PERIODS_PER_YEAR)))
    .optionsGroup('Options:');
}

export function tableOverridesOf({ encoding, separator, decimal, sheet }: TableOverrides): TableOverrides {
  return { encoding, separator, decimal, sheet };
}

export function overridesOf(options: ReadingOptions): OverridesByFile {
  const { dateOrder, dateColumn, priceColumn, nameColumn, layout, kind, unit } = options;
  return {
    [EVERY_FILE]: { ...tableOverridesOf(options), dateOrder, dateColumn, priceColumn, nameColumn, layout, kind, unit },
  };
}

export function selectionOf(options: ReadingOptions): Selection {
  const { assets, exclude, market, index, histories, minHistory, from, to, frequency } = options;
  return { assets, exclude, market, index, histories, minHistory, from, to, frequency };
}
