import { proxy } from 'comlink';
import dowCsv from '../../../../examples/dow-29.csv?raw';
import nasdaqCsv from '../../../../examples/nasdaq-86.csv?raw';
import type { Dataset } from '../../../portfolio/dataset';
import { MADE_UP_MARKET } from '../../../portfolio/practice/made-up-history';
import type { FileColumns } from '../../../portfolio/read';
import type { FileChoices } from '../../../portfolio/read/holdings';
import type { HoldingsOverrides } from '../../../portfolio/read/holdings/overrides';
import { usualEpsilon } from '../../../portfolio/study/ranges';
import type { InputFile } from '../../../tables/input';
import { WorkerClient } from '../../../worker/client';
import type { ReadPortfolioApi } from '../../../worker/read-portfolio.worker';
import { loadFiles } from '../../controls/files';
import { count } from '../../format';
import { createSource, type Loaded } from '../../state/source';
import { type Data, EXAMPLES, type Settings, work } from './work';

export type LoadedData = Loaded<Data, Dataset>;

const reader = new WorkerClient<ReadPortfolioApi>(
  () => new Worker(new URL('../../../worker/read-portfolio.worker.ts', import.meta.url), { type: 'module' }),
);

const textFile = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });

/** ε and w are per period, so data of another frequency needs other values. */
function adapt({ value: next }: LoadedData, before?: LoadedData): Partial<Settings> {
  const { estimates } = next.fit;
  const withoutHoldings = next.account.file ? {} : { maxTurnover: undefined };
  if (!before || before.value.fit.estimates.periodsPerYear === estimates.periodsPerYear) return withoutHoldings;
  const derived = { sweepTo: undefined, sweepReturns: undefined, window: undefined, hold: undefined };
  return { ...withoutHoldings, ...derived, epsilon: usualEpsilon(estimates), minReturn: 0 };
}

export const source = createSource<Data, Settings, Dataset>({
  work,
  example: async (id) => ({
    label: EXAMPLES[id as keyof typeof EXAMPLES],
    files: [textFile(`${id}.csv`, id === 'dow-29' ? dowCsv : nasdaqCsv)],
    overrides: {},
    selection: {},
  }),
  read: (data, { signal, onProgress }) => reader.run((api) => api.loadDataset(data, proxy(onProgress)), signal),
  adapt,
});

const LARGEST_FACTOR_FILE_BYTES = 3_000_000;

/** Kenneth French's factor files are known by their first column. A file that cannot be opened is refused later. */
async function isFactorFile(file: File): Promise<boolean> {
  if (file.size > LARGEST_FACTOR_FILE_BYTES) return false;
  const tables = await loadFiles([file])
    .then((files) => reader.run((api) => api.columnsOf(files)))
    .catch(() => []);
  return tables.some(({ columns }) => columns.some((name) => /^mkt.?rf$/i.test(name)));
}

/** New data, with a factor file among it put in its place. A factor file alone joins the open data. */
export async function upload(chosen: File[]): Promise<void> {
  let factors: File | undefined;
  for (const file of chosen) if (!factors && (await isFactorFile(file))) factors = file;
  const files = chosen.filter((file) => file !== factors);
  if (files.length === 0) return attach('factorFile', factors);
  const label = files.length > 1 ? `${files[0].name} and ${count(files.length - 1, 'other file')}` : files[0].name;
  await source.propose('own', async () => {
    const [factorFile] = await loadFiles(factors ? [factors] : []);
    return { label, files: await loadFiles(files), factorFile, overrides: {}, selection: {} };
  });
}

/** The corrections of one file are not meant for the next. */
const FORGOTTEN = {
  factorFile: {},
  limitsFile: { limitsOverrides: undefined },
  holdingsFile: { holdingsOverrides: undefined },
};

export function attach(slot: 'factorFile' | 'limitsFile' | 'holdingsFile', file: File | undefined): void {
  void source.amend(async () => ({ ...FORGOTTEN[slot], [slot]: file && (await loadFiles([file]))[0] }));
}

export const madeUpCsv = ({ value }: LoadedData): Promise<string> =>
  reader.run((api) => api.madeUpHistory(value.summary.estimates ?? value.fit.estimates));

/** Takes the place of an edited example, never of the user's own data. */
export function loadMadeUpHistory(loaded: LoadedData): void {
  void source.propose('edited', async () => ({
    ...loaded.data,
    label: `Made-up history of ${loaded.data.label}`,
    madeUp: true,
    files: [textFile('made-up-prices.csv', await madeUpCsv(loaded))],
    overrides: {},
    selection: { ...loaded.data.selection, market: MADE_UP_MARKET },
  }));
}

export function choicesIn(file: InputFile, assets: string[], overrides: HoldingsOverrides): Promise<FileChoices> {
  return reader.run((api) => api.choicesIn(file, assets, overrides));
}

export function columnsIn({ files, factorFile, overrides }: Data): Promise<FileColumns[]> {
  return reader.run((api) => api.columnsOf(factorFile ? [...files, factorFile] : files, overrides));
}
