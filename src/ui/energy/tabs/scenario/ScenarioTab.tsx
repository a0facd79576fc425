import { memo, type ReactElement } from 'react';
import type { Hours } from '../../../../energy/scenario';
import { ALL_TABLE_NAMES } from '../../../../energy/schema/tables';
import type { Note } from '../../../../tables/input';
import { Callout, Notes } from '../../../controls/messages';
import { count, list, shortPercent } from '../../../format';
import type { Example } from '../../state/data';
import { downloadSources, type LoadedScenario } from '../../state/source';
import { HoursChart } from './HoursChart';
import { TableEditor } from './TableEditor';

export const ABOUT = {
  california:
    "California is a reconstruction from public EIA, EPA, NREL and California Energy Commission data, in 2022 dollars; 21% of its values are assumed. It is not the dissertation's own data and does not reproduce its figures. A deviation of zero means no data, not certainty. Like the dissertation, it balances energy by the year and cannot see the night; California by the hour does.",
  'california-hourly':
    'California by the hour adds the demand and weather of 2023 (EIA Form 930), batteries and a CO2 cap to the yearly reconstruction. Its offshore wind profile is made up, and its import limit, availabilities and price of lost load are assumed. It illustrates the model and is not a forecast.',
  island: 'The island is made up. It is small enough to read, and serves as a template.',
  'island-hourly':
    'The island is made up, and so are its hours: a fortnight from formulas, with a calm, dull spell in the second week. It serves as a template.',
};

export const notesOf = ({ data, value }: LoadedScenario): Note[] => [
  ...new Map([...data.notes, ...value.notes].map((note) => [note.text, note])).values(),
];

export function describeSize({ value: { scenario } }: LoadedScenario): string {
  const { technologies, families, years } = scenario;
  return `${count(technologies.length, 'technology', 'technologies')} in ${count(families.length, 'family', 'families')}, ${years[0].year} to ${years.at(-1)?.year}.`;
}

export const describeHours = ({ times, stepHours, profiles }: Hours): string =>
  `${count(times.length, 'step')} of ${count(stepHours, 'hour')}, ${times[0]} to ${times.at(-1)}, with ${list(['demand', ...profiles.keys()])}.`;

function AboutExample({ example }: { example: Example }): ReactElement {
  const actions = example.startsWith('california') && (
    <button type="button" onClick={() => downloadSources(example)}>
      Download the sources and limits
    </button>
  );
  return <Callout actions={actions}>{ABOUT[example]}</Callout>;
}

export const ScenarioTab = memo(function ScenarioTab({ loaded }: { loaded: LoadedScenario }): ReactElement {
  const { example, tables } = loaded.data;
  const { transmissionLoss, reserveMargin, discountRate, targetBasis, currency } = loaded.value.scenario.settings;
  const { hours } = loaded.value.scenario;
  const reserve = hours ? '' : `reserve margin ${shortPercent(reserveMargin)}, `;
  const files = ALL_TABLE_NAMES.flatMap((name) =>
    tables[name] ? [`${tables[name].file} (${count(tables[name].rows.length, 'row')})`] : [],
  );
  return (
    <>
      <p className="lead">
        {describeSize(loaded)} {hours && `Hours: ${describeHours(hours)} `}Transmission loss{' '}
        {shortPercent(transmissionLoss)}, {reserve}discount rate {shortPercent(discountRate)} a year. Targets are shares
        of {targetBasis}, and money is in {currency}. From {list(files)}.
      </p>
      {example && <AboutExample example={example} />}
      <Notes notes={notesOf(loaded)} />
      {hours && <HoursChart hours={hours} />}
      <TableEditor loaded={loaded} />
    </>
  );
});
