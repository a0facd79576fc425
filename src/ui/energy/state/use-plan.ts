import { useState } from 'react';
import { isPlan, type Outcome, type Plan } from '../../../energy/plan';
import { keyOf, type Shown, useJob } from '../../state/job';
import { atGamma, type Case } from './case';
import { nominalJob, planJob, previewJob } from './jobs';

interface PlanView {
  shown?: Shown<Case, Outcome>;
  /** Whether `shown` answers older settings. */
  stale: boolean;
  /** Whether the search has ended, by itself or by Stop, with `shown` as its best. */
  final: boolean;
  /** The plan at Γ = 0, sought once the current one is final. */
  nominal?: Plan;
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

  const atZero = atGamma(input, 0);
  const nominal = useJob(nominalJob, final && shown && isPlan(shown.result) ? atZero : undefined).shown;
  const known = nominal?.key === keyOf(atZero) && isPlan(nominal.result) ? nominal.result : undefined;
  return { shown, stale: Boolean(shown && shown.key !== key), final, nominal: known };
}
