import type { ReactElement } from 'react';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { NumberField } from '../../../controls/NumberField';
import { count } from '../../../format';
import { useJob } from '../../../state/job';
import type { Case } from '../../state/case';
import { effortOf, setEffort } from '../../state/effort';
import { studyJob } from '../../state/jobs';
import { useSettings } from '../../state/work';
import { GroupingControls, useGrouping } from '../GroupingControls';
import { StudyViews } from './StudyViews';

export function StudyTab({ input: { loaded, costBasis, limits } }: { input: Case }): ReactElement {
  const { studyStep } = effortOf(loaded.value.scenario, useSettings());
  const { shown, stale } = useJob(studyJob, { loaded, costBasis, limits, step: studyStep });
  const grouping = useGrouping(loaded.value.scenario);
  return (
    <>
      <p className="lead">
        The best plan at each level of protection.
        <span className="no-report"> Click a chart to open the plan there.</span>
      </p>
      <GroupingControls scenario={loaded.value.scenario}>
        <NumberField
          label="Step in Γ"
          unit="points"
          whole
          min={1}
          max={50}
          value={studyStep}
          onChange={(value) => setEffort(loaded.value.scenario, { studyStep: value })}
        />
      </GroupingControls>
      <JobStatus job={studyJob} words="Solving">
        {shown && `${count(shown.result.length, 'value')} of Γ solved.`}
      </JobStatus>
      {shown && (
        <Results stale={stale}>
          <StudyViews input={shown.input} outcomes={shown.result} grouping={grouping} />
        </Results>
      )}
    </>
  );
}
