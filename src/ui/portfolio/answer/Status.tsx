import type { ReactElement } from 'react';
import { BLOCKS } from '../../../portfolio/study/periods';
import { JobStatus } from '../../controls/JobStatus';
import { count } from '../../format';
import { useHeldOut } from '../state/held-out';
import { allocationJob, type Solved } from '../state/jobs';
import { heldOutJob } from '../state/risk-jobs';
import type { LoadedData } from '../state/source';
import { describeSize } from '../words';

/** One line on what the answer rests on, or on the work that it still waits for. */
export function Status({ loaded, solved }: { loaded: LoadedData; solved?: Solved }): ReactElement {
  const { measured, stale } = useHeldOut(solved);
  const data = `${loaded.data.label}: ${describeSize(loaded.value)}`;
  const heldOut =
    measured && `Risk from ${count(measured.risk.returns.length, 'held-out return')}, in ${BLOCKS} blocks.`;
  return (
    <JobStatus job={allocationJob} words="Solving">
      {solved?.input.loaded.value.history ? (
        <JobStatus job={heldOutJob} words="Measuring held-out risk" outOfDate={stale}>
          {data} {heldOut}
        </JobStatus>
      ) : (
        data
      )}
    </JobStatus>
  );
}
