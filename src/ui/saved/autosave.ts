import { create } from 'zustand';
import {
  checkProject,
  currentProject,
  hasSameData,
  isFromNewerVersion,
  openProject,
  type Project,
  subscribeToWork,
  unknownPartsOf,
  writeOnChange,
} from './project';
import { discardSetAside, readStored, type Stored, setAside, writeStored } from './storage';

/** Why stored work must be neither opened nor written over. */
type Foreign = 'newer' | 'unknown';

interface SavingState {
  /** Why this tab's work is not being kept. */
  trouble?: 'unavailable' | 'full' | 'conflict' | Foreign;
  /** Stored work that could not be read. */
  damaged: unknown[];
}

export const useSaving = create<SavingState>(() => ({ damaged: [] }));

const OPEN_WITHIN_MS = 4000;

/** Matches no stored revision, so nothing is written over work that has not been read. */
const UNREAD = Symbol('unread');

let seen: unknown = UNREAD;
let written: Project | undefined;
let unsaved = false;
let saving = Promise.resolve();

function foreignIn({ project, unknownKeys }: Stored): Foreign | undefined {
  if (isFromNewerVersion(project)) return 'newer';
  return unknownKeys.length > 0 || unknownPartsOf(project).length > 0 ? 'unknown' : undefined;
}

async function adopt(stored: Stored, undoable: boolean): Promise<void> {
  const foreign = foreignIn(stored);
  useSaving.setState({ trouble: foreign, damaged: stored.setAside });
  if (foreign || !stored.project) return;
  seen = stored.revision;
  try {
    written = checkProject(stored.project, 'Saved work');
    openProject(written, { undoable });
  } catch {
    const damaged = [...stored.setAside, stored.project];
    useSaving.setState({ damaged });
    // Until the damaged entry is safely aside, nothing may be written over it.
    seen = UNREAD;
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
  if (!unsaved || trouble === 'conflict' || trouble === 'newer' || trouble === 'unknown') return;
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
    if (unsaved && !hasSameData(currentProject(), written)) event.preventDefault();
    void saveNow();
  });
}

/** Ends a conflict with another tab. Taking its work can be undone. */
export async function resolveConflict(keep: 'this' | 'other'): Promise<void> {
  try {
    const stored = await readStored();
    if (keep === 'other' || foreignIn(stored)) return await adopt(stored, true);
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
