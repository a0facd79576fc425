import { strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import { InputError } from '../../tables/input';
import { work as energy, energyWorkSchema } from '../energy/state/work';
import { work as portfolio, portfolioWorkSchema } from '../portfolio/state/work';
import { unknownParts } from './unknown';

const FORMAT = 'ballast-project';

/**
 * Version 2 only adds to version 1, so the defaults in the schemas are the whole migration. A new field needs no new
 * version, since work with unknown parts is left alone. Raise this when a field moves or changes its meaning.
 */
export const VERSION = 2;

const stampSchema = z.object({ format: z.literal(FORMAT), version: z.number().int().positive() });
const projectSchema = z.object({ portfolio: portfolioWorkSchema, energy: energyWorkSchema });

/** The work of both workspaces. */
export type Project = z.infer<typeof projectSchema>;

export const STAMP = { format: FORMAT, version: VERSION };

export const currentProject = (): Project => ({ portfolio: portfolio.get(), energy: energy.get() });

export function subscribeToWork(listener: () => void): void {
  portfolio.useStore.subscribe(listener);
  energy.useStore.subscribe(listener);
}

const REST_MS = 700;

/** What the user has loaded or typed, which no slider could give back. */
const dataOf = ({ portfolio, energy }: Project): unknown[] => [
  portfolio.own,
  portfolio.edited,
  energy.own,
  energy.edited,
  energy.settings.drafts,
];

export function hasSameData(one: Project, other?: Project): boolean {
  const others = other ? dataOf(other) : [];
  return dataOf(one).every((part, index) => part === others[index]);
}

const hasSameSources = (one: Project, other: Project): boolean =>
  one.portfolio.source === other.portfolio.source && one.energy.source === other.energy.source;

/** Calls `write` at once for other data. For settings it waits until they rest, so as not to hold up a slider. */
export function writeOnChange(write: () => unknown): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let now = currentProject();
  subscribeToWork(() => {
    const before = now;
    now = currentProject();
    clearTimeout(timer);
    if (hasSameData(now, before) && hasSameSources(now, before)) timer = setTimeout(write, REST_MS);
    else write();
  });
}

/** Can be undone in each workspace, unless it is the work that the page starts from. */
export function openProject(project: Project, { undoable }: { undoable: boolean }): void {
  if (undoable) {
    portfolio.replace(project.portfolio);
    energy.replace(project.energy);
  } else {
    portfolio.useStore.setState({ work: project.portfolio });
    energy.useStore.setState({ work: project.energy });
  }
}

export const isFromNewerVersion = (stored: unknown): boolean =>
  (stampSchema.safeParse(stored).data?.version ?? 0) > VERSION;

/** The parts of a stamped project that this release would lose if it opened the project and saved it again. */
export function unknownPartsOf(stored: unknown): string[] {
  if (!stampSchema.safeParse(stored).success) return [];
  const { format: _format, version: _version, ...project } = stored as Record<string, unknown>;
  return unknownParts(projectSchema, project);
}

export function checkProject(stored: unknown, file: string): Project {
  const stamp = stampSchema.safeParse(stored).data;
  if (!stamp) {
    throw new InputError({
      file,
      cause: 'It is not a Ballast project, or it was cut short.',
      cure: 'Choose a file made with Save project. For prices or scenario tables, use Choose files.',
    });
  }
  if (stamp.version > VERSION) {
    throw new InputError({
      file,
      cause: `It was saved by a newer Ballast (format ${stamp.version}; this one reads up to ${VERSION}).`,
      cure: 'Update Ballast and open it again.',
    });
  }
  const [unknown] = unknownPartsOf(stored);
  if (unknown) {
    throw new InputError({
      file,
      place: unknown,
      cause: 'This Ballast does not know what that part holds, and would lose it. It may come from a newer one.',
      cure: 'Update Ballast and open it again, or remove that part from a copy.',
    });
  }
  const { data, error } = projectSchema.safeParse(stored);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new InputError({
    file,
    place: path.join('.'),
    cause: `This part is damaged. ${message}.`,
    cure: 'Mend it in a text editor, or open an earlier copy.',
  });
}

/** JSON, with each file's bytes in base 64. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (part instanceof Uint8Array ? btoa(strFromU8(part, true)) : part));

export const writeProjectFile = (project: Project): string => toJson({ ...STAMP, ...project });

export function readProjectFile(text: string, file: string): Project {
  let stored: unknown;
  try {
    stored = JSON.parse(text, (key, part: unknown) =>
      key === 'bytes' && typeof part === 'string' ? strToU8(atob(part), true) : part,
    );
  } catch {
    stored = undefined;
  }
  return checkProject(stored, file);
}
