import { extent, max, nice, ticks } from 'd3-array';
import type { XAxisProps, YAxisProps } from 'recharts';
import type { Format } from '../format';
import { COLOUR } from './palette';
import { textWidth } from './text';

export interface Axis {
  /** With the unit, unless the format shows it. */
  label: string;
  /** For tooltips and tables. */
  format: Format;
  /** For ticks, where that differs. */
  tick?: Format;
  /** Fixes the ends. Otherwise they are round numbers around the data. */
  domain?: [number, number];
  ticks?: number[];
  /** Keeps ticks to whole numbers. */
  whole?: boolean;
  /** The CSV holds the formatted value, as for dates. */
  asText?: boolean;
  /** Spreads out the values near 0. */
  squareRoot?: boolean;
}

interface Scaled {
  domain: [number, number];
  ticks: number[];
}

export const TEXT = { fill: COLOUR.muted, fontSize: 12 };

export const MARGIN = { top: 10, right: 22, bottom: 2, left: 2 };
export const X_AXIS_HEIGHT = 44;
export const GRID = { stroke: COLOUR.line };

function scale(axis: Axis, values: Iterable<number | null>, count: number): Scaled {
  // Rounding noise around 0 must not become the scale.
  const [low, high] = extent(values as Iterable<number>).map((end = 0) => (Math.abs(end) < 1e-10 ? 0 : end));
  const pad = high - low > 1e-4 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 0.01;
  const domain = axis.domain ?? nice(low === 0 ? 0 : low - pad, high + pad, count);
  const rootTicks = [0, 0.01, 0.05, 0.2, 0.5, 1].map((share) => share * domain[1]);
  return {
    domain,
    ticks:
      axis.ticks ??
      (axis.squareRoot ? rootTicks : ticks(...domain, count).filter((tick) => !axis.whole || Number.isInteger(tick))),
  };
}

export const xScale = (axis: Axis, values: Iterable<number | null>, width: number): Scaled =>
  scale(axis, values, Math.max(3, Math.min(10, Math.floor(width / 90))));

export function xAxis(axis: Axis, values: Iterable<number | null>, width: number): XAxisProps {
  return {
    ...xScale(axis, values, width),
    type: 'number',
    scale: axis.squareRoot ? 'sqrt' : 'linear',
    allowDataOverflow: false,
    height: X_AXIS_HEIGHT,
    stroke: COLOUR.muted,
    tick: TEXT,
    tickFormatter: (value: number) => (axis.tick ?? axis.format)(value),
    minTickGap: 12,
    label: {
      value: axis.squareRoot ? `${axis.label} (square-root scale)` : axis.label,
      position: 'insideBottom',
      offset: 2,
      ...TEXT,
    },
  };
}

export function yAxis(axis: Axis, values: Iterable<number | null>): YAxisProps & Scaled {
  const scaled = scale(axis, values, 5);
  const tickFormat = axis.tick ?? axis.format;
  return {
    ...scaled,
    type: 'number',
    width: 34 + (max(scaled.ticks, (value) => textWidth(tickFormat(value))) ?? 0),
    axisLine: false,
    tickLine: false,
    interval: 0,
    tick: TEXT,
    tickFormatter: (value: number) => tickFormat(value),
    label: { value: axis.label, angle: -90, position: 'insideLeft', offset: 6, textAnchor: 'middle', ...TEXT },
  };
}
