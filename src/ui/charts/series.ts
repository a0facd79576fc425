import type { Axis } from './axes';

export interface Series {
  label: string;
  colour: string;
  /**
   * Bars and areas are stacked upward. `below` is an area of negative values, stacked downward.
   * A curve is a line with a tint under it; dots are joined by a line, points are not.
   */
  kind: 'bar' | 'area' | 'below' | 'line' | 'curve' | 'dashes' | 'steps' | 'dots' | 'points';
  /** One for each x; null leaves a gap. */
  values: (number | null)[];
  /** A line that later ones may cover is drawn wider. */
  lineWidth?: number;
}

/** A dashed upright line. */
export interface Marker {
  x: number;
  label: string;
  colour: string;
}

export interface SeriesData {
  x: Axis;
  y: Axis;
  xs: number[];
  /** Makes each value hold until the next x, and the last until this. */
  stepsUntil?: number;
  series: Series[];
  markers?: Marker[];
  /** Whether the y axis must reach 0. It must unless this says otherwise. */
  fromZero?: boolean;
  /** Hears the index of the x that was clicked. */
  onPick?: (index: number) => void;
}
