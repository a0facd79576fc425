import { type Command, InvalidArgumentError, Option } from 'commander';
import { range } from 'd3-array';
import { DEFAULT_LIMITS, HOURLY_LIMITS, type SolveLimits } from '../../../energy/plan';
import { budgetMaxima, type Protection, protectionAt } from '../../../energy/protection';
import { readScenario } from '../../../energy/read';
import { BALANCES, type Balance, defaultLimits, withoutHours } from '../../../energy/report';
import { COST_BASES, type CostBasis, type HourlyScenario, hasHours, type Scenario } from '../../../energy/scenario';
import { UNCERTAIN, UNCERTAIN_COSTS, type UncertainCost } from '../../../energy/schema/costs';
import { InputError } from '../../../tables/input';
import type { TableOverrides } from '../../../tables/overrides';
import { readInputFiles } from '../../files';
import { addColumnOptions, type ColumnOptions, choicesOf } from '../../options/columns';
import { addTableOptions, tableOverridesOf } from '../../options/reading';
import { jsonOption, listOf, numberIn } from '../../options/values';
import { printNotes } from '../../output';

export interface EnergyOptions extends TableOverrides, ColumnOptions {
  costBasis?: CostBasis;
  balance?: Balance;
  gap?: number;
  timeLimit?: number;
  json?: boolean;
}

export interface ProtectionOptions extends Partial<Record<`${UncertainCost}Budget`, number>> {
  gamma: number;
  demandYears?: number[] | 'all';
}

/** `variableOm` has the flag `--variable-om-budget`. */
const budgetFlag = (kind: UncertainCost): string => `--${kind.replace(/[A-Z]/g, '-$&').toLowerCase()}-budget`;

export const defaultWords = (yearly: number, hourly: number): string =>
  `(default: ${yearly}, or ${hourly} by the hour)`;

/** A command that reads a scenario and solves it. */
export function energyCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<path...>', 'a folder, a zip, a workbook, or the tables one by one')
    .addOption(jsonOption())
    .addOption(new Option('--cost-basis <name>', "how costs are counted (default: the scenario's)").choices(COST_BASES))
    .addOption(
      new Option(
        '--balance <period>',
        'serve every hour, or only the total of each year (default: hour, given hours)',
      ).choices(BALANCES),
    )
    .option(
      '--gap <x>',
      `stop when the plan is proven this close to the cheapest ${defaultWords(DEFAULT_LIMITS.gap, HOURLY_LIMITS.gap)}`,
      numberIn({ min: 0, max: 1, hint: 'It is a fraction: 0.1% is 0.001.' }),
    )
    .option(
      '--time-limit <s>',
      `seconds for each plan ${defaultWords(DEFAULT_LIMITS.timeLimitS, HOURLY_LIMITS.timeLimitS)}`,
      numberIn({ min: 0.001 }),
    );
  return addColumnOptions(addTableOptions(command));
}

function parseYears(text: string): number[] | 'all' {
  if (text === 'all') return text;
  if (text === 'none') return [];
  return listOf((item) => {
    const [, from, to = from] = item.match(/^(\d{1,4})(?:-(\d{1,4}))?$/) ?? [];
    if (!(Number(from) <= Number(to)))
      throw new InvalidArgumentError('Give years such as 2030,2035-2040, or all or none.');
    return range(Number(from), Number(to) + 1);
  })(text).flat();
}

export function addProtectionOptions(command: Command): Command {
  command
    .optionsGroup('Protection:')
    .option('--gamma <percent>', 'Γ: sets all of the options below', numberIn({ min: 0, max: 100 }), 0);
  for (const kind of UNCERTAIN_COSTS) {
    const { prices } = UNCERTAIN[kind];
    command.option(`${budgetFlag(kind)} <n>`, `how many yearly ${prices} may be at their worst`, numberIn({ min: 0 }));
  }
  return command
    .option('--demand-years <years>', 'years that must cover high demand: 2030,2035-2040, all or none', parseYears)
    .optionsGroup('Options:');
}

/** The scenario, or a refusal of the option that needs its hours. */
export function needingHours(scenario: Scenario, flag: string): HourlyScenario {
  if (hasHours(scenario)) return scenario;
  throw new InputError({
    file: flag,
    cause: 'The scenario has no table of hours.',
    cure: `Add hours.csv, with the columns time and demand, or leave out ${flag}.`,
  });
}

/** The scenario as it was `given`, and as the solver gets it. */
export async function scenarioFrom(
  paths: string[],
  options: EnergyOptions,
): Promise<{ given: Scenario; scenario: Scenario }> {
  const overrides = { ...tableOverridesOf(options), ...choicesOf(options) };
  const { scenario, notes } = await readScenario(readInputFiles(paths), undefined, overrides);
  printNotes(notes);
  const costBasis = options.costBasis ?? scenario.settings.costBasis;
  const given = { ...scenario, settings: { ...scenario.settings, costBasis } };
  if (options.balance === 'hour') needingHours(given, '--balance hour');
  return { given, scenario: options.balance === 'year' ? withoutHours(given) : given };
}

export function limitsFrom(scenario: Scenario, { gap, timeLimit }: EnergyOptions): SolveLimits {
  const usual = defaultLimits(scenario);
  return { gap: gap ?? usual.gap, timeLimitS: timeLimit ?? usual.timeLimitS };
}

export function protectionFrom(scenario: Scenario, options: ProtectionOptions): Protection {
  const { budgets, demandYears } = protectionAt(scenario, options.gamma);
  const maxima = budgetMaxima(scenario);
  for (const kind of UNCERTAIN_COSTS) {
    budgets[kind] = options[`${kind}Budget`] ?? budgets[kind];
    if (budgets[kind] <= maxima[kind]) continue;
    const cause = `The scenario has only ${maxima[kind]} yearly ${UNCERTAIN[kind].prices}.`;
    throw new InputError({ file: budgetFlag(kind), cause, cure: `Give a number from 0 to ${maxima[kind]}.` });
  }
  const horizon = scenario.years.map(({ year }) => year);
  const chosen = options.demandYears === 'all' ? horizon : options.demandYears;
  const outside = chosen?.find((year) => !horizon.includes(year));
  if (outside !== undefined) {
    const cure = `Give years from ${horizon[0]} to ${horizon.at(-1)}.`;
    throw new InputError({ file: '--demand-years', cause: `${outside} is not a year of the scenario.`, cure });
  }
  return { budgets, demandYears: chosen ? horizon.map((year) => chosen.includes(year)) : demandYears };
}
