import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { saveNow } from './autosave';

/** Holds the way to switch, once a new version has been fetched. */
export const useUpdate = create<{ install?: () => Promise<void> }>(() => ({}));

/** The rest of the app is cached a moment after the page opens, so that the first answer does not wait for it. */
const CACHE_AFTER_MS = 2000;

export function workOffline(): void {
  setTimeout(() => {
    const update = registerSW({
      onNeedRefresh: () => useUpdate.setState({ install: () => saveNow().then(() => update()) }),
    });
  }, CACHE_AFTER_MS);
}
