import { z } from 'zod';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { UNKNOWN_NAME } from '../saved/unknown';

/**
 * What a user would be sorry to lose in one workspace. Their own data and an edited example each have a place of
 * their own, so that opening an example, or a link to one, replaces neither.
 */
export interface Work<Data, Settings> {
  /** `own`, `edited`, or the id of a built-in example. */
  source: string;
  own?: Data;
  edited?: Data;
  settings: Settings;
}

interface WorkState<Data, Settings> {
  work: Work<Data, Settings>;
  /** The work before each change of data, newest last. */
  past: Work<Data, Settings>[];
}

export interface WorkStore<Data, Settings> {
  useStore: UseBoundStore<StoreApi<WorkState<Data, Settings>>>;
  get: () => Work<Data, Settings>;
  change: (settings: Partial<Settings>) => void;
  /** Changes the data in a way that can be undone. */
  replace: (work: Work<Data, Settings>) => void;
  undo: () => void;
}

const MOST_UNDO_STEPS = 20;

export const dataOf = <Data>(work: Work<Data, unknown>, source = work.source): Data | undefined =>
  source === 'own' || source === 'edited' ? work[source] : undefined;

export function createWork<Data, Settings>(initial: Work<Data, Settings>): WorkStore<Data, Settings> {
  const useStore = create<WorkState<Data, Settings>>(() => ({ work: initial, past: [] }));
  return {
    useStore,
    get: () => useStore.getState().work,
    change: (settings) =>
      useStore.setState(({ work }) => ({ work: { ...work, settings: { ...work.settings, ...settings } } })),
    replace: (next) =>
      useStore.setState(({ work, past }) => ({ work: next, past: [...past, work].slice(-MOST_UNDO_STEPS) })),
    undo: () => useStore.setState(({ work, past }) => ({ work: past.at(-1) ?? work, past: past.slice(0, -1) })),
  };
}

/** Checks work that comes from storage or a project file. */
export function workSchema<Data, Settings>(
  examples: string[],
  data: z.ZodType<Data>,
  settings: z.ZodType<Settings>,
): z.ZodType<Work<Data, Settings>> {
  const schema = z.object({ source: z.string(), own: data.optional(), edited: data.optional(), settings }) as z.ZodType<
    Work<Data, Settings>
  >;
  const isKept = (source: string): boolean => source === 'own' || source === 'edited';
  return schema
    .refine(({ source }) => isKept(source) || examples.includes(source), { path: ['source'], params: UNKNOWN_NAME })
    .refine((work) => !isKept(work.source) || dataOf(work) !== undefined, {
      path: ['source'],
      message: 'It names data that is not there',
    });
}
