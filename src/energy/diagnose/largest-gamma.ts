import { protectionAt } from '../protection';
import type { Scenario } from '../scenario';

/** Whether a whole-unit plan was found with demand protected in these years. */
export type HasPlan = (demandYears: boolean[]) => boolean;

/**
 * The largest whole percentage of Γ with a plan, given that 100 has none. Only the demand years bear on that, and a
 * plan that covers more of them covers fewer, so bisection finds it.
 */
export function largestGammaPercent(scenario: Scenario, hasPlan: HasPlan): number | undefined {
  const known = new Map<string, boolean>();
  const works = (percent: number): boolean => {
    const { demandYears } = protectionAt(scenario, percent);
    const answer = known.get(String(demandYears)) ?? hasPlan(demandYears);
    known.set(String(demandYears), answer);
    return answer;
  };
  if (!works(0)) return undefined;
  let [good, bad] = [0, 100];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (works(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
