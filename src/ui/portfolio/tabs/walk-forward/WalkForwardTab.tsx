import type { ReactElement } from 'react';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { NumberField } from '../../../controls/NumberField';
import { count } from '../../../format';
import { keyOf, useJob } from '../../../state/job';
import { MadeUpOffer } from '../../MadeUpOffer';
import {
  allocationInputOf,
  type SuggestionTestInput,
  suggestionTestJob,
  sweptChoices,
  type WalkForwardInput,
  walkForwardJob,
} from '../../state/jobs';
import type { LoadedData } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { WalkForwardViews } from './WalkForwardViews';

function suggestionInputOf({ epsilon: _, ...input }: WalkForwardInput): SuggestionTestInput {
  return { ...input, choices: sweptChoices(input.choices) };
}

export function WalkForwardTab({ loaded }: { loaded: LoadedData }): ReactElement {
  const settings = useSettings();
  const { costBps, riskFreeRate } = settings;
  const { periods, periodsPerYear } = loaded.value.fit.estimates;
  // Five years of months or a year of days, at most half of the history; and about a month between trades.
  const window = settings.window ?? Math.max(3, Math.min(Math.max(60, periodsPerYear), Math.ceil(periods / 2)));
  const hold = settings.hold ?? Math.max(1, Math.round(periodsPerYear / 12));
  const input = { ...allocationInputOf(loaded, settings), window, hold, costBps, riskFreeRate };
  const { shown, stale } = useJob(walkForwardJob, loaded.value.history && input);
  // The slowest line waits for the others, and is drawn only beside those of the same settings.
  const suggestionInput = shown && suggestionInputOf(shown.input);
  const { shown: suggestion } = useJob(suggestionTestJob, stale || !loaded.value.history ? undefined : suggestionInput);
  const suggested = suggestionInput && suggestion?.key === keyOf(suggestionInput) ? suggestion.result : undefined;
  if (!loaded.value.history) return <MadeUpOffer loaded={loaded} title="The walk-forward test needs a history." />;
  return (
    <>
      <p className="lead">
        At each trade the model is fitted on earlier returns only, then held through the periods that follow.
      </p>
      <div className="toolbar no-report">
        <NumberField
          label="Window"
          unit="periods"
          whole
          min={3}
          max={100_000}
          value={window}
          onChange={(value) => work.change({ window: value })}
          onClear={() => work.change({ window: undefined })}
        />
        <NumberField
          label="Holding time"
          unit="periods"
          whole
          min={1}
          max={100_000}
          value={hold}
          onChange={(value) => work.change({ hold: value })}
          onClear={() => work.change({ hold: undefined })}
        />
        <NumberField
          label="Trading cost"
          unit="basis points"
          min={0}
          max={1000}
          value={costBps}
          onChange={(value) => work.change({ costBps: value })}
        />
        <NumberField
          label="Risk-free rate, a year"
          unit="%"
          placeholder={loaded.value.history.factors?.riskFree ? 'from factors' : '0'}
          min={-0.1}
          max={1}
          value={riskFreeRate}
          onChange={(value) => work.change({ riskFreeRate: value })}
          onClear={() => work.change({ riskFreeRate: undefined })}
        />
      </div>
      <JobStatus job={walkForwardJob} words="Testing">
        {shown &&
          `${count(shown.result.dates.length, 'period')} tested, ${shown.result.dates[0]} to ${shown.result.dates.at(-1)}.`}
      </JobStatus>
      {shown && !suggested && (
        <JobStatus job={suggestionTestJob} words="Suggesting ε in each window" outOfDate={false} />
      )}
      {shown && (
        <Results stale={stale}>
          <WalkForwardViews input={shown.input} result={shown.result} suggested={suggested} />
        </Results>
      )}
    </>
  );
}
