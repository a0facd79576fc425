import { extent, nice, ticks } from 'd3-array';
import type { XAxisProps, YAxisProps } from 'recharts';
import { type Axis, TEXT, X_AXIS_HEIGHT } from '../axes';
import { COLOUR } from '../palette';

type Ends = readonly [low: number, high: number];

const Y_TICKS = 5;
const PIXELS_PER_X_TICK = 90;
/** Where a square-root axis has its ticks, as shares of its length. */
const ROOT_TICKS = [0, 0.01, 0.05, 0.2, 0.5, 1];

/** Round numbers around the ends of the data. */
function roundEnds(ends: readonly (number | undefined)[], tickCount: number, fromZero: boolean): Ends {
  // Rounding noise around 0 must not become the scale.
  let [low, high] = ends.map((end = 0) => (Number.isFinite(end) && Math.abs(end) > 1e-10 ? end : 0));
  if (fromZero) [low, high] = [Math.min(0, low), Math.max(0, high)];
  const isFlat = high - low <= 1e-4 * Math.abs(high);
  const pad = isFlat ? Math.abs(high) / 10 || 0.01 : 0;
  return nice(low === 0 ? 0 : low - pad, high + pad, tickCount);
}

const numberAxis = ({ format, tick = format }: Axis) =>
  ({ type: 'number', niceTicks: 'none', tick: TEXT, tickFormatter: (value: number) => tick(value) }) as const;

function xTicks(axis: Axis, [low, high]: Ends, count: number): number[] {
  if (axis.ticks) return axis.ticks;
  if (axis.squareRoot) return ROOT_TICKS.map((share) => share * high);
  return ticks(low, high, count).filter((tick) => !axis.whole || Number.isInteger(tick));
}

/** It reaches all `values`, unless its ends are fixed. Left to itself, Recharts would put the ticks at the data. */
export function xAxis(axis: Axis, width: number, values: number[] = []): XAxisProps {
  const tickCount = Math.max(3, Math.min(10, Math.floor(width / PIXELS_PER_X_TICK)));
  const domain = axis.domain ?? roundEnds(extent(values), tickCount, false);
  const label = axis.squareRoot ? `${axis.label} (square-root scale)` : axis.label;
  return {
    ...numberAxis(axis),
    domain,
    ticks: xTicks(axis, domain, tickCount),
    scale: axis.squareRoot ? 'sqrt' : 'linear',
    height: X_AXIS_HEIGHT,
    stroke: COLOUR.muted,
    minTickGap: 12,
    label: { value: label, position: 'insideBottom', offset: 2, ...TEXT },
  };
}

export function yAxis(axis: Axis, fromZero = false): YAxisProps {
  // An axis at least as long as its count of ticks has none between whole numbers.
  const leastLength = axis.whole ? Y_TICKS : 0;
  const around = ([low, high]: Ends): Ends => roundEnds([low, Math.max(high, low + leastLength)], Y_TICKS, fromZero);
  return {
    ...numberAxis(axis),
    domain: axis.domain ?? around,
    ticks: axis.ticks,
    tickCount: Y_TICKS,
    width: 'auto',
    axisLine: false,
    tickLine: false,
    interval: 0,
    label: { value: axis.label, angle: -90, position: 'insideLeft', offset: 3, textAnchor: 'middle', ...TEXT },
  };
}
