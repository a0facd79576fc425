import type { ReactElement } from 'react';
import type { Plan } from '../../../energy/plan';
import { noticesOf } from '../../../energy/report';
import type { Scenario } from '../../../energy/scenario';
import { Callout, ShortList } from '../../controls/messages';

export function PlanWarnings({ scenario, plans }: { scenario: Scenario; plans: Plan[] }): ReactElement | null {
  const texts = noticesOf(scenario, plans).map(({ text }) => text);
  if (texts.length === 0) return null;
  return <Callout tone="warning">{texts.length === 1 ? texts[0] : <ShortList items={texts} first={3} />}</Callout>;
}
