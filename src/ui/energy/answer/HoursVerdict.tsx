import type { ReactElement } from 'react';
import { FLAT_OUT_WORDS, shortageWords, shortestYear } from '../../../energy/report/hours';
import { Callout, ErrorCallout } from '../../controls/messages';
import { useJob } from '../../state/job';
import { hoursOf, type SolvedCase } from '../state/case';
import { work } from '../state/work';
import { balanceIn, figuresJob, hoursInput } from '../tabs/hours/jobs';

/** How many hours the plan misses, and in which year most. */
export function HoursVerdict({ solved }: { solved: SolvedCase }): ReactElement | null {
  const input = hoursInput(solved);
  const { shown, stale } = useJob(figuresJob, input);
  const { phase, error } = figuresJob.useStore();
  if (!hoursOf(solved.input.loaded)) return null;
  if (input && phase === 'failed') return <ErrorCallout error={error} title="The hours could not be counted." />;
  if (!input || !shown || stale) {
    return (
      <div aria-busy={Boolean(input)}>
        <Callout>{input ? 'Counting the hours…' : 'The hours are counted once the plan has whole units.'}</Callout>
      </div>
    );
  }
  const worst = shortestYear(shown.result);
  const words = shortageWords(shown.result);
  const show = worst && (
    <button
      type="button"
      className="link no-report"
      onClick={() => work.change({ tab: 'hours', hoursYear: worst.year, week: undefined, heat: 'shortage' })}
    >
      Show those hours
    </button>
  );
  if (balanceIn(input) === 'hour') {
    return (
      <Callout>
        This plan {words}.{worst && ' Its cost includes that lost load.'} {show}
      </Callout>
    );
  }
  const cure = (
    <button type="button" onClick={() => work.change({ balance: 'hour' })}>
      Plan by the hour
    </button>
  );
  return (
    <Callout tone={worst ? 'warning' : 'info'} title={`Run against the hours, this plan ${words}.`} actions={cure}>
      {FLAT_OUT_WORDS} {show}
    </Callout>
  );
}
