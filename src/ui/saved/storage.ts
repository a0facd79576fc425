import { createStore, del, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import { type Project, STAMP } from './project';

/**
 * The browser's copy of the project. `head` holds the stamp, a revision and the settings; each set of data has an
 * entry of its own, so that moving a slider does not write the files again.
 */
const HEAD = 'head';
const SET_ASIDE = 'set-aside';
const DATA_KEYS = [
  ['portfolio', 'own'],
  ['portfolio', 'edited'],
  ['energy', 'own'],
  ['energy', 'edited'],
] as const;

let opened: UseStore | undefined;
const store = (): UseStore => {
  opened ??= createStore('ballast', 'work');
  return opened;
};

const asRecord = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? { ...value } : { value };

export interface Stored {
  /** Unchecked; absent when nothing is stored. */
  project?: Record<string, unknown>;
  revision?: unknown;
  /** The keys of entries that this release never writes. */
  unknownKeys: string[];
  /** Damaged entries from earlier visits. */
  setAside: unknown[];
}

export async function readStored(): Promise<Stored> {
  const all = new Map(await entries<string, unknown>(store()));
  const setAside = [all.get(SET_ASIDE) ?? []].flat();
  all.delete(SET_ASIDE);
  if (all.size === 0) return { setAside, unknownKeys: [] };
  const known = [HEAD, ...DATA_KEYS.map((key) => key.join('.'))];
  const unknownKeys = [...all.keys()].filter((key) => !known.includes(key)).map(String);
  const { revision, ...project } = asRecord(all.get(HEAD));
  for (const [workspace, slot] of DATA_KEYS) {
    project[workspace] = { [slot]: all.get(`${workspace}.${slot}`), ...asRecord(project[workspace]) };
  }
  return { project, revision, unknownKeys, setAside };
}

/**
 * Writes in one transaction, unless the stored revision is no longer `seen`, which means that another tab has written.
 * `written` is what that revision holds. Returns the new revision, or nothing on a conflict.
 */
export function writeStored(project: Project, seen: unknown, written?: Project): Promise<string | undefined> {
  const revision = `${Date.now()}-${Math.random()}`;
  return store()('readwrite', async (table) => {
    const head: unknown = await promisifyRequest(table.get(HEAD));
    if (head !== undefined && asRecord(head).revision !== seen) return undefined;
    try {
      for (const [workspace, slot] of DATA_KEYS) {
        const data = project[workspace][slot];
        if (head === undefined || !written || data !== written[workspace][slot])
          table.put(data, `${workspace}.${slot}`);
      }
      const light = ({ source, settings }: Project[keyof Project]): object => ({ source, settings });
      table.put({ ...STAMP, revision, portfolio: light(project.portfolio), energy: light(project.energy) }, HEAD);
    } catch (error) {
      table.transaction.abort();
      throw error;
    }
    await promisifyRequest(table.transaction);
    return revision;
  });
}

/** Clears the way for new work without destroying what could not be read. */
export function setAside(damaged: unknown[]): Promise<void> {
  return store()('readwrite', (table) => {
    table.clear();
    table.put(damaged, SET_ASIDE);
    return promisifyRequest(table.transaction);
  });
}

export const discardSetAside = (): Promise<void> => del(SET_ASIDE, store());
