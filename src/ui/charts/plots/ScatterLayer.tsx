import { createContext, memo, type ReactElement, type ReactNode, use } from 'react';
import { Scatter, type ScatterShapeProps, Symbols } from 'recharts';
import { DASHES } from '../legend';
import type { Point, Trace } from '../points';
import { useSame } from './use-same';

const keyOf = ({ name, x, y }: Point): string => `${name} ${x} ${y}`;

const TraceOfPoint = createContext(new Map<string, Trace>());

const SteadySymbol = memo(Symbols);

function PointSymbol({ cx, cy, point }: { cx?: number; cy?: number; point: Point }): ReactNode {
  const trace = use(TraceOfPoint).get(keyOf(point));
  if (!trace) return null;
  const { colour, mark, radius = 2.5 } = trace;
  return (
    <SteadySymbol
      cx={cx}
      cy={cy}
      type={mark === 'diamond' ? 'diamond' : 'circle'}
      size={Math.PI * radius ** 2}
      fill={colour}
      // The unseen stroke widens the target for the pointer.
      stroke={colour}
      strokeOpacity={0}
      strokeWidth={4}
    />
  );
}

const shape = ({ cx, cy, payload }: ScatterShapeProps): ReactElement => <PointSymbol cx={cx} cy={cy} point={payload} />;

/**
 * One `Scatter` for the points of all its traces. It keeps its data while points only pass from one trace to another,
 * so that Recharts redraws those symbols alone.
 */
export function ScatterLayer({ traces }: { traces: Trace[] }): ReactElement {
  const traceOfPoint = new Map(traces.flatMap((trace) => trace.points.map((point) => [keyOf(point), trace])));
  const points = traces.flatMap((trace) => trace.points);
  const joined = traces.find(({ mark }) => mark === 'line' || mark === 'dashes');
  const line = joined && {
    stroke: joined.colour,
    strokeWidth: 2,
    strokeDasharray: joined.mark === 'dashes' ? DASHES : undefined,
  };
  const keys = points.map(keyOf);
  const scatter = useSame(<Scatter data={points} shape={shape} line={line} isAnimationActive={false} />, [
    line,
    joined ? keys : keys.toSorted(),
  ]);
  return <TraceOfPoint value={traceOfPoint}>{scatter}</TraceOfPoint>;
}
