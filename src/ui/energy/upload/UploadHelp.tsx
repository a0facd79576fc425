import type { ReactElement } from 'react';
import { FileButton } from '../../controls/FileDrop';
import { Refusal } from '../../controls/SourcePicker';
import { TableCorrections } from '../../controls/TableCorrections';
import { type LoadedScenario, source, upload, useRefused, useReview, useTaken, withMore } from '../state/source';
import { useSettings } from '../state/work';
import { ColumnChooser } from './ColumnChooser';
import { HoursReview } from './HoursReview';

/** Why an upload was refused, and the ways to mend it or to read it otherwise. */
export function UploadHelp({ loaded }: { loaded?: LoadedScenario }): ReactElement | null {
  const { files, overrides } = useRefused();
  const editing = useSettings().tab === 'scenario' && loaded && files.length === 0;
  const add = (more: File[]): void => void upload(withMore(files, more), overrides);
  const { review } = useReview();
  const taken = useTaken();
  const failed = source.useStore((state) => Boolean(state.failure));
  if (review) return <HoursReview key={review.id} review={review} />;
  if (!failed && taken.upload && taken.tables === loaded?.data.tables) {
    const last = taken.upload;
    return <ColumnChooser {...last} onlyIfNeeded onRead={(chosen) => upload(last.files, chosen)} />;
  }
  if (editing) return null;
  return (
    <Refusal source={source}>
      {files.length > 0 && (
        <>
          <FileButton multiple onFiles={add}>
            Add the tables that go with it
          </FileButton>
          <ColumnChooser files={files} overrides={overrides} onRead={(chosen) => upload(files, chosen)} />
          <details className="corrections-fold">
            <summary>Reading options</summary>
            <div className="corrections">
              <TableCorrections value={overrides} onChange={(change) => upload(files, { ...overrides, ...change })} />
            </div>
          </details>
        </>
      )}
    </Refusal>
  );
}
