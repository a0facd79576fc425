import { type Command, InvalidArgumentError } from 'commander';
import { FILE_KINDS, type ReadOverrides } from '../../energy/read';
import { addHoursOptions, type HoursOptions, hoursChoicesOf } from './hours';

type TableChoices = NonNullable<ReadOverrides['tables']>;
type ColumnChoices = NonNullable<ReadOverrides['columns']>;

/** What `addColumnOptions` adds to a command's parsed options. */
export interface ColumnOptions extends HoursOptions {
  table?: TableChoices;
  column?: ColumnChoices;
}

function addTable(text: string, earlier: TableChoices = []): TableChoices {
  const [, file, name] = text.match(/^(.+)=\s*(\w+)$/) ?? [];
  const kind = FILE_KINDS.find((one) => one === name);
  if (!kind) throw new InvalidArgumentError(`Give FILE=TABLE, where TABLE is one of ${FILE_KINDS.join(', ')}.`);
  return [...earlier, { file: file.trim(), kind }];
}

function addColumn(text: string, earlier: ColumnChoices = []): ColumnChoices {
  const [, file, heading, column, unit] = text.match(/^(?:(.+?)::)?(.+)=\s*(\w+)\s*(?::(.+))?$/) ?? [];
  if (!column)
    throw new InvalidArgumentError('Give HEADING=COLUMN or HEADING=COLUMN:UNIT, such as "Load=demand_mwh:TWh".');
  return [...earlier, { file, heading: heading.trim(), column, unit: unit?.trim() }];
}

/** Lets the user say which table a file is and which column a heading is. */
export function addColumnOptions(command: Command): Command {
  return addHoursOptions(command)
    .optionsGroup('Reading options (guessed unless given):')
    .option('--table <file=table>', `what a file or sheet is: ${FILE_KINDS.join(', ')}; may be repeated`, addTable)
    .option(
      '--column <heading=column:unit>',
      'what a heading holds, such as "Load=demand_mwh:TWh" or "Notes=ignore"; may be repeated',
      addColumn,
    )
    .optionsGroup('Options:');
}

export const choicesOf = (options: ColumnOptions): ReadOverrides => ({
  tables: options.table,
  columns: options.column,
  hours: hoursChoicesOf(options),
});
