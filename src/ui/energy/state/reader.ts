import type { InputFile } from '../../../tables/input';
import { WorkerClient } from '../../../worker/client';
import type { ReadEnergyApi } from '../../../worker/read-energy.worker';

/** Stopping a reading ends its worker, so work that must outlive that takes a reader of its own. */
export const createReader = (): WorkerClient<ReadEnergyApi> =>
  new WorkerClient(
    () => new Worker(new URL('../../../worker/read-energy.worker.ts', import.meta.url), { type: 'module' }),
  );

const EXAMPLE_FILES = import.meta.glob<string>('../../../../examples/*/*', { query: '?raw', import: 'default' });

export const textAsFile = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });

/** Fetches the files of one folder of the examples. */
export function exampleFiles(folder: string, ending: string): Promise<InputFile[]> {
  const found = Object.entries(EXAMPLE_FILES).filter(([path]) => path.includes(`/${folder}/`) && path.endsWith(ending));
  return Promise.all(
    found.map(async ([path, load]) => textAsFile(path.slice(path.lastIndexOf('/') + 1), await load())),
  );
}
