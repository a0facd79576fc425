import { range, sum } from 'd3-array';
import type { ReactElement } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover, type HoverText } from './Hover';
import { DASHES, type LegendItem } from './legend';
import { COLOUR } from './palette';
import { seriesTable } from './table';

export interface Flow {
  label: string;
  colour: string;
  /** Areas and bars are stacked upward. `below` is an area of negative values, stacked downward. */
  kind: 'area' | 'below' | 'bar' | 'line' | 'dashes';
  values: (number | null)[];
}

interface Props extends FigureText {
  x: Axis;
  y: Axis;
  xs: number[];
  /** Makes each value hold until the next x, and the last until this. */
  stepsUntil?: number;
  flows: Flow[];
  height?: number;
}

interface Row {
  index: number;
  x: number;
}

const MARKS = { area: 'box', below: 'box', bar: 'box', line: 'line', dashes: 'dashes' } as const;

function markOf({ label, colour, kind, values }: Flow, isStepped: boolean): ReactElement {
  const common = { dataKey: ({ index }: Row) => values[index], name: label, isAnimationActive: false };
  if (kind === 'bar') return <Bar key={label} {...common} stackId={kind} fill={colour} maxBarSize={48} />;
  const curve = { ...common, type: isStepped ? 'stepAfter' : 'linear', activeDot: false } as const;
  if (kind === 'area' || kind === 'below')
    return <Area key={label} {...curve} stackId={kind} fill={colour} fillOpacity={1} stroke="none" />;
  const dashes = kind === 'dashes' ? DASHES : undefined;
  return <Line key={label} {...curve} stroke={colour} strokeWidth={1.75} strokeDasharray={dashes} dot={false} />;
}

/** Stacks above and below zero, with lines, over one numeric axis. */
export function FlowChart({ x, y, xs, stepsUntil, flows, height = 270, ...text }: Props): ReactElement {
  const isStepped = stepsUntil !== undefined;
  const ofKind = (...kinds: Flow['kind'][]): Flow[] => flows.filter(({ kind }) => kinds.includes(kind));
  const stackEnds = (stacked: Flow[]): number[] => range(xs.length).map((k) => sum(stacked, ({ values }) => values[k]));
  const ys = [
    0,
    ...stackEnds(ofKind('area', 'bar')),
    ...stackEnds(ofKind('below')),
    ...ofKind('line', 'dashes').flatMap(({ values }) => values),
  ];
  const rows = xs.map((value, index): Row => ({ index, x: value }));
  if (isStepped) rows.push({ index: xs.length - 1, x: stepsUntil });
  const hasBars = ofKind('bar').length > 0;

  const legend = flows.map(({ label, colour, kind }): LegendItem => ({ label, colour, mark: MARKS[kind] }));
  const table = seriesTable(x, y, xs, flows);
  const describe = (index: number): HoverText => ({
    heading: `${x.label}: ${x.format(xs[index])}`,
    measure: y.label,
    lines: flows
      .map(({ label, values }) => ({ label, value: values[index] ?? 0 }))
      .filter(({ value }) => value !== 0 || flows.length === 1)
      .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
      .map(({ label, value }) => [label, y.format(value)]),
  });
  function plot(width: number): ReactElement {
    const across = xAxis({ domain: [xs[0], stepsUntil ?? xs[xs.length - 1]], ...x }, xs, width);
    const bands = { type: 'category', scale: 'band', domain: undefined, ticks: undefined } as const;
    return (
      <ComposedChart width={width} height={height} data={rows} margin={MARGIN} aria-label={text.title}>
        <CartesianGrid {...GRID} vertical={false} />
        <XAxis dataKey="x" {...across} {...(hasBars && bands)} />
        <YAxis {...yAxis(y, ys)} />
        {flows.map((flow) => markOf(flow, isStepped))}
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: COLOUR.quiet }}
          content={({ active, payload }) => {
            const index = payload?.[0]?.payload.index;
            return active && index < xs.length && <Hover {...describe(index)} />;
          }}
        />
      </ComposedChart>
    );
  }
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {plot}
    </Figure>
  );
}
