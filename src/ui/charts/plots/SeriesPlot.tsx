import { extent, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { MARGIN } from '../axes';
import { DASHES } from '../legend';
import { COLOUR } from '../palette';
import type { Series, SeriesData } from '../series';
import type { Frame } from './frame';
import { TOOLTIP, tooltipHeading } from './tooltip';
import { useXAxis, useYAxis } from './use-axes';
import { useSame } from './use-same';

interface Row {
  x: number;
  /** Of the values that hold there. */
  index: number;
}

const MOST_BAR_WIDTH = 64;

const STACKED: Series['kind'][] = ['bar', 'area', 'below'];

const isStacked = ({ kind }: Series): boolean => STACKED.includes(kind);

function markOf(series: Series, place: number, isStepped: boolean): ReactElement {
  const { label, colour, kind, values, lineWidth = 2 } = series;
  const mark = { name: label, dataKey: ({ index }: Row) => values[index], isAnimationActive: false };
  const curve = { ...mark, type: isStepped || kind === 'steps' ? 'stepAfter' : 'linear', activeDot: false } as const;
  const layer = {
    stackId: kind,
    fill: colour,
    fillOpacity: 1,
    stroke: isStepped ? 'none' : COLOUR.card,
    strokeWidth: 0.5,
  };
  const line = { stroke: colour, strokeWidth: lineWidth, strokeLinejoin: 'round' } as const;
  const dot = { r: 3.8, fill: colour, stroke: 'none' };
  switch (kind) {
    case 'bar':
      return <Bar key={place} {...mark} {...layer} maxBarSize={MOST_BAR_WIDTH} />;
    case 'area':
    case 'below':
      return <Area key={place} {...curve} {...layer} />;
    case 'curve':
      return <Area key={place} {...curve} {...line} fill={colour} fillOpacity={0.12} />;
    case 'dashes':
      return <Line key={place} {...curve} {...line} dot={false} strokeDasharray={DASHES} />;
    case 'dots':
      return <Line key={place} {...curve} {...line} dot={dot} />;
    case 'points':
      return <Line key={place} {...curve} stroke="none" dot={dot} />;
    default:
      return <Line key={place} {...curve} {...line} dot={false} />;
  }
}

function rowsOf({ xs, stepsUntil }: SeriesData): Row[] {
  const rows = xs.map((x, index) => ({ x, index }));
  return stepsUntil === undefined ? rows : [...rows, { x: stepsUntil, index: xs.length - 1 }];
}

/** The x axis reaches every row and marker, and leaves room for half a bar at each end. */
function endsOf(rows: Row[], { series, markers = [] }: SeriesData): [number, number] {
  const [first = 0, last = 1] = extent([...rows, ...markers], ({ x }) => x);
  const step = rows.length > 1 ? rows[1].x - rows[0].x : 1;
  const needsRoom = first === last || series.some(({ kind }) => kind === 'bar');
  return needsRoom ? [first - step / 2, last + step / 2] : [first, last];
}

/** All that the y axis must reach. */
function heightsOf({ xs, series, fromZero = true }: SeriesData): (number | null)[] {
  const stackEnds = STACKED.flatMap((kind) => {
    const layers = series.filter((one) => one.kind === kind);
    return layers.length > 0 ? [0, ...xs.map((_, index) => sum(layers, ({ values }) => values[index]))] : [];
  });
  const lines = series.filter((one) => !isStacked(one)).flatMap(({ values }) => values);
  return [...(fromZero ? [0] : []), ...stackEnds, ...lines];
}

export function SeriesPlot({ title, width, height, ...data }: Frame & SeriesData): ReactElement {
  const { x, y, xs, stepsUntil, series, markers = [], onPick } = data;
  const isStepped = stepsUntil !== undefined;
  const rows = useSame(rowsOf(data), [xs, stepsUntil]);
  const layers = series.filter(isStacked).map(({ label }) => label);

  function describeValue(value: unknown, name: unknown): string | null {
    const isEmptyLayer = value === 0 && series.length > 1 && layers.includes(String(name));
    return isEmptyLayer ? null : y.format(Number(value));
  }
  function describeX(at: unknown): ReactElement {
    const shown = at === stepsUntil ? xs[xs.length - 1] : Number(at);
    return tooltipHeading(`${x.label}: ${x.format(shown)}`, y.label);
  }
  return (
    <ComposedChart
      width={width}
      height={height}
      data={rows}
      margin={MARGIN}
      barCategoryGap="8%"
      aria-label={title}
      className={onPick && 'pickable'}
      onClick={({ activeTooltipIndex }) => {
        const row = rows[Number(activeTooltipIndex ?? -1)];
        if (row) onPick?.(row.index);
      }}
    >
      <CartesianGrid stroke={COLOUR.line} vertical={false} />
      <XAxis dataKey="x" {...useXAxis({ ...x, domain: x.domain ?? endsOf(rows, data) }, width)} />
      <YAxis {...useYAxis(y, heightsOf(data))} />
      {series.map((one, place) => markOf(one, place, isStepped))}
      {markers.map(({ x: at, colour }, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a marker that moves changes its label too
        <ReferenceLine key={place} x={at} stroke={colour} strokeWidth={1.5} strokeDasharray={DASHES} />
      ))}
      <Tooltip
        {...TOOLTIP}
        cursor={{ stroke: COLOUR.quiet }}
        labelFormatter={describeX}
        formatter={describeValue}
        itemSorter={({ value }) => -Math.abs(Number(value))}
      />
    </ComposedChart>
  );
}
