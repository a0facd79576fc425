import type { Format } from '../format';
import { COLOUR } from './palette';

export interface Axis {
  /** With the unit, unless the format shows it. */
  label: string;
  /** For tooltips and tables. */
  format: Format;
  /** For ticks, where that differs. */
  tick?: Format;
  /** Fixes the ends. Otherwise they are round numbers around the data. */
  domain?: [number, number];
  ticks?: number[];
  /** Keeps ticks to whole numbers. */
  whole?: boolean;
  /** The CSV holds the formatted value, as for dates. */
  asText?: boolean;
  /** Spreads out the values near 0. */
  squareRoot?: boolean;
}

export const TEXT = { fill: COLOUR.muted, fontSize: 12 };

export const MARGIN = { top: 10, right: 22, bottom: 2, left: 2 };
export const X_AXIS_HEIGHT = 44;
