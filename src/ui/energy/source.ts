import { proxy } from 'comlink';
import { create } from 'zustand';
import type { CheckedScenario, FileSurvey, ReadOverrides } from '../../energy/read';
import type { ScenarioTables } from '../../energy/schema/tables';
import { loadFiles } from '../controls/files';
import { download } from '../download';
import { createSource, type Loaded, type Reading } from '../state/source';
import { type Data, EXAMPLES, labelWithUpload } from './data';
import { withAllOffered } from './offered';
import { createReader, exampleFiles } from './reader';
import { FOLLOW_GAMMA, type Settings, work } from './work';

export type LoadedScenario = Loaded<Data, CheckedScenario>;

const reader = createReader();

async function example(id: string, reading?: Reading): Promise<Data> {
  const name = id as keyof typeof EXAMPLES;
  const files = await exampleFiles(id, '.csv');
  const { tables } = await reader.run((api) => api.readScenario(files), reading?.signal);
  return { label: EXAMPLES[name], example: name, tables, notes: [] };
}

function adapt({ value: { scenario }, source: from }: LoadedScenario, before?: LoadedScenario): Partial<Settings> {
  const old = before?.value.scenario;
  const sameShape =
    old?.technologies.length === scenario.technologies.length &&
    old.years.length === scenario.years.length &&
    old.years[0].year === scenario.years[0].year;
  const newBasis = old?.settings.costBasis !== scenario.settings.costBasis && !Object.hasOwn(EXAMPLES, from);
  return { ...(!sameShape && FOLLOW_GAMMA), ...(newBasis && { costBasis: undefined }) };
}

export const source = createSource<Data, Settings, CheckedScenario>({
  work,
  example,
  read: ({ tables }, { signal }) => reader.run((api) => api.checkScenario(tables), signal),
  adapt,
});

export interface Upload {
  files: File[];
  overrides: ReadOverrides;
}

/** The last upload, while it stands refused. Tables added one at a time gather here until they fit together. */
export const useRefused = create<Upload>(() => ({ files: [], overrides: {} }));

/** The last upload that was taken, with what was open before it, so that it can be read again in another way. */
export const useTaken = create<{ upload?: Upload; tables?: ScenarioTables; before?: LoadedScenario }>(() => ({}));

function labelOf(files: File[], open?: LoadedScenario): string {
  if (!open) return files.length === 1 ? files[0].name : 'My scenario';
  return open.source === 'own' ? open.data.label : labelWithUpload(open.data.label);
}

export async function upload(files: File[], overrides: ReadOverrides = {}): Promise<void> {
  const last = useTaken.getState();
  const open = last.upload?.files === files ? last.before : source.useStore.getState().loaded;
  const taken = await source.propose('own', async ({ signal, onProgress }) => {
    const loaded = await loadFiles(files);
    const { tables, notes } = await reader.run(
      (api) => api.readScenario(loaded, open?.data.tables, overrides, proxy(onProgress)),
      signal,
    );
    const fromUpload = ({ file }: { file: string }): boolean => files.some(({ name }) => file.startsWith(name));
    // The reader makes a table of settings when the headings name a currency.
    const { settings: _, ...others } = tables;
    const kept = Object.values(others).every(fromUpload) ? undefined : open;
    return { label: labelOf(files, kept), example: kept?.data.example, tables, notes };
  });
  useRefused.setState(taken ? { files: [], overrides: {} } : { files, overrides });
  const tables = source.useStore.getState().loaded?.data.tables;
  if (taken) useTaken.setState({ upload: { files, overrides }, tables, before: open });
}

export async function survey(files: File[], overrides: ReadOverrides): Promise<FileSurvey[]> {
  const loaded = await loadFiles(files);
  return reader.run((api) => api.surveyFiles(loaded, overrides));
}

export async function downloadScenario(name: string, tables: ScenarioTables): Promise<void> {
  download(`${name}.zip`, await reader.run((api) => api.scenarioZip(tables)), 'application/zip');
}

export const downloadTemplate = async (): Promise<void> =>
  downloadScenario('island-template', withAllOffered((await example('island')).tables));

export async function downloadSources(): Promise<void> {
  const [{ bytes }] = await exampleFiles('california', '.md');
  download('california-sources.md', bytes, 'text/markdown');
}
