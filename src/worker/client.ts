import { type Remote, wrap } from 'comlink';
import { InputError } from '../tables/input';
import { carryInputErrors } from './errors';

carryInputErrors();

interface Running<Api> {
  worker: Worker;
  api: Remote<Api>;
  /** Rejects the calls that are still waiting. */
  waiting: Set<(reason: unknown) => void>;
}

const lost = (): Error => new Error('The background worker stopped unexpectedly. Your data is safe: try again.');

/** Starts a worker on demand, and a new one after an abort, a crash or a wasm trap. */
export class WorkerClient<Api> {
  private running?: Running<Api>;

  constructor(private readonly create: () => Worker) {}

  /** A solve blocks its worker, so aborting ends the worker, with every other call that waits on it. */
  run<Result>(call: (api: Remote<Api>) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const running = this.running ?? this.start();
    const abort = (): void => this.end(running, signal?.reason);
    signal?.addEventListener('abort', abort);
    let reject: (reason: unknown) => void;
    return new Promise<Result>((resolve, rejectCall) => {
      reject = rejectCall;
      running.waiting.add(reject);
      call(running.api).then(resolve, (error: unknown) => {
        // Any other fault may have left the wasm heap damaged.
        if (error instanceof InputError) reject(error);
        else this.end(running, error);
      });
    }).finally(() => {
      running.waiting.delete(reject);
      signal?.removeEventListener('abort', abort);
    });
  }

  /** Ends the worker and frees its memory. Waiting calls reject with an AbortError. */
  stop(): void {
    if (this.running) this.end(this.running, new DOMException('Stopped', 'AbortError'));
  }

  private start(): Running<Api> {
    const worker = this.create();
    const running: Running<Api> = { worker, api: wrap<Api>(worker), waiting: new Set() };
    worker.addEventListener('error', () => this.end(running, lost()));
    worker.addEventListener('message', ({ data }: MessageEvent<{ lock?: string }>) => {
      if (data?.lock) navigator.locks.request(data.lock, () => this.end(running, lost()));
    });
    this.running = running;
    return running;
  }

  private end(running: Running<Api>, reason: unknown): void {
    running.worker.terminate();
    if (this.running === running) this.running = undefined;
    for (const reject of running.waiting) reject(reason);
  }
}
