import { least } from 'd3-array';
import { type MouseEvent, type ReactElement, type Ref, useImperativeHandle, useRef } from 'react';
import {
  CartesianGrid,
  DefaultTooltipContent,
  ScatterChart,
  Tooltip,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from 'recharts';
import { type Axis, MARGIN } from '../axes';
import { COLOUR } from '../palette';
import type { Point, Trace } from '../points';
import type { Frame } from './frame';
import { PointNames } from './PointNames';
import { ScatterLayer } from './ScatterLayer';
import { TOOLTIP, tooltipHeading } from './tooltip';
import { useXAxis, useYAxis } from './use-axes';

interface Props extends Frame {
  x: Axis;
  y: Axis;
  /** From the lowest to the highest. */
  layers: Trace[][];
}

/** The pickable point nearest to a place in the chart, given in pixels. */
type Nearest = (left: number, top: number) => Point | undefined;

/** Only a child of the chart can read its scales, so this one hands up the search. */
function NearestFinder({ points, ref }: { points: Point[]; ref: Ref<Nearest> }): null {
  const [across, up] = [useXAxisScale(), useYAxisScale()];
  useImperativeHandle(
    ref,
    () => (left, top) => least(points, ({ x, y }) => Math.hypot((across?.(x) ?? 0) - left, (up?.(y) ?? 0) - top)),
  );
  return null;
}

export function ScatterPlot({ title, width, height, x, y, layers }: Props): ReactElement {
  const traces = layers.flat();
  const points = traces.flatMap((trace) => trace.points);
  const pickable = points.filter((point) => point.onPick);
  const named = traces.toReversed().flatMap((trace) => (trace.named ? trace.points : []));
  const across = useXAxis(
    x,
    width,
    points.map((point) => point.x),
  );
  const up = useYAxis(
    y,
    points.map((point) => point.y),
  );
  const nearest = useRef<Nearest>(null);

  function pickNearest(_: unknown, { clientX, clientY, currentTarget }: MouseEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    nearest.current?.(clientX - left, clientY - top)?.onPick?.();
  }
  return (
    <ScatterChart
      width={width}
      height={height}
      margin={MARGIN}
      aria-label={title}
      className={pickable.length > 0 ? 'pickable' : undefined}
      onClick={pickNearest}
    >
      <CartesianGrid stroke={COLOUR.line} />
      <XAxis dataKey="x" name={x.label} {...across} />
      <YAxis dataKey="y" name={y.label} {...up} />
      {[...layers.entries()].map(([place, layer]) => (
        <ScatterLayer key={place} traces={layer} />
      ))}
      <PointNames named={named} all={points} />
      <NearestFinder ref={nearest} points={pickable} />
      <Tooltip
        {...TOOLTIP}
        cursor={false}
        formatter={(value, _, { dataKey }) => (dataKey === 'x' ? x : y).format(Number(value))}
        labelFormatter={(name) => tooltipHeading(String(name))}
        itemSorter="dataKey"
        content={(tooltip) => <DefaultTooltipContent {...tooltip} label={tooltip.payload[0]?.payload.name} />}
      />
    </ScatterChart>
  );
}
