import { extent } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, XAxis, YAxis } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import type { HoverText } from './Hover';
import { DASHES, type LegendItem, type Mark } from './legend';
import { Marks, Plot, PlotTooltip, type Scales } from './Plot';
import { isStacked, LayerMarks, LineMarks, layersOf, type Series } from './series';
import { seriesTable } from './table';

export interface Marker {
  x: number;
  label: string;
  colour: string;
}

interface Props extends FigureText {
  x: Axis;
  y: Axis;
  xs: number[];
  series: Series[];
  /** Dashed upright lines. */
  markers?: Marker[];
  /** Whether the y axis must reach 0. */
  fromZero?: boolean;
  height?: number;
  /** Hears the index of the x that was clicked. */
  onPick?: (index: number) => void;
}

const MARKS: Record<Series['kind'], Mark> = {
  bar: 'box',
  area: 'box',
  line: 'line',
  curve: 'line',
  dashes: 'dashes',
  steps: 'line',
  dots: 'dot',
  points: 'dot',
};

/** Lines, stacked bars and stacked areas over one numeric axis. */
export function SeriesChart({
  x,
  y,
  xs,
  series,
  markers = [],
  fromZero = true,
  height = 270,
  onPick,
  ...text
}: Props): ReactElement {
  const layers = layersOf(series, xs.length);
  const lines = series.filter((one) => !isStacked(one));
  const ys = [
    ...(fromZero || layers.length > 0 ? [0] : []),
    ...(layers.at(-1)?.ends.map((ends) => ends[1]) ?? []),
    ...lines.flatMap((one) => one.values),
  ];
  const [first = 0, last = 1] = extent([...xs, ...markers.map((marker) => marker.x)]);
  const half = series.some(({ kind }) => kind === 'bar') ? (xs.length > 1 ? (xs[1] - xs[0]) / 2 : 0.5) : 0;

  const legend = [
    ...series.map(({ label, colour, kind }): LegendItem => ({ label, colour, mark: MARKS[kind] })),
    ...markers.map(({ label, colour }): LegendItem => ({ label, colour, mark: 'dashes' })),
  ];
  const table = seriesTable(x, y, xs, series);
  const describe = (index: number): HoverText => ({
    heading: `${x.label}: ${x.format(xs[index])}`,
    measure: y.label,
    lines: series
      .filter((one) => one.values[index] != null && !(isStacked(one) && one.values[index] === 0))
      .sort((a, b) => (b.values[index] ?? 0) - (a.values[index] ?? 0))
      .map(({ label, values }) => [label, y.format(values[index] ?? 0)]),
  });
  const draw = (scales: Scales): ReactNode => (
    <>
      {[...layers.entries()].map(([s, layer]) => (
        <LayerMarks key={s} layer={layer} xs={xs} {...scales} />
      ))}
      {[...lines.entries()].map(([s, one]) => (
        <LineMarks key={s} series={one} xs={xs} {...scales} />
      ))}
      {markers.map(({ x: at, label, colour }) => (
        <path
          key={label}
          d={`M${scales.across(at)} ${scales.area.y}v${scales.area.height}`}
          stroke={colour}
          strokeWidth={1.5}
          strokeDasharray={DASHES}
        />
      ))}
    </>
  );
  function plot(width: number): ReactElement {
    const across = xAxis({ domain: [first - half, last + half], ...x }, xs, width);
    const up = yAxis(y, ys);
    const signature = JSON.stringify([text.title, width, height, across, up, xs, Boolean(onPick)]);
    return (
      <Plot signature={signature} draw={draw} hover={{ count: xs.length, describe }} onPick={onPick}>
        {(pick) => (
          <ComposedChart
            width={width}
            height={height}
            data={xs.map((value, index) => ({ index, x: value, y: up.domain[0] }))}
            margin={MARGIN}
            aria-label={text.title}
            className={onPick && 'pickable'}
            onClick={({ activeTooltipIndex }) =>
              activeTooltipIndex != null && xs.length > 0 && pick(Number(activeTooltipIndex))
            }
          >
            <CartesianGrid {...GRID} vertical={false} />
            <XAxis dataKey="x" {...across} />
            <YAxis {...up} />
            {/* Unseen: it gives the tooltip its rows. */}
            <Area dataKey="y" stroke="none" fill="none" activeDot={false} isAnimationActive={false} />
            <Marks />
            <PlotTooltip />
          </ComposedChart>
        )}
      </Plot>
    );
  }
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {plot}
    </Figure>
  );
}
