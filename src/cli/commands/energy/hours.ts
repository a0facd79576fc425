import type { Command } from 'commander';
import type { Plan } from '../../../energy/plan';
import type { Balance } from '../../../energy/report';
import {
  dispatchCsv,
  dispatched,
  FLAT_OUT_WORDS,
  type HourFigures,
  shortageWords,
  type Trials,
  trialColumns,
} from '../../../energy/report/hours';
import type { Scenario } from '../../../energy/scenario';
import { InputError } from '../../../tables/input';
import { numberIn } from '../../options/values';
import { printTable, writeOutput } from '../../output';
import { needingHours } from './options';
import { orDash } from './output';

export interface HoursOptions {
  exportHours?: string;
  year?: number;
}

export function addHoursOptions(command: Command): Command {
  return command
    .option('--export-hours <file>', "also write one year's dispatch, step by step, as CSV")
    .option('--year <year>', 'the year of --export-hours (default: the last)', numberIn({ whole: true }));
}

/** Checks the options before the solve, and gives what writes the file after it. */
export function hoursExporter(
  given: Scenario,
  balance: Balance,
  { exportHours, year }: HoursOptions,
): (plan: Plan) => void {
  if (exportHours === undefined) {
    if (year === undefined) return () => {};
    throw new InputError({
      file: '--year',
      cause: 'It chooses the year of --export-hours.',
      cure: 'Give that option too.',
    });
  }
  const scenario = needingHours(given, '--export-hours');
  const horizon = scenario.years.map((one) => one.year);
  const t = year === undefined ? horizon.length - 1 : horizon.indexOf(year);
  if (t < 0) {
    const cure = `Give a year from ${horizon[0]} to ${horizon.at(-1)}.`;
    throw new InputError({ file: '--year', cause: `${year} is not a year of the scenario.`, cure });
  }
  return (plan) => writeOutput(exportHours, dispatchCsv(dispatched({ scenario, plan, t }, balance)));
}

export function hoursVerdict(years: HourFigures[], balance: Balance): string {
  if (balance === 'hour') return `Checked hour by hour, the plan ${shortageWords(years)}.`;
  return `Balanced by the year and run against the hours, the plan ${shortageWords(years)}. ${FLAT_OUT_WORDS}`;
}

export function printTrials(scenario: Scenario, plans: string[], trials: Trials[]): void {
  const columns = Object.values(trialColumns(scenario));
  const rows = trials.flatMap(({ name, results }) =>
    results.map((trial, plan) => [
      name,
      plans[plan],
      ...columns.map(({ value, format }) => orDash(value(trial), format)),
    ]),
  );
  printTable(['Weather or futures', 'Plan', ...columns.map(({ label }) => label)], rows, 2);
}
