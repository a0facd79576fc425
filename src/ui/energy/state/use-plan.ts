import { useState } from 'react';
import { isPlan, type Outcome, type Plan } from '../../../energy/plan';
import { keyOf, type Shown, useJob } from '../../state/job';
import { atGamma, type Case } from './case';
import { nominalJob, planJob, previewJob } from './jobs';

/** The plan at Γ = 0, or why it is not known. */
export type Nominal = Plan | 'sought' | 'not found';

interface PlanView {
  shown?: Shown<Case, Outcome>;
  /** Whether `shown` answers older settings. */
  stale: boolean;
  /** Whether the search has ended, by itself or by Stop, with `shown` as its best. */
  final: boolean;
  nominal?: Nominal;
}

type Answer = Shown<Case, Outcome> | undefined;

/** The last answers of the two jobs, and the one that came later. */
interface Seen {
  plan: Answer;
  previewed: Answer;
  newest: Answer;
}

/** While a slider is moving every answer is late; the newest of them is the one to show. */
function newestOf(seen: Seen, plan: Answer, previewed: Answer): Answer {
  if (plan !== seen.plan) return plan;
  const comesAfterItsPlan = previewed?.key === seen.newest?.key;
  if (!previewed || comesAfterItsPlan) return seen.newest;
  return previewed;
}

/** The plan at Γ = 0 is sought only once the current one is final, so that it does not slow that search. */
function useNominal(input: Case, isWanted: boolean): Nominal | undefined {
  const atZero = atGamma(input, 0);
  const key = keyOf(atZero);
  const { shown } = useJob(nominalJob, isWanted ? atZero : undefined);
  const failed = nominalJob.useStore((state) => state.key === key && state.phase === 'failed');
  if (shown?.key === key) return isPlan(shown.result) ? shown.result : 'not found';
  if (!isWanted) return undefined;
  return failed ? 'not found' : 'sought';
}

/** The best that is known for `input`: a whole-unit plan, else a preview, else the last answer to other settings. */
export function usePlan(input: Case): PlanView {
  const key = keyOf(input);
  const plan = useJob(planJob, input).shown;
  const preview = useJob(previewJob, input).shown;
  const ended = planJob.useStore((state) => state.key === key && state.phase !== 'running');
  const previewed = preview?.result && (preview as Shown<Case, Plan>);

  const [seen, setSeen] = useState<Seen>({ plan, previewed, newest: plan ?? previewed });
  if (seen.plan !== plan || seen.previewed !== previewed)
    setSeen({ plan, previewed, newest: newestOf(seen, plan, previewed) });
  const shown = [plan, previewed].find((answer) => answer?.key === key) ?? seen.newest;
  const final = ended && shown?.key === key;

  const nominal = useNominal(input, Boolean(final && shown && isPlan(shown.result)));
  return { shown, stale: Boolean(shown && shown.key !== key), final, nominal };
}
