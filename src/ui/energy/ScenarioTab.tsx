import { memo, type ReactElement } from 'react';
import { TABLE_NAMES } from '../../energy/schema/tables';
import type { Note } from '../../tables/input';
import { Callout, Notes } from '../controls/messages';
import { count, list, shortPercent } from '../format';
import { downloadSources, type LoadedScenario } from './source';
import { TableEditor } from './TableEditor';

export const ABOUT = {
  california:
    "California is a reconstruction from public EIA, EPA, NREL and California Energy Commission data, in 2022 dollars; 21% of its values are assumed. It is not the dissertation's own data and does not reproduce its figures. A deviation of zero means no data, not certainty.",
  'california-hourly':
    'California by the hour adds the demand and weather of 2023 (EIA Form 930), batteries and a CO2 cap to the yearly reconstruction. Its offshore wind profile is made up, and its import limit, availabilities and price of lost load are assumed. It illustrates the model and is not a forecast.',
  island: 'The island is made up. It is small enough to read, and serves as a template.',
};

export const notesOf = ({ data, value }: LoadedScenario): Note[] => [
  ...new Map([...data.notes, ...value.notes].map((note) => [note.text, note])).values(),
];

export function describeSize({ value: { scenario } }: LoadedScenario): string {
  const { technologies, families, years } = scenario;
  return `${count(technologies.length, 'technology', 'technologies')} in ${count(families.length, 'family', 'families')}, ${years[0].year} to ${years.at(-1)?.year}.`;
}

export const ScenarioTab = memo(function ScenarioTab({ loaded }: { loaded: LoadedScenario }): ReactElement {
  const { example, tables } = loaded.data;
  const { transmissionLoss, reserveMargin, discountRate, targetBasis, currency } = loaded.value.scenario.settings;
  const files = TABLE_NAMES.flatMap((name) =>
    tables[name] ? [`${tables[name].file} (${count(tables[name].rows.length, 'row')})`] : [],
  );
  return (
    <>
      <p className="lead">
        {describeSize(loaded)} Transmission loss {shortPercent(transmissionLoss)}, reserve margin{' '}
        {shortPercent(reserveMargin)}, discount rate {shortPercent(discountRate)} a year. Targets are shares of{' '}
        {targetBasis}, and money is in {currency}. From {list(files)}.
      </p>
      {example && (
        <Callout
          actions={
            example === 'california' && (
              <button type="button" onClick={downloadSources}>
                Download the sources and limits
              </button>
            )
          }
        >
          {ABOUT[example]}
        </Callout>
      )}
      <Notes notes={notesOf(loaded)} />
      <TableEditor loaded={loaded} />
    </>
  );
});
