import type { ReactElement } from 'react';
import { ALL_TABLE_NAMES } from '../../../../energy/schema/tables';
import { Callout } from '../../../controls/messages';
import { list } from '../../../format';
import { useDraft } from '../../state/draft';
import type { LoadedScenario } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { TABLE_TITLES } from './Grid';

/** Says, away from the editor, that the plan leaves out what was typed there. */
export function UnappliedEdits({ loaded }: { loaded: LoadedScenario }): ReactElement | null {
  const draft = useDraft(loaded.source);
  const { tab } = useSettings();
  if (!draft || tab === 'scenario') return null;
  const titles = ALL_TABLE_NAMES.filter((name) => draft[name]).map((name) => `“${TABLE_TITLES[name]}”`);
  const show = (
    <button type="button" onClick={() => work.change({ tab: 'scenario' })}>
      Show the edits
    </button>
  );
  return (
    <Callout tone="warning" actions={show}>
      Your edits to {list(titles)} are not applied yet, so these results leave them out.
    </Callout>
  );
}
