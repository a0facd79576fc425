import type { ReactElement } from 'react';
import { planInScenario } from '../../../../energy/report';
import { Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { BASIS_NAMES, balanceWords, describeProtection, type SolvedCase } from '../../state/case';
import { pinnedSchema, useSettings, work } from '../../state/work';
import { GroupingControls } from '../GroupingControls';
import { Comparison } from './Comparison';

export function PinButton({ solved }: { solved?: SolvedCase }): ReactElement {
  function pin({ input, plan }: SolvedCase): void {
    const { data, source, value } = input.loaded;
    const balance = balanceWords(input.loaded);
    const label = `${data.label}${source === 'edited' ? ' (edited)' : ''} at ${describeProtection(input, work.get().settings.gamma)}, ${BASIS_NAMES[plan.costBasis].toLowerCase()}${balance ? `, balanced ${balance}` : ''}`;
    work.change({ pinned: pinnedSchema.parse({ label, ...planInScenario(value.scenario, plan) }), tab: 'compare' });
  }
  return (
    <button type="button" disabled={!solved} onClick={() => solved && pin(solved)}>
      Pin this plan
    </button>
  );
}

export function CompareTab({ solved, stale }: { solved: SolvedCase; stale: boolean }): ReactElement {
  const { pinned } = useSettings();
  if (!pinned)
    return (
      <Callout title="No plan is pinned.">
        Press Pin this plan, then move Γ or edit the scenario. This view shows what is built more, less or earlier, and
        what that costs.
      </Callout>
    );
  return (
    <>
      <p className="lead">
        Pinned: {pinned.label}.{' '}
        <button type="button" className="link no-report" onClick={() => work.change({ pinned: undefined })}>
          Unpin
        </button>
      </p>
      <GroupingControls scenario={solved.input.loaded.value.scenario} />
      <Results stale={stale}>
        <Comparison solved={solved} pinned={pinned} />
      </Results>
    </>
  );
}
