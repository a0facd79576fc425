import * as energy from '../energy/state/work';
import * as portfolio from '../portfolio/state/work';
import type { WorkStore } from '../state/work';
import { openWorkspace, useOpenWorkspace, type WorkspaceName } from '../workspaces';
import { type Linked, readLink, writeLink } from './link';
import { writeOnChange } from './project';

function linkOf<Data, Settings>({
  work,
  LINKED,
}: {
  work: WorkStore<Data, Settings>;
  LINKED: Linked<Settings>;
}): { write: () => string; read: (query: string) => void } {
  function read(query: string): void {
    if (!query) return;
    const isUntouched = work.get() === work.useStore.getInitialState().work;
    const open = isUntouched ? { ...work.get(), source: LINKED.impliedExample } : work.get();
    work.useStore.setState({ work: readLink(query, open, LINKED) });
  }
  return { write: () => writeLink(work.get(), LINKED), read };
}

const LINKS = { portfolio: linkOf(portfolio), energy: linkOf(energy) };

function readAddress(): void {
  const [name, query = ''] = location.hash.slice(1).split('?');
  if (!Object.hasOwn(LINKS, name)) return;
  LINKS[name as WorkspaceName].read(query);
  openWorkspace(name as WorkspaceName);
}

function writeAddress(): void {
  const name = useOpenWorkspace.getState();
  const hash = `#${name}?${LINKS[name].write()}`;
  if (hash !== location.hash) history.replaceState(null, '', hash);
}

/** Keeps the address and the view in step. All of it follows the #, which a browser sends to no server. */
export function followAddress(): void {
  readAddress();
  writeAddress();
  window.addEventListener('hashchange', readAddress);
  // On a reload the address overrules the saved work, so it may lag only while a slider is still moving.
  for (const gestureEnd of ['click', 'keyup', 'blur']) window.addEventListener(gestureEnd, writeAddress);
  useOpenWorkspace.subscribe(writeAddress);
  writeOnChange(writeAddress);
}
