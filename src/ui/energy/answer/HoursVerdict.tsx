import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { FLAT_OUT_WORDS, shortageWords, shortestYear } from '../../../energy/report/hours';
import type { Hours } from '../../../energy/scenario';
import { Callout, ErrorCallout } from '../../controls/messages';
import { fewDigits, shortNumber } from '../../format';
import { useJob } from '../../state/job';
import { hoursOf, type SolvedCase } from '../state/case';
import { work } from '../state/work';
import { balanceIn, figuresJob, hoursInput } from '../tabs/hours/jobs';

export const HOURS_AWAITED = 'The hours are counted once the plan has whole units.';

/** A short or coarse table is weaker evidence than the count of hours suggests. */
function tableCaveat({ times, stepHours }: Hours): string | undefined {
  const days = (times.length * stepHours) / 24;
  if (days >= 365 && stepHours <= 1) return undefined;
  return `Each year is judged by one ${shortNumber(days)}-day table of ${shortNumber(stepHours)}-hour steps.`;
}

/** How many hours the plan misses, and in which year most. */
export function HoursVerdict({ solved }: { solved: SolvedCase }): ReactElement | null {
  const input = hoursInput(solved);
  const { shown, stale } = useJob(figuresJob, input);
  const { phase, error } = figuresJob.useStore();
  const hours = hoursOf(solved.input.loaded);
  if (!hours) return null;
  if (input && phase === 'failed') return <ErrorCallout error={error} title="The hours could not be counted." />;
  if (!input || !shown || stale) {
    return (
      <div aria-busy={Boolean(input)}>
        <Callout>{input ? 'Counting the hours…' : HOURS_AWAITED}</Callout>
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
    const lostMwh = sum(shown.result, ({ unservedMwh }) => unservedMwh);
    return (
      <Callout>
        This plan {words}.{worst && ` Its cost includes that lost load, ${fewDigits(lostMwh)} MWh in all.`}{' '}
        {tableCaveat(hours)} {show}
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
      {FLAT_OUT_WORDS} {tableCaveat(hours)} {show}
    </Callout>
  );
}
