import { type Note, warning } from '../../tables/input';
import type { Plan } from '../plan';
import type { Scenario } from '../scenario';
import { planWarnings } from './warnings';

const faultOf = ({ solverFault }: Plan): Note[] =>
  solverFault ? [warning(`The search ended early, and this is the best plan that it had found. ${solverFault}`)] : [];

/** All that must be said beside some plans of one scenario, each thing once. */
export function noticesOf(scenario: Scenario, plans: Plan[]): Note[] {
  const notes = plans.flatMap((plan) => [...faultOf(plan), ...planWarnings(scenario, plan)]);
  return [...new Map(notes.map((note) => [note.text, note])).values()];
}
