import type { ReactElement } from 'react';
import { create } from 'zustand';
import { InputError } from '../../tables/input';
import { FileButton } from '../controls/FileDrop';
import { download } from '../download';
import { currentProject, openProject, readProjectFile, writeProjectFile } from './project';

/** The longest text that browsers can hold is a little over this. */
const MOST_BYTES = 500_000_000;

export const useProjectFailure = create<{ error?: unknown }>(() => ({}));

async function reporting(action: () => Promise<void> | void): Promise<void> {
  try {
    await action();
    useProjectFailure.setState({ error: undefined });
  } catch (error) {
    useProjectFailure.setState({ error });
  }
}

export const saveProject = (): Promise<void> =>
  reporting(() => download('project.ballast.json', writeProjectFile(currentProject()), 'application/json'));

const open = ([file]: File[]): Promise<void> =>
  reporting(async () => {
    if (file.size > MOST_BYTES) {
      throw new InputError({
        file: file.name,
        cause: `It is over the limit of ${MOST_BYTES / 1e6} MB.`,
        cure: 'Choose a file made with Save project.',
      });
    }
    openProject(readProjectFile(await file.text(), file.name), { undoable: true });
  });

export function ProjectButtons(): ReactElement {
  return (
    <>
      <FileButton onFiles={open}>Open project</FileButton>
      <button type="button" onClick={saveProject}>
        Save project
      </button>
    </>
  );
}
