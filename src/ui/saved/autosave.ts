import { create } from 'zustand';
import {
  checkProject,
  currentProject,
  isFromNewerVersion,
  openProject,
  type Project,
  subscribeToWork,
  writeOnChange,
} from './project';
import { discardSetAside, readStored, type Stored, setAside, writeStored } from './storage';

interface SavingState {
  /** Why this tab's work is not being kept. */
  trouble?: 'unavailable' | 'full' | 'conflict' | 'newer';
  /** Stored work that could not be read. */
  damaged: unknown[];
}

export const useSaving = create<SavingState>(() => ({ damaged: [] }));

const OPEN_WITHIN_MS = 4000;

let seen: unknown;
let written: Project | undefined;
let unsaved = false;
let saving = Promise.resolve();

async function adopt(stored: Stored, undoable: boolean): Promise<void> {
  useSaving.setState({ trouble: undefined, damaged: stored.setAside });
  seen = stored.revision;
  if (!stored.project) return;
  if (isFromNewerVersion(stored.project)) {
    useSaving.setState({ trouble: 'newer' });
    return;
  }
  try {
    written = checkProject(stored.project, 'Saved work');
    openProject(written, { undoable });
  } catch {
    const damaged = [...stored.setAside, stored.project];
    useSaving.setState({ damaged });
    // Until the damaged entry is safely aside, nothing may be written over it.
    seen = Symbol('unread');
    await setAside(damaged);
  }
}

/** Never fails and never waits long, so that the page opens whatever state the storage is in. */
export async function restoreWork(): Promise<void> {
  const late = new Promise<never>((_, reject) => setTimeout(reject, OPEN_WITHIN_MS));
  try {
    await Promise.race([adopt(await Promise.race([late, readStored()]), false), late]);
  } catch {
    useSaving.setState({ trouble: 'unavailable' });
  }
}

async function write(): Promise<void> {
  const { trouble } = useSaving.getState();
  if (!unsaved || trouble === 'conflict' || trouble === 'newer') return;
  const project = currentProject();
  try {
    const revision = await writeStored(project, seen, written);
    useSaving.setState({ trouble: revision ? undefined : 'conflict' });
    if (!revision) return;
    [seen, written] = [revision, project];
    const now = currentProject();
    unsaved = now.portfolio !== project.portfolio || now.energy !== project.energy;
  } catch (error) {
    useSaving.setState({
      trouble: (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'unavailable',
    });
  }
}

export function saveNow(): Promise<void> {
  saving = saving.then(write);
  return saving;
}

export function startSaving(): void {
  subscribeToWork(() => {
    unsaved = true;
  });
  writeOnChange(saveNow);
  document.addEventListener('visibilitychange', saveNow);
  window.addEventListener('beforeunload', (event) => {
    const now = currentProject();
    const changed = (name: keyof Project): boolean =>
      now[name].own !== written?.[name].own || now[name].edited !== written?.[name].edited;
    if (unsaved && (changed('portfolio') || changed('energy'))) event.preventDefault();
    void saveNow();
  });
}

/** Ends a conflict with another tab. Taking its work can be undone. */
export async function resolveConflict(keep: 'this' | 'other'): Promise<void> {
  try {
    const stored = await readStored();
    if (keep === 'other' || isFromNewerVersion(stored.project)) return await adopt(stored, true);
    [seen, written] = [stored.revision, undefined];
    useSaving.setState({ trouble: undefined });
    await saveNow();
  } catch {
    useSaving.setState({ trouble: 'unavailable' });
  }
}

export function discardDamaged(): void {
  useSaving.setState({ damaged: [] });
  discardSetAside().catch(() => useSaving.setState({ trouble: 'unavailable' }));
}
