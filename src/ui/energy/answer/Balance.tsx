import type { ReactElement } from 'react';
import type { Balance } from '../../../energy/report';
import { FLAT_OUT_WORDS, shortageWords, shortestYear } from '../../../energy/report/hours';
import { ExplainedSwitch, optionsOf } from '../../controls/choices';
import { Callout, ErrorCallout } from '../../controls/messages';
import { useJob } from '../../state/job';
import { BALANCE_NAMES, type BalancedScenario, hoursOf, type SolvedCase } from '../state/case';
import { useSettings, work } from '../state/work';
import { balanceIn, figuresJob, hoursInput } from '../tabs/hours/jobs';

const BALANCE_LINES: Record<Balance, string> = {
  hour: 'The plan must serve every hour of every year, or pay the price of lost load.',
  year: "The plan need only match each year's total. It sees no night, and no use for storage.",
};

export function BalanceSwitch({ loaded }: { loaded: BalancedScenario }): ReactElement | null {
  const { balance = 'hour' } = useSettings();
  if (!hoursOf(loaded)) return null;
  return (
    <ExplainedSwitch
      label="Balance"
      value={balance}
      options={optionsOf(BALANCE_NAMES)}
      onChange={(value) => work.change({ balance: value })}
      lines={BALANCE_LINES}
    />
  );
}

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
  return (
    <Callout tone={worst ? 'warning' : 'info'} title={`Run against the hours, this plan ${words}.`}>
      {FLAT_OUT_WORDS} {show}
    </Callout>
  );
}
