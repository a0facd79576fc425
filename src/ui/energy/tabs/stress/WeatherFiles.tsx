import { type ReactElement, useState } from 'react';
import { seriesOf } from '../../../../energy/schema/hours';
import type { Note } from '../../../../tables/input';
import { FileButton } from '../../../controls/FileDrop';
import { ErrorCallout, Notes } from '../../../controls/messages';
import { list } from '../../../format';
import type { LoadedScenario } from '../../state/source';
import { addWeathers, isFor, removeWeather, useSavedWeathers, useWeatherReading } from './weathers';

/** Adds and removes the user's own years of other weather. */
export function WeatherFiles({ loaded }: { loaded: LoadedScenario }): ReactElement | null {
  const saved = useSavedWeathers();
  const [unusable] = useWeatherReading(loaded)?.errors ?? [];
  const [outcome, setOutcome] = useState<{ notes?: Note[]; error?: unknown }>({});
  const { hours } = loaded.value.scenario;
  if (!hours) return null;
  const add = (files: File[]): void =>
    void addWeathers(files, loaded.data.label, hours).then(
      (notes) => setOutcome({ notes }),
      (error) => setOutcome({ error }),
    );
  return (
    <div className="stack no-report">
      <div className="actions">
        <FileButton multiple onFiles={add}>
          Add weather files
        </FileButton>
        {saved.map((weather) => (
          <button
            key={`${weather.scenario}/${weather.name}`}
            type="button"
            onClick={() => {
              removeWeather(weather);
              setOutcome({});
            }}
          >
            Remove {weather.name}
            {!isFor(weather, loaded) && ` (used only with ${weather.scenario})`}
          </button>
        ))}
        <span className="hint">
          A file for each year, with {list(['time', ...seriesOf(hours).keys()])} in the units of the scenario's hours.
        </span>
      </div>
      {outcome.error !== undefined && <ErrorCallout error={outcome.error} title="That weather could not be added." />}
      {unusable !== undefined && <ErrorCallout error={unusable} title="Some weather could not be used." />}
      <Notes notes={outcome.notes ?? []} />
    </div>
  );
}
