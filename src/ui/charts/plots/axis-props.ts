import { nice } from 'd3-array';
import type { XAxisProps, YAxisProps } from 'recharts';
import { type Axis, TEXT, X_AXIS_HEIGHT } from '../axes';
import { COLOUR } from '../palette';

type Ends = readonly [low: number, high: number];

const Y_TICKS = 5;
const PIXELS_PER_X_TICK = 90;
/** Where a square-root axis has its ticks, as shares of its length. */
const ROOT_TICKS = [0, 0.01, 0.05, 0.2, 0.5, 1];

/** Round numbers around the ends of the data. */
function roundEnds(ends: Ends, tickCount: number, fromZero: boolean): Ends {
  // Rounding noise around 0 must not become the scale.
  let [low, high] = ends.map((end) => (Number.isFinite(end) && Math.abs(end) > 1e-10 ? end : 0));
  if (fromZero) [low, high] = [Math.min(0, low), Math.max(0, high)];
  const isFlat = high - low <= 1e-4 * Math.abs(high);
  const pad = isFlat ? Math.abs(high) / 10 || 0.01 : 0;
  return nice(low === 0 ? 0 : low - pad, high + pad, tickCount);
}

function numberAxis(axis: Axis, mostTicks: number, fromZero: boolean) {
  const { domain, whole, tick = axis.format } = axis;
  // Ticks are whole when there are no more of them than whole steps between the ends.
  const tickCount =
    whole && domain ? Math.max(1, Math.min(mostTicks, Math.floor(domain[1] - domain[0]) - 1)) : mostTicks;
  const around = ([low, high]: Ends): Ends =>
    roundEnds([low, whole ? Math.max(high, low + tickCount) : high], tickCount, fromZero);
  return {
    type: 'number',
    domain: domain ?? around,
    ticks: axis.ticks,
    tickCount,
    niceTicks: 'none',
    tick: TEXT,
    tickFormatter: (value: number) => tick(value),
  } as const;
}

export function xAxis(axis: Axis, width: number, fromZero = false): XAxisProps {
  const mostTicks = Math.max(3, Math.min(10, Math.floor(width / PIXELS_PER_X_TICK)));
  const label = { value: axis.label, position: 'insideBottom', offset: 2, ...TEXT } as const;
  const props = {
    ...numberAxis(axis, mostTicks, fromZero),
    height: X_AXIS_HEIGHT,
    stroke: COLOUR.muted,
    minTickGap: 12,
    label,
  };
  if (!axis.squareRoot) return props;
  const end = axis.domain?.[1];
  return {
    ...props,
    scale: 'sqrt',
    ticks: end ? ROOT_TICKS.map((share) => share * end) : undefined,
    label: { ...label, value: `${axis.label} (square-root scale)` },
  };
}

export const yAxis = (axis: Axis, fromZero = false): YAxisProps => ({
  ...numberAxis(axis, Y_TICKS, fromZero),
  width: 'auto',
  axisLine: false,
  tickLine: false,
  interval: 0,
  label: { value: axis.label, angle: -90, position: 'insideLeft', offset: 6, textAnchor: 'middle', ...TEXT },
});
