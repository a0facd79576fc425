import { extent, max, nice, ticks } from 'd3-array';
import type { XAxisProps, YAxisProps } from 'recharts';
import { type Axis, TEXT, X_AXIS_HEIGHT } from '../axes';
import { COLOUR } from '../palette';
import { textWidth } from '../text';
import { useSame } from './use-same';

type Ends = [low: number, high: number];

const Y_TICKS = 5;
const PIXELS_PER_X_TICK = 90;
/** Beside the ticks of the y axis, for its label. */
const LABEL_ROOM = 34;
/** Where a square-root axis has its ticks, as shares of its length. */
const ROOT_TICKS = [0, 0.01, 0.05, 0.2, 0.5, 1];

function roundEnds(values: (number | null)[], tickCount: number): Ends {
  // Rounding noise around 0 must not become the scale.
  const [low, high] = extent(values, (value) => value).map((end = 0) => (Math.abs(end) < 1e-10 ? 0 : end));
  const isFlat = high - low <= 1e-4 * Math.abs(high);
  const pad = isFlat ? Math.abs(high) / 10 || 0.01 : 0;
  return nice(low === 0 ? 0 : low - pad, high + pad, tickCount);
}

function roundTicks(axis: Axis, [low, high]: Ends, count: number): number[] {
  if (axis.squareRoot) return ROOT_TICKS.map((share) => share * high);
  return ticks(low, high, count).filter((tick) => !axis.whole || Number.isInteger(tick));
}

/** Round ends and ticks. Recharts' own choice puts x ticks at the data, or in steps that a format would round. */
function numberAxis(axis: Axis, values: (number | null)[], tickCount: number) {
  const domain = axis.domain ?? roundEnds(values, tickCount);
  const places = axis.ticks ?? roundTicks(axis, domain, tickCount);
  const tickFormatter = (value: number): string => (axis.tick ?? axis.format)(value);
  const scale = axis.squareRoot ? 'sqrt' : 'linear';
  const props = { type: 'number', scale, domain, ticks: places, tick: TEXT, tickFormatter } as const;
  return { props, texts: places.map(tickFormatter) };
}

/** It reaches all `values`, unless its ends are fixed. */
export function useXAxis(axis: Axis, width: number, values: number[] = []): XAxisProps {
  const { props, texts } = numberAxis(axis, values, Math.max(3, Math.min(10, Math.floor(width / PIXELS_PER_X_TICK))));
  const label = axis.squareRoot ? `${axis.label} (square-root scale)` : axis.label;
  return useSame<XAxisProps>(
    {
      ...props,
      height: X_AXIS_HEIGHT,
      stroke: COLOUR.muted,
      minTickGap: 12,
      label: { value: label, position: 'insideBottom', offset: 2, ...TEXT },
    },
    [props, texts, label],
  );
}

export function useYAxis(axis: Axis, values: (number | null)[]): YAxisProps {
  const { props, texts } = numberAxis(axis, values, Y_TICKS);
  return useSame<YAxisProps>(
    {
      ...props,
      width: LABEL_ROOM + (max(texts, (text) => textWidth(text)) ?? 0),
      axisLine: false,
      tickLine: false,
      interval: 0,
      label: { value: axis.label, angle: -90, position: 'insideLeft', offset: 6, textAnchor: 'middle', ...TEXT },
    },
    [props, texts, axis.label],
  );
}
