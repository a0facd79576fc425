import type { ReactElement, ReactNode } from 'react';
import type { Job, Progress } from '../state/job';
import { useLasting } from '../state/settled';
import { ErrorCallout } from './messages';

export function Busy({ share, words, onStop }: Progress & { onStop?: () => void }): ReactElement {
  return (
    <div className="busy">
      <progress value={share} aria-label={words} />
      <span>{words}</span>
      {onStop && (
        <button type="button" onClick={onStop}>
          Stop
        </button>
      )}
    </div>
  );
}

interface Props<Input, Result> {
  job: Job<Input, Result>;
  /** What the job does, such as "Solving". */
  words: string;
  /** For a view that shows more than this job's own result. */
  outOfDate?: boolean;
  /** Shown when there is nothing else to say. */
  children?: ReactNode;
}

/** Progress and Stop while a job runs, and the way on when it was stopped or failed. It keeps its height when idle. */
export function JobStatus<Input, Result>({
  job,
  words,
  outOfDate: stale,
  children,
}: Props<Input, Result>): ReactElement {
  const { phase, progress, error, shown, key } = job.useStore();
  const outOfDate = (stale ?? (shown && shown.key !== key)) ? ' The result shown is out of date.' : '';
  const running = phase === 'running';
  const slow = useLasting(running);
  const again = (
    <button type="button" onClick={job.retry}>
      Run again
    </button>
  );
  if (phase === 'failed') return <ErrorCallout error={error} title={`${words} failed.${outOfDate}`} actions={again} />;
  return (
    <div className="status no-report" aria-busy={running}>
      {slow && <Busy share={progress?.share} words={`${progress?.words ?? words}…${outOfDate}`} onStop={job.stop} />}
      {phase === 'stopped' && (
        <>
          <span role="status">Stopped.{outOfDate}</span>
          {again}
        </>
      )}
      {phase !== 'stopped' && !slow && children}
    </div>
  );
}
