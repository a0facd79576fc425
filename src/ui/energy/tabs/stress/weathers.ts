import { useEffect, useState } from 'react';
import type { Weather } from '../../../../energy/read';
import type { Hours } from '../../../../energy/scenario';
import { hoursTable } from '../../../../energy/schema/hours';
import type { Note } from '../../../../tables/input';
import { toCsv } from '../../../../tables/write';
import { loadFiles } from '../../../controls/files';
import { labelWithUpload, type SavedWeather } from '../../state/data';
import { createReader, exampleFiles, textAsFile } from '../../state/reader';
import type { LoadedScenario } from '../../state/source';
import { work } from '../../state/work';

const reader = createReader();

const NONE: SavedWeather[] = [];

export const useSavedWeathers = (): SavedWeather[] => work.useStore((state) => state.work.settings.weathers ?? NONE);

export const isFor = ({ scenario }: SavedWeather, { data }: LoadedScenario): boolean =>
  [scenario, labelWithUpload(scenario)].includes(data.label);

export interface Weathers {
  weathers: Weather[];
  /** Why some could not be used. */
  errors: unknown[];
}

async function readAll(loaded: LoadedScenario, saved: SavedWeather[]): Promise<Weathers> {
  const own = loaded.value.scenario.hours;
  const result: Weathers = { weathers: [], errors: [] };
  if (!own) return result;
  const hasExampleHours = loaded.data.example === 'california-hourly' && !loaded.data.hasOwnHours;
  const loaders = [
    ...(hasExampleHours ? [() => exampleFiles('california-weather', '.csv')] : []),
    ...saved.filter((one) => isFor(one, loaded)).map((one) => async () => [textAsFile(`${one.name}.csv`, one.csv)]),
  ];
  for (const load of loaders) {
    try {
      const files = await load();
      result.weathers.push(...(await reader.run((api) => api.readWeather(files, own))).weathers);
    } catch (error) {
      result.errors.push(error);
    }
  }
  return result;
}

/** Every view shares the last reading, and so sees the same objects. */
let last: { loaded: LoadedScenario; saved: SavedWeather[]; reading: Promise<Weathers>; result?: Weathers } | undefined;

/** Undefined while loading. */
export function useWeatherReading(loaded: LoadedScenario): Weathers | undefined {
  const saved = useSavedWeathers();
  const [, setArrived] = useState<Weathers>();
  useEffect(() => {
    if (last?.loaded !== loaded || last.saved !== saved) last = { loaded, saved, reading: readAll(loaded, saved) };
    const current = last;
    void current.reading.then((result) => {
      current.result = result;
      setArrived(result);
    });
  }, [loaded, saved]);
  return last?.loaded === loaded && last.saved === saved ? last.result : undefined;
}

/** The other weather of a scenario: the example's, then the user's. Undefined while loading. */
export const useWeathers = (loaded: LoadedScenario): Weather[] | undefined => useWeatherReading(loaded)?.weathers;

/** Reads the files and keeps them, each in place of any of the same name. Resolves to what the reading had to say. */
export async function addWeathers(files: File[], scenario: string, own: Hours): Promise<Note[]> {
  const inputs = await loadFiles(files);
  const { weathers, notes } = await reader.run((api) => api.readWeather(inputs, own));
  const added = weathers.map(({ name, hours }) => {
    const { header, rows } = hoursTable(name, hours);
    return { name, scenario, csv: toCsv(header, rows) };
  });
  const isReplaced = (old: SavedWeather): boolean =>
    old.scenario === scenario && added.some(({ name }) => name === old.name);
  work.change({ weathers: [...(work.get().settings.weathers ?? []).filter((old) => !isReplaced(old)), ...added] });
  return notes;
}

export const removeWeather = (weather: SavedWeather): void =>
  work.change({ weathers: work.get().settings.weathers?.filter((other) => other !== weather) });
