import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { saveNow } from './autosave';

/** Holds the way to switch, once a new version has been fetched. */
export const useUpdate = create<{ install?: () => Promise<void> }>(() => ({}));

/** The rest of the app is cached a moment after the page opens, so that the first answer does not wait for it. */
const CACHE_AFTER_MS = 2000;

function register(): void {
  const takeOver = registerSW({
    onNeedRefresh() {
      // The old version's files go when the new one takes over, whichever tab asks for that.
      navigator.serviceWorker.addEventListener('controllerchange', () => saveNow().then(() => location.reload()));
      useUpdate.setState({ install: () => saveNow().then(() => takeOver()) });
    },
  });
}

export function workOffline(): void {
  setTimeout(register, CACHE_AFTER_MS);
}
