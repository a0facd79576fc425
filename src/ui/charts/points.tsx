import type { ReactNode } from 'react';
import type { Axis } from './axes';
import type { HoverText } from './Hover';
import type { Table } from './table';

export interface Point {
  name: string;
  x: number;
  y: number;
  onPick?: () => void;
}

export const describePoint = (point: Point, x: Axis, y: Axis): HoverText => ({
  heading: point.name,
  lines: [
    [x.label, x.format(point.x)],
    [y.label, y.format(point.y)],
  ],
});

/** A row for each point. The name of one that can be picked is a button, for the keyboard. */
export function pointTable(noun: string, x: Axis, y: Axis, groups: { label: string; points: Point[] }[]): Table {
  const points = groups.flatMap((group) => group.points);
  function render(name: string, row: number): ReactNode {
    const { onPick } = points[row];
    if (!onPick) return name;
    return (
      <button type="button" className="link" onClick={onPick}>
        {name}
      </button>
    );
  }
  return {
    columns: [
      { label: noun, render },
      { label: 'Group' },
      { label: x.label, format: x.format },
      { label: y.label, format: y.format },
    ],
    rows: groups.flatMap((group) => group.points.map((point) => [point.name, group.label, point.x, point.y])),
  };
}
