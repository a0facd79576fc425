import type { ReactNode } from 'react';
import type { Axis } from './axes';
import type { Table } from './table';

export interface Point {
  name: string;
  x: number;
  y: number;
  onPick?: () => void;
}

export interface Trace {
  label: string;
  colour: string;
  /** A line or dashes join the points in their order. */
  mark: 'line' | 'dashes' | 'dot' | 'diamond';
  points: Point[];
  /** Of each point, in pixels. */
  radius?: number;
  /** Writes the names beside the points, where there is room. */
  named?: boolean;
}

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
