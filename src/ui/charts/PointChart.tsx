import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { CurveChart, type CurveChartProps } from './CurveChart';
import type { Trace } from './points';

export interface PointGroup extends Omit<Trace, 'mark' | 'radius'> {
  mark?: 'dot' | 'diamond';
}

/** More points than this are drawn smaller. */
const CROWD = 150;

/** Groups of points, all of one size. */
export function PointChart({
  groups,
  ...chart
}: Omit<CurveChartProps, 'traces'> & { groups: PointGroup[] }): ReactElement {
  const radius = sum(groups, ({ points }) => points.length) > CROWD ? 3.3 : 4.5;
  return (
    <CurveChart {...chart} regroups traces={groups.map(({ mark = 'dot', ...group }) => ({ ...group, mark, radius }))} />
  );
}
