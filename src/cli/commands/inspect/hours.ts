import type { HoursSurvey } from '../../../energy/read';
import { describeStep, type HourlyFileSurvey } from '../../../energy/read/hours/survey';
import type { Guess } from '../../../tables/guess';
import { describeProblem, InputError, warning } from '../../../tables/input';
import { counted, listed, quoted } from '../../../tables/wording';
import { printJson, printNotes, printTable } from '../../output';

function printFile({ file, timeHeadings, stepMinutes, stamps, zone, dateOrder, columns }: HourlyFileSurvey): void {
  const because = (words: string, { evidence }: Guess<unknown>): string => `${words}, because ${evidence}`;
  const facts = [
    ['Time', because(listed(timeHeadings.value.map(quoted)), timeHeadings)],
    ['Date order', dateOrder],
    ['Step', describeStep(stepMinutes)],
    ['Times mark', because(`the ${stamps.value} of a step`, stamps)],
    ['Clock', because(zone.value, zone)],
  ];
  console.log(file);
  for (const [label = '', fact] of facts) if (fact) console.log(`  ${label.padEnd(14)}${fact}`);
  console.log();
  printTable(
    ['Column', 'Taken for', 'From', 'To', 'Values', 'First', 'Last'],
    columns.map(({ heading, name, from, to, values, first, last }) => [
      heading,
      name.value,
      from,
      to,
      ...[values, first, last].map(String),
    ]),
    4,
  );
  console.log();
}

/** Says how hourly files are read. Series that cannot be joined were read all the same, so that is only a warning. */
export function printHoursSurvey(
  { fileNames, files, hours, notes: read, problems }: HoursSurvey,
  json?: boolean,
): void {
  if (files.length < fileNames.length) throw new InputError(problems);
  const notes = [...read, ...problems.map((problem) => warning(describeProblem(problem)))];
  const joined = hours && {
    steps: hours.times.length,
    stepHours: hours.stepHours,
    from: hours.times[0],
    to: hours.times.at(-1),
    profiles: [...hours.profiles.keys()],
  };
  printNotes(notes);
  if (json) {
    const series = files.flatMap(({ file, columns }) =>
      columns.map(({ heading, name, ...written }) => ({ name: heading, takenFor: name.value, file, ...written })),
    );
    printJson({
      kind: 'hours',
      series,
      files: files.map(({ columns: _, ...guesses }) => guesses),
      joined,
      notes,
    });
    return;
  }
  files.forEach(printFile);
  if (!joined) return;
  const { steps, stepHours, from, to, profiles } = joined;
  console.log(
    `A plan would use ${listed(['demand', ...profiles], 50)} in ${counted(steps, 'step')} of ${counted(stepHours, 'hour')}, ${from} to ${to}.`,
  );
}
