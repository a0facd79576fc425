import { ascending } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { CartesianGrid, Scatter, ScatterChart, XAxis, YAxis } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import type { HoverText } from './Hover';
import { Marks, Plot, PlotTooltip, type Scales } from './Plot';
import { PointNames } from './PointNames';
import { COLOUR } from './palette';
import { describePoint, type Point, pointTable } from './points';
import { diamondPath, dotPath } from './shapes';

export interface PointGroup {
  label: string;
  colour: string;
  points: Point[];
  mark?: 'dot' | 'diamond';
  /** Writes the names beside the points, where there is room. */
  named?: boolean;
}

interface Props extends FigureText {
  noun: string;
  x: Axis;
  y: Axis;
  groups: PointGroup[];
  height?: number;
}

const SHAPES = { dot: dotPath, diamond: diamondPath };

export function PointChart({ noun, x, y, groups: all, height = 300, ...text }: Props): ReactElement {
  const groups = all.filter((group) => group.points.length > 0);
  // In this order the points stay put when they change groups, and the arrow keys go from left to right.
  const points = groups.flatMap((group) => group.points).sort((a, b) => ascending(a.x, b.x) || ascending(a.y, b.y));
  const table = pointTable(noun, x, y, groups);
  const describe = (index: number): HoverText => describePoint(points[index], x, y);
  const radius = points.length > 150 ? 3.3 : 4.5;
  const draw = (scales: Scales): ReactNode => (
    <>
      {groups.map(({ label, colour, mark = 'dot', points: members }) => (
        <path
          key={label}
          fill={colour}
          d={members.map((point) => SHAPES[mark](scales.across(point.x), scales.up(point.y), radius)).join('')}
        />
      ))}
      <PointNames
        {...scales}
        named={groups.toReversed().flatMap((group) => (group.named ? group.points : []))}
        all={points}
      />
    </>
  );
  function plot(width: number): ReactElement {
    const data = points.map((point, index) => ({ index, across: point.x, up: point.y }));
    const across = xAxis(
      x,
      data.map((row) => row.across),
      width,
    );
    const up = yAxis(
      y,
      data.map((row) => row.up),
    );
    return (
      <Plot
        signature={JSON.stringify([text.title, width, height, across, up, data])}
        draw={draw}
        hover={{ count: points.length, describe }}
        onPick={(index) => points[index].onPick?.()}
      >
        {(pick) => (
          <ScatterChart width={width} height={height} margin={MARGIN} aria-label={text.title}>
            <CartesianGrid {...GRID} />
            <XAxis dataKey="across" {...across} />
            <YAxis dataKey="up" {...up} />
            {/* Unseen: it takes the pointer. */}
            <Scatter
              data={data}
              fillOpacity={0}
              fill={COLOUR.quiet}
              className={points.some((point) => point.onPick) ? 'pickable' : undefined}
              isAnimationActive={false}
              onClick={(_, index) => pick(index)}
            />
            <Marks />
            <PlotTooltip />
          </ScatterChart>
        )}
      </Plot>
    );
  }
  return (
    <Figure
      {...text}
      legend={groups.map(({ label, colour, mark = 'dot' }) => ({ label, colour, mark }))}
      table={table}
      height={height}
    >
      {plot}
    </Figure>
  );
}
