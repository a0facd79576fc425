import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** Every job works on loaded data, which is known by its id; the other fields are small settings, or `bulky`. */
export interface JobInput {
  loaded: { id: number };
}

export interface Progress {
  /** From 0 to 1, where it is known. */
  share?: number;
  words?: string;
}

export interface JobContext<Result> {
  signal: AbortSignal;
  progress: (progress: Progress) => void;
  /** Shows a result before the job ends. It stays if the job is stopped. */
  publish: (result: Result) => void;
}

export interface Shown<Input, Result> {
  key: string;
  input: Input;
  result: Result;
}

interface JobState<Input, Result> {
  key?: string;
  phase: 'idle' | 'running' | 'stopped' | 'failed';
  progress?: Progress;
  error?: unknown;
  shown?: Shown<Input, Result>;
}

export interface Job<Input, Result> {
  useStore: UseBoundStore<StoreApi<JobState<Input, Result>>>;
  request: (input: Input) => void;
  stop: () => void;
  retry: () => void;
}

export interface JobOptions {
  /** New input waits for the running call instead of ending its worker, which would lose a warm model. */
  queue?: boolean;
  /** Waits this long for the input to settle. */
  delayMs?: number;
}

const identities = new WeakMap<object, string>();
let identified = 0;

/** Marks a part of a job's input as too large to spell out in a key. It is then known by its identity. */
export function bulky<Part extends object>(part: Part): Part {
  if (!identities.has(part)) identities.set(part, `#${++identified}`);
  return part;
}

export const keyOf = (input: JobInput): string =>
  JSON.stringify({ ...input, loaded: input.loaded.id }, (_, part) => identities.get(part) ?? part);

export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => setTimeout(() => (signal.aborted ? reject(signal.reason) : resolve()), ms));
}

/** Background work that always heads for the newest input. A late answer never replaces a newer one. */
export function createJob<Input extends JobInput, Result>(
  run: (input: Input, context: JobContext<Result>) => Promise<Result>,
  { queue = false, delayMs = 0 }: JobOptions = {},
): Job<Input, Result> {
  const useStore = create<JobState<Input, Result>>(() => ({ phase: 'idle' }));
  let wanted: Input | undefined;
  let running: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function start(): Promise<void> {
    const input = wanted;
    if (!input) return;
    const key = keyOf(input);
    const controller = new AbortController();
    running = controller;
    const update = (state: Partial<JobState<Input, Result>>): void => {
      if (running === controller) useStore.setState(state);
    };
    let end: Partial<JobState<Input, Result>>;
    try {
      const result = await run(input, {
        signal: controller.signal,
        progress: (progress) => update({ progress }),
        publish: (early) => update({ shown: { key, input, result: early } }),
      });
      end = { phase: 'idle', shown: { key, input, result } };
    } catch (error) {
      end = { phase: 'failed', error };
    }
    if (running !== controller) return;
    running = undefined;
    if (useStore.getState().key === key) {
      useStore.setState(end);
      return;
    }
    void start();
    if (end.shown) useStore.setState({ shown: end.shown });
  }

  function abort(): void {
    clearTimeout(timer);
    const controller = running;
    running = undefined;
    controller?.abort();
  }

  function begin(input: Input): void {
    wanted = input;
    useStore.setState({ key: keyOf(input), phase: 'running', progress: undefined, error: undefined });
    if (queue && running) return;
    abort();
    if (delayMs > 0) timer = setTimeout(start, delayMs);
    else void start();
  }

  return {
    useStore,
    request(input) {
      if (keyOf(input) !== useStore.getState().key) begin(input);
    },
    stop() {
      abort();
      useStore.setState({ phase: 'stopped' });
    },
    retry() {
      if (wanted) begin(wanted);
    },
  };
}

export interface JobView<Input, Result> {
  shown?: Shown<Input, Result>;
  /** Whether `shown` answers other input than the newest. */
  stale: boolean;
}

/** Runs the job on `input` whenever that changes, and gives its newest result. */
export function useJob<Input extends JobInput, Result>(
  job: Job<Input, Result>,
  input: Input | undefined,
): JobView<Input, Result> {
  useEffect(() => {
    if (input) job.request(input);
  }, [job, input]);
  const shown = job.useStore((state) => state.shown);
  return { shown, stale: Boolean(shown && input && shown.key !== keyOf(input)) };
}
