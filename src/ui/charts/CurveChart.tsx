import { least, sort } from 'd3-array';
import { type MouseEvent, type ReactElement, type ReactNode, type Ref, useImperativeHandle, useRef } from 'react';
import { CartesianGrid, Scatter, ScatterChart, Tooltip, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover } from './Hover';
import { DASHES, type LegendItem } from './legend';
import { type Scales, useScales } from './Plot';
import { PointNames } from './PointNames';
import { describePoint, type Point, pointTable } from './points';
import { diamondPath, dotPath } from './shapes';

export interface Trace {
  label: string;
  colour: string;
  /** A line or dashes join the points in their order. */
  mark: 'line' | 'dashes' | 'dot' | 'diamond';
  points: Point[];
  /** Of each point, in pixels. */
  radius?: number;
  /** Writes the names beside the points, where there is room. */
  named?: boolean;
}

interface Props extends FigureText {
  noun: string;
  x: Axis;
  y: Axis;
  traces: Trace[];
  height?: number;
}

function scatterOf({ label, colour, mark, points, radius = 2.5 }: Trace): ReactElement {
  const isJoined = mark === 'line' || mark === 'dashes';
  const outline = mark === 'diamond' ? diamondPath : dotPath;
  return (
    <Scatter
      key={label}
      name={label}
      data={points.map((point) => ({ across: point.x, up: point.y, point }))}
      line={isJoined && { stroke: colour, strokeWidth: 2, strokeDasharray: mark === 'dashes' ? DASHES : undefined }}
      shape={({ cx = 0, cy = 0 }: { cx?: number; cy?: number }) => (
        // The unseen stroke widens the target for the pointer.
        <path d={outline(cx, cy, radius)} fill={colour} stroke={colour} strokeOpacity={0} strokeWidth={6} />
      )}
      isAnimationActive={false}
    />
  );
}

/** Writes the names. Only a child of the chart can read its scales, so it also hands them up. */
function Names({ traces, scalesRef }: { traces: Trace[]; scalesRef: Ref<Scales | undefined> }): ReactNode {
  const scales = useScales();
  useImperativeHandle(scalesRef, () => scales);
  if (!scales) return null;
  const named = traces.toReversed().flatMap((trace) => (trace.named ? trace.points : []));
  return (
    <ZIndexLayer zIndex={700}>
      <g pointerEvents="none">
        <PointNames {...scales} named={named} all={traces.flatMap((trace) => trace.points)} />
      </g>
    </ZIndexLayer>
  );
}

/** Curves through points, and points apart. A click picks the nearest point that can be picked, as the table's buttons do. */
export function CurveChart({ noun, x, y, traces: all, height = 300, ...text }: Props): ReactElement {
  const traces = all.filter(({ points }) => points.length > 0);
  const points = traces.flatMap((trace) => trace.points);
  const pickable = points.filter((point) => point.onPick);
  const legend = traces.map(({ label, colour, mark }): LegendItem => ({ label, colour, mark }));
  const pickableFirst = sort(traces, (trace) => !trace.points[0].onPick);
  const newestScales = useRef<Scales>(undefined);

  function pickNearest(_: unknown, { clientX, clientY, currentTarget }: MouseEvent): void {
    const scales = newestScales.current;
    if (!scales) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const distance = (point: Point): number =>
      Math.hypot(left + scales.across(point.x) - clientX, top + scales.up(point.y) - clientY);
    least(pickable, distance)?.onPick?.();
  }

  const plot = (width: number): ReactElement => (
    <ScatterChart
      width={width}
      height={height}
      margin={MARGIN}
      aria-label={text.title}
      className={pickable.length > 0 ? 'pickable' : undefined}
      onClick={pickNearest}
    >
      <CartesianGrid {...GRID} />
      <XAxis
        dataKey="across"
        {...xAxis(
          x,
          points.map((point) => point.x),
          width,
        )}
      />
      <YAxis
        dataKey="up"
        {...yAxis(
          y,
          points.map((point) => point.y),
        )}
      />
      {traces.map(scatterOf)}
      <Names traces={traces} scalesRef={newestScales} />
      <Tooltip
        isAnimationActive={false}
        cursor={false}
        content={({ active, payload }) => {
          const point: Point | undefined = payload?.[0]?.payload.point;
          return active && point && <Hover {...describePoint(point, x, y)} />;
        }}
      />
    </ScatterChart>
  );
  return (
    <Figure {...text} legend={legend} table={pointTable(noun, x, y, pickableFirst)} height={height}>
      {plot}
    </Figure>
  );
}
