import type { ReactElement } from 'react';
import { SeriesChart, type SeriesChartProps } from './SeriesChart';
import type { Series } from './series';

export type Flow = Series;

/** A series chart of flows of energy. */
export function FlowChart({ flows, ...chart }: Omit<SeriesChartProps, 'series'> & { flows: Flow[] }): ReactElement {
  return <SeriesChart {...chart} series={flows} />;
}
