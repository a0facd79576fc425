import type { ReactElement } from 'react';

export interface HoverText {
  heading: string;
  /** What the values measure, with its unit, where their labels do not say. */
  measure?: string;
  lines: [label: string, value: string][];
}

const MOST_LINES = 14;

export function Hover({ heading, measure, lines }: HoverText): ReactElement {
  return (
    <div className="hover" role="status">
      <strong>{heading}</strong>
      {measure && <small>{measure}</small>}
      {lines.slice(0, MOST_LINES).map(([label, value]) => (
        <div key={label}>
          <span>{label}</span>
          <span>{value}</span>
        </div>
      ))}
    </div>
  );
}
