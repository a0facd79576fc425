import { extent, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, XAxis, YAxis } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover, type HoverText } from './Hover';
import { DASHES, type LegendItem, type Mark } from './legend';
import { COLOUR } from './palette';

export interface Series {
  label: string;
  colour: string;
  /** Bars and areas are stacked. A curve is a line with a tint under it; dots are joined by a line, points are not. */
  kind: 'bar' | 'area' | 'line' | 'curve' | 'dashes' | 'steps' | 'dots' | 'points';
  /** One for each x; null leaves a gap. */
  values: (number | null)[];
  /** A line that later ones may cover is drawn wider. */
  lineWidth?: number;
}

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

const isStacked = ({ kind }: Series): boolean => kind === 'bar' || kind === 'area';

function draw({ label, colour, kind, lineWidth = 2 }: Series, index: number): ReactElement {
  const common = { dataKey: `y${index}`, name: label, isAnimationActive: false };
  if (kind === 'bar')
    return <Bar key={index} {...common} stackId="stack" fill={colour} stroke={COLOUR.card} strokeWidth={0.5} />;
  if (kind === 'area')
    return (
      <Area
        key={index}
        {...common}
        stackId="stack"
        fill={colour}
        fillOpacity={1}
        stroke={COLOUR.card}
        strokeWidth={0.5}
        activeDot={false}
      />
    );
  if (kind === 'curve')
    return <Area key={index} {...common} fill={colour} fillOpacity={0.12} stroke={colour} strokeWidth={2} />;
  return (
    <Line
      key={index}
      {...common}
      type={kind === 'steps' ? 'stepAfter' : 'linear'}
      stroke={colour}
      strokeWidth={kind === 'points' ? 0 : lineWidth}
      strokeDasharray={kind === 'dashes' ? DASHES : undefined}
      dot={MARKS[kind] === 'dot' && { r: 3, fill: colour }}
    />
  );
}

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
  const data = xs.map((value, index) => ({
    index,
    x: value,
    ...Object.fromEntries(series.map(({ values }, s) => [`y${s}`, values[index]])),
  }));
  const stacked = series.filter(isStacked);
  const stackEnds = [1, -1].flatMap((sign) =>
    xs.map((_, i) => sign * sum(stacked, ({ values }) => Math.max(0, sign * (values[i] ?? 0)))),
  );
  const ys = [
    ...(fromZero ? [0] : []),
    ...(stacked.length > 0 ? stackEnds : []),
    ...series.filter((one) => !isStacked(one)).flatMap((one) => one.values),
  ];
  const [first = 0, last = 1] = extent([...xs, ...markers.map((marker) => marker.x)]);
  const half = series.some(({ kind }) => kind === 'bar') ? (xs.length > 1 ? (xs[1] - xs[0]) / 2 : 0.5) : 0;
  const across: Axis = { domain: [first - half, last + half], ...x };
  const legend = [
    ...series.map(({ label, colour, kind }): LegendItem => ({ label, colour, mark: MARKS[kind] })),
    ...markers.map(({ label, colour }): LegendItem => ({ label, colour, mark: 'dashes' })),
  ];
  const table = {
    columns: [
      { label: x.label, format: x.format },
      ...series.map(({ label }) => ({ label: `${label}: ${y.label}`, format: y.format })),
    ],
    rows: xs.map((value, index) => [x.asText ? x.format(value) : value, ...series.map(({ values }) => values[index])]),
  };
  const describe = ({ index }: { index: number }): HoverText => ({
    heading: `${x.label}: ${x.format(xs[index])}`,
    lines: series
      .filter((one) => one.values[index] != null && !(isStacked(one) && one.values[index] === 0))
      .sort((a, b) => (b.values[index] ?? 0) - (a.values[index] ?? 0))
      .map(({ label, values }) => [label, y.format(values[index] ?? 0)]),
  });
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {(width) => (
        <ComposedChart
          width={width}
          height={height}
          data={data}
          margin={MARGIN}
          stackOffset="sign"
          barCategoryGap="8%"
          aria-label={text.title}
          className={onPick && 'pickable'}
          onClick={({ activeTooltipIndex }) =>
            activeTooltipIndex != null && xs.length > 0 && onPick?.(Number(activeTooltipIndex))
          }
        >
          <CartesianGrid {...GRID} vertical={false} />
          <XAxis dataKey="x" {...xAxis(across, xs, width)} />
          <YAxis {...yAxis(y, ys)} />
          {series.map(draw)}
          {markers.map(({ x: at, label, colour }) => (
            <ReferenceLine key={label} x={at} stroke={colour} strokeWidth={1.5} strokeDasharray={DASHES} />
          ))}
          <Hover describe={describe} />
        </ComposedChart>
      )}
    </Figure>
  );
}
