import type { ReactElement, ReactNode } from 'react';
import { useMemo } from 'react';
import type { Grouping } from '../../../energy/report';
import type { Scenario } from '../../../energy/scenario';
import { optionsOf, Segmented, Select } from '../../controls/choices';
import { groupingOf } from '../state/case';
import { useSettings, work } from '../state/work';

const GROUPINGS = { family: 'Family', age: 'Old and new', technology: 'Technology' };

export function useGrouping(scenario: Scenario): Grouping {
  const { grouping, family } = useSettings();
  return useMemo(() => groupingOf(scenario, { grouping, family }), [scenario, grouping, family]);
}

export function GroupingControls({ scenario, children }: { scenario: Scenario; children?: ReactNode }): ReactElement {
  const grouping = useGrouping(scenario);
  return (
    <div className="toolbar no-report">
      <Segmented
        label="Group by"
        value={grouping.by}
        options={optionsOf(GROUPINGS)}
        onChange={(by) => work.change({ grouping: by })}
      />
      {grouping.by === 'technology' && (
        <Select
          label="Of the family"
          value={grouping.family ?? ''}
          options={[['', 'All families'], ...scenario.families.map(({ name }) => [name, name] as const)]}
          onChange={(family) => work.change({ family: family || undefined })}
        />
      )}
      {children}
    </div>
  );
}
