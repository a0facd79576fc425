import type { ReactElement } from 'react';
import { CartesianGrid, Scatter, ScatterChart, XAxis, YAxis, ZAxis } from 'recharts';
import { type Axis, GRID, MARGIN, xAxis, yAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover, type HoverText } from './Hover';
import { PointNames } from './PointNames';

export interface Point {
  name: string;
  x: number;
  y: number;
  onPick?: () => void;
}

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

export function PointChart({ noun, x, y, groups: all, height = 300, ...text }: Props): ReactElement {
  const groups = all.filter((group) => group.points.length > 0);
  const points = groups.flatMap((group) => group.points);
  const table = {
    columns: [
      { label: noun },
      { label: 'Group' },
      { label: x.label, format: x.format },
      { label: y.label, format: y.format },
    ],
    rows: groups.flatMap((group) => group.points.map((point) => [point.name, group.label, point.x, point.y])),
  };
  const describe = ({ point }: { point: Point }): HoverText => ({
    heading: point.name,
    lines: [
      [x.label, x.format(point.x)],
      [y.label, y.format(point.y)],
    ],
  });
  return (
    <Figure
      {...text}
      legend={groups.map(({ label, colour, mark = 'dot' }) => ({ label, colour, mark }))}
      table={table}
      height={height}
    >
      {(width) => (
        <ScatterChart width={width} height={height} margin={MARGIN} aria-label={text.title}>
          <CartesianGrid {...GRID} />
          <XAxis
            dataKey="across"
            {...xAxis(
              x,
              points.map((point) => point.x),
              width,
            )}
          />
          <YAxis
            dataKey="up"
            {...yAxis(
              y,
              points.map((point) => point.y),
            )}
          />
          <ZAxis range={points.length > 150 ? [34, 34] : [64, 64]} />
          {groups.map((group) => (
            <Scatter
              key={group.label}
              data={group.points.map((point) => ({ across: point.x, up: point.y, point }))}
              fill={group.colour}
              shape={group.mark === 'diamond' ? 'diamond' : 'circle'}
              className={group.points[0].onPick && 'pickable'}
              isAnimationActive={false}
              onClick={(_, index) => group.points[index].onPick?.()}
            />
          ))}
          <PointNames named={groups.toReversed().flatMap((group) => (group.named ? group.points : []))} all={points} />
          <Hover describe={describe} />
        </ScatterChart>
      )}
    </Figure>
  );
}
