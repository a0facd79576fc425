import { type ReactElement, useEffect, useState } from 'react';
import type { HoursChoices } from '../../../energy/read';
import { InputError } from '../../../tables/input';
import { Card } from '../../charts/Card';
import { FileButton } from '../../controls/FileDrop';
import { ErrorCallout, Notes } from '../../controls/messages';
import { TableCorrections } from '../../controls/TableCorrections';
import { closeReview, type Review, surveyHourly, takeReviewed, upload, withMore } from '../state/source';
import { HoursChart } from '../tabs/scenario/HoursChart';
import { describeHours } from '../tabs/scenario/ScenarioTab';
import { HourlyFileChoices } from './HourlyFileChoices';

/** Files can be dropped anywhere on a long page. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}

/** What hourly files were taken for. Nothing changes until the user has seen it and agreed. */
export function HoursReview({ review }: { review: Review }): ReactElement {
  const { files } = review;
  const [overrides, setOverrides] = useState(review.overrides);
  const [shown, setShown] = useState<Pick<Review, 'overrides' | 'survey'> & { error?: unknown }>(review);
  useEffect(() => {
    if (overrides === review.overrides) return;
    let isCurrent = true;
    const show = (change: Partial<typeof shown>): void => {
      if (isCurrent) setShown((before) => ({ overrides, survey: before.survey, ...change }));
    };
    surveyHourly(files, overrides).then(
      (survey) => show(survey ? { survey } : { error: new Error('Read in this way, no file holds hours.') }),
      (error) => show({ error }),
    );
    return () => {
      isCurrent = false;
    };
  }, [files, overrides, review]);

  const { fileNames, wanted, hours, notes, problems } = shown.survey;
  const error = shown.error ?? (problems.length > 0 ? new InputError(problems) : undefined);
  const isReading = shown.overrides !== overrides;
  const choose = (choices: HoursChoices): void => setOverrides({ ...overrides, hours: choices });
  return (
    <Card title="Check the hours before they are used" subtitle={hours && describeHours(hours)}>
      <div className="stack" aria-busy={isReading}>
        {error !== undefined && (
          <ErrorCallout error={error} title="These hours cannot be used yet. Nothing has changed." />
        )}
        <div className="actions" ref={bringIntoView}>
          <button
            type="button"
            className="primary"
            disabled={isReading || error !== undefined}
            onClick={() => takeReviewed(files, overrides)}
          >
            Use these hours
          </button>
          <FileButton multiple onFiles={(more) => upload(withMore(files, more), overrides)}>
            Add more files
          </FileButton>
          <button type="button" onClick={closeReview}>
            Cancel
          </button>
        </div>
        <Notes notes={notes} />
        {hours && <HoursChart hours={hours} />}
        {fileNames.map((file) => (
          <HourlyFileChoices
            key={file}
            file={file}
            found={shown.survey.files.find((found) => found.file === file)}
            wanted={wanted}
            value={overrides.hours ?? {}}
            onChange={choose}
          />
        ))}
        <details>
          <summary>Reading options</summary>
          <div className="corrections">
            <TableCorrections value={overrides} onChange={(change) => setOverrides({ ...overrides, ...change })} />
          </div>
        </details>
      </div>
    </Card>
  );
}
