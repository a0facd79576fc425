import { sort } from 'd3-array';
import type { ReactElement } from 'react';
import type { Axis } from './axes';
import { Figure, type FigureText } from './Figure';
import type { LegendItem } from './legend';
import { pointTable, type Trace } from './points';

export type { Trace } from './points';

export interface CurveChartProps extends FigureText {
  noun: string;
  x: Axis;
  y: Axis;
  traces: Trace[];
  /** Says that points pass between the traces, none of which is a line. */
  regroups?: boolean;
  height?: number;
}

/** Curves through points, and points apart. A click picks the nearest point that can be picked, as the table's buttons do. */
export function CurveChart({
  noun,
  x,
  y,
  traces: all,
  regroups,
  height = 300,
  ...text
}: CurveChartProps): ReactElement {
  const traces = all.filter(({ points }) => points.length > 0);
  const legend = traces.map(({ label, colour, mark }): LegendItem => ({ label, colour, mark }));
  const pickableFirst = sort(traces, (trace) => !trace.points[0].onPick);
  const layers = regroups ? [traces] : traces.map((trace) => [trace]);
  return (
    <Figure {...text} legend={legend} table={pointTable(noun, x, y, pickableFirst)} height={height}>
      {(frame, { ScatterPlot }) => <ScatterPlot {...frame} x={x} y={y} layers={layers} />}
    </Figure>
  );
}
