import { type ReactElement, useState } from 'react';
import { ALL_TABLE_NAMES, type AnyTableName } from '../../../../energy/schema/tables';
import { optionsOf, Segmented } from '../../../controls/choices';
import { Refusal } from '../../../controls/SourcePicker';
import { useDraft } from '../../state/draft';
import {
  applyDraft,
  discardDraft,
  downloadScenario,
  type LoadedScenario,
  source,
  useRefused,
} from '../../state/source';
import { Grid, TABLE_TITLES } from './Grid';

/** Edits any cell. It opens on the first table whose edits wait to be applied. */
export function TableEditor({ loaded }: { loaded: LoadedScenario }): ReactElement {
  const draft = useDraft(loaded.source);
  const [chosen, setName] = useState<AnyTableName>(ALL_TABLE_NAMES.find((table) => draft?.[table]) ?? 'years');
  const options = optionsOf(TABLE_TITLES).filter(([table]) => table !== 'hours' || loaded.data.tables.hours);
  const name = options.some(([table]) => table === chosen) ? chosen : 'years';
  const fromUpload = useRefused((state) => state.files.length > 0);
  return (
    <div className="stack no-report">
      <div className="toolbar">
        <Segmented label="Table to edit" value={name} options={options} onChange={setName} />
        <div className="actions">
          <button
            type="button"
            className="primary"
            disabled={!draft}
            onClick={() => draft && applyDraft(loaded, draft)}
          >
            Apply changes
          </button>
          <button type="button" disabled={!draft} onClick={() => discardDraft(loaded)}>
            Discard
          </button>
          <button
            type="button"
            disabled={Boolean(draft)}
            onClick={() => downloadScenario('scenario', loaded.data.tables)}
          >
            Download scenario
          </button>
        </div>
      </div>
      {!fromUpload && <Refusal source={source} />}
      <Grid key={name} loaded={loaded} name={name} />
    </div>
  );
}
