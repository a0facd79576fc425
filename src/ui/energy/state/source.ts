import { proxy } from 'comlink';
import { create } from 'zustand';
import type { CheckedScenario, FileSurvey, HoursSurvey, ReadOverrides } from '../../../energy/read';
import type { ScenarioTables } from '../../../energy/schema/tables';
import { loadFiles } from '../../controls/files';
import { download } from '../../download';
import { createSource, type Loaded, type Reading } from '../../state/source';
import { dataOf } from '../../state/work';
import { type Data, EXAMPLES, type Example, labelWithUpload } from './data';
import { applied, withoutDraft } from './draft';
import { withAllOffered } from './offered';
import { createReader, exampleFiles } from './reader';
import type { Draft } from './saved-tables';
import { FOLLOW_GAMMA, type Settings, work } from './work';

export type LoadedScenario = Loaded<Data, CheckedScenario>;

const reader = createReader();

async function example(id: string, reading?: Reading): Promise<Data> {
  const name = id as Example;
  const files = await exampleFiles(id, '.csv');
  const { tables } = await reader.run((api) => api.readScenario(files), reading?.signal);
  return { label: EXAMPLES[name], example: name, tables, notes: [] };
}

function adapt(
  { data, value: { scenario }, source: from }: LoadedScenario,
  before?: LoadedScenario,
): Partial<Settings> {
  const isExample = Object.hasOwn(EXAMPLES, from);
  const old = before?.value.scenario;
  const sameShape =
    old?.technologies.length === scenario.technologies.length &&
    old.years.length === scenario.years.length &&
    old.years[0].year === scenario.years[0].year;
  const newBasis = old?.settings.costBasis !== scenario.settings.costBasis && !isExample;
  const replacesData = !isExample && data !== dataOf(work.get(), from);
  return {
    ...(!sameShape && FOLLOW_GAMMA),
    ...(newBasis && { costBasis: undefined }),
    ...(replacesData && withoutDraft(from)),
  };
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

export interface Review extends Upload {
  id: number;
  survey: HoursSurvey;
}

/** An upload with hourly files, while it waits for the user to check them. */
export const useReview = create<{ review?: Review }>(() => ({}));

let lastReview = 0;

export const closeReview = (): void => useReview.setState({ review: undefined });

// A review shows the files joined to the open scenario, so it cannot outlive that.
source.useStore.subscribe((now, before) => {
  if (now.loaded !== before.loaded) closeReview();
});

export const withMore = (files: File[], more: File[]): File[] => [
  ...files.filter(({ name }) => !more.some((file) => file.name === name)),
  ...more,
];

/** The scenario that an upload joins. One that is read again joins what it joined before. */
function openFor(files: File[]): LoadedScenario | undefined {
  const last = useTaken.getState();
  return last.upload?.files === files ? last.before : source.useStore.getState().loaded;
}

export async function surveyHourly(
  files: File[],
  overrides: ReadOverrides,
  reading?: Reading,
): Promise<HoursSurvey | undefined> {
  const loaded = await loadFiles(files);
  const onProgress = reading && proxy(reading.onProgress);
  return reader.run(
    (api) => api.surveyHours(loaded, openFor(files)?.data.tables, overrides, onProgress),
    reading?.signal,
  );
}

/** The data that an upload gives, joined to the open scenario where it does not stand alone. */
async function readUpload(
  { files, overrides }: Upload,
  open: LoadedScenario | undefined,
  reading: Reading,
): Promise<Data> {
  const loaded = await loadFiles(files);
  const { tables, notes } = await reader.run(
    (api) => api.readScenario(loaded, open?.data.tables, overrides, proxy(reading.onProgress)),
    reading.signal,
  );
  const fromUpload = ({ file }: { file: string }): boolean => files.some(({ name }) => file.startsWith(name));
  // The reader makes a table of settings when the headings name a currency.
  const { settings: _, ...others } = tables;
  const kept = Object.values(others).every(fromUpload) ? undefined : open;
  const hasOwnHours = kept?.data.hasOwnHours || (tables.hours && fromUpload(tables.hours));
  return { label: labelOf(files, kept), example: kept?.data.example, hasOwnHours, tables, notes };
}

/** If the upload has hourly files, opens their review and stops the reading. */
async function stopForReview({ files, overrides }: Upload, reading: Reading): Promise<void> {
  const survey = await surveyHourly(files, overrides, reading);
  if (!survey) return;
  useReview.setState({ review: { id: ++lastReview, files, overrides, survey } });
  source.dismiss();
  source.stop();
}

/** Makes an upload the open scenario, unless it is refused or must be reviewed first. */
async function propose(given: Upload, { isReviewed }: { isReviewed: boolean }): Promise<void> {
  const open = openFor(given.files);
  closeReview();
  const taken = await source.propose('own', async (reading) => {
    if (!isReviewed) await stopForReview(given, reading);
    return readUpload(given, open, reading);
  });
  const isRefused = !taken && !useReview.getState().review;
  useRefused.setState(isRefused ? given : { files: [], overrides: {} });
  const tables = source.useStore.getState().loaded?.data.tables;
  if (taken) useTaken.setState({ upload: given, tables, before: open });
}

/** Reads an upload. One with hourly files stops at their review. */
export const upload = (files: File[], overrides: ReadOverrides = {}): Promise<void> =>
  propose({ files, overrides }, { isReviewed: false });

/** Reads an upload whose hourly files the user has checked. */
export const takeReviewed = (files: File[], overrides: ReadOverrides): Promise<void> =>
  propose({ files, overrides }, { isReviewed: true });

/** Runs the checks of an upload on the edits. If they are refused they stay, to be mended. */
export async function applyDraft({ source: from, data }: LoadedScenario, draft: Draft): Promise<void> {
  useRefused.setState({ files: [] });
  const taken = await source.amend({ tables: applied(data.tables, draft), notes: [] });
  if (taken) work.change(withoutDraft(from));
}

export function discardDraft({ source: from }: LoadedScenario): void {
  work.change(withoutDraft(from));
  source.dismiss();
}

export async function survey(files: File[], overrides: ReadOverrides): Promise<FileSurvey[]> {
  const loaded = await loadFiles(files);
  return reader.run((api) => api.surveyFiles(loaded, overrides));
}

export async function downloadScenario(name: string, tables: ScenarioTables): Promise<void> {
  download(`${name}.zip`, await reader.run((api) => api.scenarioZip(tables)), 'application/zip');
}

export const downloadTemplate = async (id: Example): Promise<void> =>
  downloadScenario(`${id}-template`, withAllOffered((await example(id)).tables));

/** The hourly example's sources list only what differs from the yearly one's, so it gives both. */
export async function downloadSources(id: Example): Promise<void> {
  const found = await Promise.all([...new Set([id, 'california'])].map((folder) => exampleFiles(folder, '.md')));
  const text = found
    .flat()
    .map(({ bytes }) => new TextDecoder().decode(bytes))
    .join('\n');
  download(`${id}-sources.md`, text, 'text/markdown');
}
