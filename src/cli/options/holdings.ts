import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  HOLDINGS_ROLES,
  type HoldingsOverrides,
  holdingsOverridesSchema,
  LIMITS_ROLES,
} from '../../portfolio/read/holdings/overrides';
import { tableOptions } from './reading';
import { numberIn } from './values';

type ColumnChoices = Record<string, string>;

function columnOption(prefix: string, roles: readonly string[]): Option {
  const description = `the column that holds one of ${roles.join(', ')}; may be repeated`;
  return new Option(`--${prefix}-column <role=heading>`, description).argParser(
    (text, earlier: ColumnChoices | undefined): ColumnChoices => {
      const [, role, heading] = text.match(/^\s*(\w+)\s*=(.+)$/) ?? [];
      if (!roles.includes(role))
        throw new InvalidArgumentError(`Give ROLE=HEADING, where ROLE is one of ${roles.join(', ')}.`);
      return { ...earlier, [role]: heading.trim() };
    },
  );
}

/** The corrections for the holdings file and the limits file. */
export function addHoldingsOptions(command: Command): Command {
  command.optionsGroup('Reading the holdings and the limits (guessed unless given):');
  for (const option of [columnOption('holdings', HOLDINGS_ROLES), ...tableOptions('holdings-')])
    command.addOption(option);
  command
    .option('--holdings-table <n>', "which of the file's tables lists the positions", numberIn({ min: 1, whole: true }))
    .option('--holdings-add-repeats', "add up all of an asset's rows, even where one may repeat the rest");
  for (const option of [columnOption('limits', LIMITS_ROLES), ...tableOptions('limits-')]) command.addOption(option);
  return command.optionsGroup('Options:');
}

/** The corrections among a command's parsed options for one of the two files. */
export function correctionsOf(options: object, file: 'holdings' | 'limits'): HoldingsOverrides {
  const given = new Map(Object.entries(options));
  const flagged = (name: string): unknown => given.get(`${file}${name[0].toUpperCase()}${name.slice(1)}`);
  const byName = Object.keys(holdingsOverridesSchema.shape).map((name) => [name, flagged(name)]);
  return holdingsOverridesSchema.parse({ ...Object.fromEntries(byName), columns: flagged('column') });
}
