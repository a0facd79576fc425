import type { ReactElement } from 'react';
import { Callout, ErrorCallout } from '../controls/messages';
import { download } from '../download';
import { discardDamaged, resolveConflict, useSaving } from './autosave';
import { useUpdate } from './offline';
import { saveProject, useProjectFailure } from './ProjectButtons';
import { toJson } from './project';

const TROUBLES = {
  unavailable: "The browser's storage is blocked or does not answer.",
  full: "The browser's storage is full.",
  conflict: 'Another tab has saved other work since this one opened.',
  newer: 'The browser holds work from a newer Ballast, which is left as it is. Update Ballast to open it.',
  unknown:
    'The browser holds work with parts that this Ballast does not know, so it is left as it is. Update Ballast to open it.',
};

const button = (words: string, onClick: () => void): ReactElement => (
  <button type="button" onClick={onClick}>
    {words}
  </button>
);

/** Everything that stands between the user and their saved work. */
export function Notices(): ReactElement {
  const { trouble, damaged } = useSaving();
  const { error } = useProjectFailure();
  const { install } = useUpdate();
  const ways = (
    <>
      {trouble === 'conflict' && button("Keep this tab's work", () => resolveConflict('this'))}
      {trouble === 'conflict' && button("Load the other tab's", () => resolveConflict('other'))}
      {button('Save a project file', saveProject)}
    </>
  );
  const rescue = (
    <>
      {button('Download it', () =>
        download('damaged.ballast.json', toJson(damaged.length === 1 ? damaged[0] : damaged), 'application/json'),
      )}
      {button('Discard it', discardDamaged)}
    </>
  );
  return (
    <div className="notices" aria-live="polite">
      {trouble && (
        <Callout tone="warning" title="Changes in this tab will not survive a reload." actions={ways}>
          {TROUBLES[trouble]}
        </Callout>
      )}
      {damaged.length > 0 && (
        <Callout tone="warning" title="Saved work was damaged and could not be opened." actions={rescue}>
          It has been set aside, and is kept until you discard it.
        </Callout>
      )}
      {error !== undefined && (
        <ErrorCallout
          error={error}
          title="Your open work is unchanged."
          actions={button('Dismiss', () => useProjectFailure.setState({ error: undefined }))}
        />
      )}
      {install && (
        <Callout actions={button('Reload with the new version', install)}>A new version of Ballast is ready.</Callout>
      )}
    </div>
  );
}
