import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { OnProgress } from '../../tables/progress';
import type { Progress } from './job';
import { dataOf, type WorkStore } from './work';

export interface Reading {
  signal: AbortSignal;
  onProgress: OnProgress;
}

/** Data that has been read and found good. */
export interface Loaded<Data, Value> {
  id: number;
  source: string;
  data: Data;
  value: Value;
}

interface SourceState<Data, Value> {
  loaded?: Loaded<Data, Value>;
  reading?: Progress;
  /** The last refusal, with the data that was tried, so that its guesses can be corrected. */
  failure?: { error: unknown; source: string; data?: Data };
}

export interface SourceConfig<Data, Settings, Value> {
  work: WorkStore<Data, Settings>;
  example: (id: string, reading: Reading) => Promise<Data>;
  read: (data: Data, reading: Reading) => Promise<Value>;
  /** The settings that must change when `next` takes the place of `before`. */
  adapt: (next: Loaded<Data, Value>, before: Loaded<Data, Value> | undefined) => Partial<Settings>;
}

export interface Source<Data, Value> {
  useStore: UseBoundStore<StoreApi<SourceState<Data, Value>>>;
  /** Switches to an example, or back to data kept earlier. */
  choose: (source: string) => Promise<boolean>;
  /** Reads new data. If it is refused, the last good data stays. Resolves to whether it was taken. */
  propose: (source: string, produce: (reading: Reading) => Promise<Data>) => Promise<boolean>;
  /** Changes part of the open data. A built-in example is left whole: the change makes an edited copy. */
  amend: (change: Partial<Data> | (() => Promise<Partial<Data>>)) => Promise<boolean>;
  stop: () => void;
  dismiss: () => void;
}

/** Keeps a workspace's loaded data in step with its work, through uploads, undo and opened projects. */
export function createSource<Data, Settings, Value>(config: SourceConfig<Data, Settings, Value>): Source<Data, Value> {
  const { work } = config;
  const useStore = create<SourceState<Data, Value>>(() => ({}));
  let running: AbortController | undefined;
  let lastId = 0;

  async function load(
    source: string,
    produce: (reading: Reading) => Promise<Data>,
    isChange: boolean,
  ): Promise<boolean> {
    running?.abort();
    running = new AbortController();
    const { signal } = running;
    const onProgress: OnProgress = ({ file, done }) => {
      if (!signal.aborted && useStore.getState().reading)
        useStore.setState({ reading: { share: done, words: `Reading ${file}` } });
    };
    useStore.setState({ reading: { words: 'Reading' } });
    let data: Data | undefined;
    try {
      data = await produce({ signal, onProgress });
      const loaded = { id: ++lastId, source, data, value: await config.read(data, { signal, onProgress }) };
      if (signal.aborted) return false;
      const before = useStore.getState().loaded;
      useStore.setState({ loaded, reading: undefined, failure: undefined });
      if (isChange) {
        const now = work.get();
        const kept = source === 'own' || source === 'edited' ? { [source]: data } : {};
        work.replace({ ...now, ...kept, source, settings: { ...now.settings, ...config.adapt(loaded, before) } });
      }
      return true;
    } catch (error) {
      if (!signal.aborted) useStore.setState({ reading: undefined, failure: { error, source, data } });
      return false;
    }
  }

  const open = (source: string, isChange: boolean): Promise<boolean> =>
    load(source, async (reading) => dataOf(work.get(), source) ?? config.example(source, reading), isChange);

  work.useStore.subscribe(({ work: now }, { work: before }) => {
    if (now.source === before.source && dataOf(now) === dataOf(before)) return;
    const { loaded, reading } = useStore.getState();
    const isLoaded = loaded?.source === now.source && (dataOf(now) ?? loaded.data) === loaded.data;
    if (reading || !isLoaded) void open(now.source, false);
  });
  void open(work.get().source, false);

  return {
    useStore,
    choose: (source) => open(source, true),
    propose: (source, produce) => load(source, produce, true),
    async amend(change) {
      const { loaded } = useStore.getState();
      if (!loaded) return false;
      return load(
        loaded.source === 'own' ? 'own' : 'edited',
        async () => ({ ...loaded.data, ...(typeof change === 'function' ? await change() : change) }),
        true,
      );
    },
    stop() {
      running?.abort();
      useStore.setState({ reading: undefined });
    },
    dismiss: () => useStore.setState({ failure: undefined }),
  };
}
