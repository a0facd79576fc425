import { extent } from 'd3-array';
import type { ReactElement } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { MARGIN } from '../axes';
import { DASHES } from '../legend';
import { COLOUR } from '../palette';
import type { Series, SeriesData } from '../series';
import { xAxis, yAxis } from './axis-props';
import type { Frame } from './frame';
import { TOOLTIP, tooltipHeading } from './tooltip';

interface Row {
  x: number;
  /** Of the values that hold there. */
  index: number;
}

const MOST_BAR_WIDTH = 64;

const isStacked = ({ kind }: Series): boolean => kind === 'bar' || kind === 'area' || kind === 'below';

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

/** The x axis reaches every row and marker, and leaves room for half a bar at each end. */
function endsOf(rows: Row[], { series, markers = [] }: SeriesData): [number, number] {
  const [first = 0, last = 1] = extent([...rows, ...markers], ({ x }) => x);
  const step = rows.length > 1 ? rows[1].x - rows[0].x : 1;
  const needsRoom = first === last || series.some(({ kind }) => kind === 'bar');
  return needsRoom ? [first - step / 2, last + step / 2] : [first, last];
}

export function SeriesPlot({ title, width, height, ...data }: Frame & SeriesData): ReactElement {
  const { x, y, xs, stepsUntil, series, markers = [], fromZero = true, onPick } = data;
  const isStepped = stepsUntil !== undefined;
  const rows = xs.map((value, index): Row => ({ x: value, index }));
  if (isStepped) rows.push({ x: stepsUntil, index: xs.length - 1 });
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
      <XAxis dataKey="x" {...xAxis({ ...x, domain: x.domain ?? endsOf(rows, data) }, width)} />
      <YAxis {...yAxis(y, fromZero || layers.length > 0)} />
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
