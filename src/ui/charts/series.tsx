import { range } from 'd3-array';
import { area, curveLinear, curveStepAfter, line, stack } from 'd3-shape';
import type { ReactElement } from 'react';
import { DASHES } from './legend';
import type { Scales } from './Plot';
import { COLOUR } from './palette';
import { barPath, dotPath } from './shapes';

export interface Series {
  label: string;
  colour: string;
  /** Bars and areas are stacked, and never negative. A curve is a line with a tint under it; dots are joined by a line, points are not. */
  kind: 'bar' | 'area' | 'line' | 'curve' | 'dashes' | 'steps' | 'dots' | 'points';
  /** One for each x; null leaves a gap. */
  values: (number | null)[];
  /** A line that later ones may cover is drawn wider. */
  lineWidth?: number;
}

/** A stacked series, with its lower and upper end at each x. */
export interface Layer extends Series {
  ends: ArrayLike<number>[];
}

export const isStacked = ({ kind }: Series): boolean => kind === 'bar' || kind === 'area';

export function layersOf(series: Series[], count: number): Layer[] {
  const stacked = series.filter(isStacked);
  const ends = stack<number, Series>()
    .keys(stacked)
    .value((index, { values }) => values[index] ?? 0)(range(count));
  return stacked.map((one, s) => ({ ...one, ends: ends[s] }));
}

export function LayerMarks({
  layer,
  xs,
  across,
  up,
  area: plot,
}: Scales & { layer: Layer; xs: number[] }): ReactElement {
  const half = (0.42 * plot.width) / xs.length;
  const columns = xs.map((x, index) => ({
    x: across(x),
    low: up(layer.ends[index][0]),
    high: up(layer.ends[index][1]),
  }));
  const path =
    layer.kind === 'bar'
      ? columns.map(({ x, low, high }) => (low === high ? '' : barPath(x - half, x + half, low, high))).join('')
      : area<(typeof columns)[number]>(
          ({ x }) => x,
          ({ low }) => low,
          ({ high }) => high,
        )(columns);
  return <path d={path ?? ''} fill={layer.colour} stroke={COLOUR.card} strokeWidth={0.5} />;
}

export function LineMarks({ series, xs, across, up }: Scales & { series: Series; xs: number[] }): ReactElement {
  const { colour, kind, values, lineWidth = 2 } = series;
  const points = xs.map((x, index): [number, number] => [across(x), up(values[index] ?? 0)]);
  const known = (_: unknown, index: number): boolean => values[index] != null;
  return (
    <g fill={colour}>
      {kind === 'curve' && <path d={area().defined(known).y0(up(0))(points) ?? ''} fillOpacity={0.12} />}
      {kind !== 'points' && (
        <path
          d={
            line()
              .defined(known)
              .curve(kind === 'steps' ? curveStepAfter : curveLinear)(points) ?? ''
          }
          fill="none"
          stroke={colour}
          strokeWidth={lineWidth}
          strokeLinejoin="round"
          strokeDasharray={kind === 'dashes' ? DASHES : undefined}
        />
      )}
      {(kind === 'dots' || kind === 'points') && (
        <path
          d={points
            .filter(known)
            .map(([x, y]) => dotPath(x, y, 3.8))
            .join('')}
        />
      )}
    </g>
  );
}
