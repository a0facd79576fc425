import { least } from 'd3-array';
import { type MouseEvent, type ReactElement, type Ref, useImperativeHandle, useRef } from 'react';
import {
  CartesianGrid,
  DefaultTooltipContent,
  Scatter,
  ScatterChart,
  Symbols,
  Tooltip,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from 'recharts';
import { type Axis, MARGIN } from '../axes';
import { DASHES } from '../legend';
import { COLOUR } from '../palette';
import type { Point, Trace } from '../points';
import { xAxis, yAxis } from './axis-props';
import type { Frame } from './frame';
import { PointNames } from './PointNames';
import { TOOLTIP, tooltipHeading } from './tooltip';

interface Props extends Frame {
  x: Axis;
  y: Axis;
  traces: Trace[];
}

/** The pickable point nearest to a place in the chart, given in pixels. */
type Nearest = (left: number, top: number) => Point | undefined;

function scatterOf({ label, colour, mark, points, radius = 2.5 }: Trace, place: number): ReactElement {
  const isJoined = mark === 'line' || mark === 'dashes';
  const line = { stroke: colour, strokeWidth: 2, strokeDasharray: mark === 'dashes' ? DASHES : undefined };
  const symbol = {
    type: mark === 'diamond' ? 'diamond' : 'circle',
    size: Math.PI * radius ** 2,
    fill: colour,
  } as const;
  return (
    <Scatter
      key={place}
      name={label}
      data={points}
      // The unseen stroke widens the target for the pointer.
      shape={({ cx, cy }) => <Symbols {...symbol} cx={cx} cy={cy} stroke={colour} strokeOpacity={0} strokeWidth={4} />}
      line={isJoined && line}
      isAnimationActive={false}
    />
  );
}

/** Only a child of the chart can read its scales, so this one hands up the search. */
function NearestFinder({ points, ref }: { points: Point[]; ref: Ref<Nearest> }): null {
  const [across, up] = [useXAxisScale(), useYAxisScale()];
  useImperativeHandle(
    ref,
    () => (left, top) => least(points, ({ x, y }) => Math.hypot((across?.(x) ?? 0) - left, (up?.(y) ?? 0) - top)),
  );
  return null;
}

export function ScatterPlot({ title, width, height, x, y, traces }: Props): ReactElement {
  const points = traces.flatMap((trace) => trace.points);
  const pickable = points.filter((point) => point.onPick);
  const named = traces.toReversed().flatMap((trace) => (trace.named ? trace.points : []));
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
      <XAxis
        dataKey="x"
        name={x.label}
        {...xAxis(
          x,
          width,
          points.map((point) => point.x),
        )}
      />
      <YAxis dataKey="y" name={y.label} {...yAxis(y)} />
      {traces.map(scatterOf)}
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
