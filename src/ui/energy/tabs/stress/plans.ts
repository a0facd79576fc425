import { COLOUR } from '../../../charts/palette';
import { type Case, describeProtection } from '../../state/case';
import { work } from '../../state/work';

export interface PlanLook {
  label: string;
  colour: string;
}

/** The nominal plan, then the current one. */
export function planLooks(input: Case): PlanLook[] {
  const protection = describeProtection(input, work.get().settings.gamma);
  return [
    { label: 'Nominal plan, Γ = 0', colour: COLOUR.benchmark },
    { label: protection.startsWith('Γ') ? `Current plan, ${protection}` : 'Current plan', colour: COLOUR.current },
  ];
}
