import { expose } from 'comlink';
import { carryInputErrors } from './errors';

/** Offers `api` to the page's WorkerClient. */
export function serve(api: object): void {
  carryInputErrors();
  expose(api);
  // A killed worker sends no event, but the browser frees its lock, and the client waits for that.
  const lock = `ballast-worker-${Math.random()}`;
  navigator.locks
    ?.request(lock, () => {
      postMessage({ lock });
      return new Promise(() => {});
    })
    .catch(() => {});
}
