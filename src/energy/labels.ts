import type { SolveProgress } from './plan';
import { RULES, type RuleName } from './schema/rules';

/** A rule's label with its family or technology, such as "Minimum share (Wind)". */
export function ruleLabel({ rule, subject }: { rule: RuleName; subject?: string }): string {
  return subject === undefined ? RULES[rule].label : `${RULES[rule].label} (${subject})`;
}

export const STAGE_LABELS: Record<SolveProgress['stage'], string> = {
  relaxing: 'Solving with fractions of units',
  dispatching: 'Running every hour of every year',
  bounding: 'Proving a lower bound',
  rounding: 'Rounding to whole units',
  searching: 'Searching for a better plan',
  diagnosing: 'Finding out why there is no plan',
};
