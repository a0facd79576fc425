import type { ReactElement } from 'react';

export type Mark = 'box' | 'line' | 'dashes' | 'dot' | 'diamond';

export interface LegendItem {
  label: string;
  colour: string;
  mark: Mark;
}

export const DASHES = '5 3';

const OUTLINES: Record<Mark, string> = {
  box: 'M3 0h12v12H3z',
  line: 'M0 6h18',
  dashes: 'M0 6h18',
  dot: 'M4.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  diamond: 'M9 0l6 6-6 6-6-6z',
};

/** The attributes of an 18 × 12 path that stands for a series, in the page and in exports alike. */
export function swatchPath({ colour, mark }: Omit<LegendItem, 'label'>): {
  d: string;
  fill: string;
  stroke: string;
  dashes: string;
} {
  const stroked = mark === 'line' || mark === 'dashes';
  return {
    d: OUTLINES[mark],
    fill: stroked ? 'none' : colour,
    stroke: stroked ? colour : 'none',
    dashes: mark === 'dashes' ? DASHES : 'none',
  };
}

export function Swatch(item: Omit<LegendItem, 'label'>): ReactElement {
  const { dashes, ...path } = swatchPath(item);
  return (
    <svg width="18" height="12" aria-hidden="true">
      <path {...path} strokeDasharray={dashes} strokeWidth="2.5" />
    </svg>
  );
}
