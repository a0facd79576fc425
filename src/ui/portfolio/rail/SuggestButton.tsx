import { type ReactElement, useEffect, useState } from 'react';
import type { Suggestion } from '../../../portfolio/study/suggest';
import { JobStatus } from '../../controls/JobStatus';
import { keyOf, useJob } from '../../state/job';
import { suggestInputOf, suggestJob } from '../state/risk-jobs';
import type { LoadedData } from '../state/source';
import { useSettings, work } from '../state/work';
import { epsilonLabel, isMadeUp } from '../words';

/** The suggestion for the present data and settings, if it has been worked out. */
export function useSuggestion(loaded: LoadedData): Suggestion | undefined {
  const key = keyOf(suggestInputOf(loaded, useSettings()));
  return suggestJob.useStore(({ shown }) => (shown?.key === key ? shown.result : undefined));
}

function describe(loaded: LoadedData, suggestion?: Suggestion): string {
  if (!loaded.value.history) return 'A suggestion needs a history of prices or returns.';
  if (!suggestion) return 'Looks for a low held-out volatility, not a high return.';
  if (suggestion.status === 'unmeasured') return suggestion.reason;
  return `▲ marks the suggested ${epsilonLabel(suggestion.epsilon)}${isMadeUp(loaded) ? ', from made-up prices' : ''}. It aims at low risk, not high return.`;
}

/** Sets ε to the suggestion, unless a setting is changed while that is worked out. */
export function SuggestButton({ loaded }: { loaded: LoadedData }): ReactElement {
  const settings = useSettings();
  const input = suggestInputOf(loaded, settings);
  const suggestion = useSuggestion(loaded);
  const situation = `${keyOf(input)} ${settings.epsilon}`;
  const [askedIn, setAskedIn] = useState<string>();
  const waiting = askedIn === situation;
  if (askedIn !== undefined && !waiting) setAskedIn(undefined);
  useJob(suggestJob, waiting && !suggestion ? input : undefined);
  useEffect(() => {
    if (!waiting || !suggestion) return;
    setAskedIn(undefined);
    if (suggestion.status === 'suggested') work.change({ epsilon: suggestion.epsilon });
  }, [waiting, suggestion]);

  function ask(): void {
    setAskedIn(situation);
    const { key, phase } = suggestJob.useStore.getState();
    const wasHalted = key === keyOf(input) && (phase === 'stopped' || phase === 'failed');
    if (wasHalted) suggestJob.retry();
  }

  return (
    <div className="suggest">
      <button type="button" disabled={!loaded.value.history} onClick={ask}>
        Suggest ε
      </button>
      {waiting ? (
        <JobStatus job={suggestJob} words="Trying" outOfDate={false} />
      ) : (
        <p className="hint">{describe(loaded, suggestion)}</p>
      )}
    </div>
  );
}
