import type { ReactElement } from 'react';

export interface HoverText {
  heading: string;
  lines: [label: string, value: string][];
}

const MOST_LINES = 14;

export function Hover({ heading, lines }: HoverText): ReactElement {
  return (
    <div className="hover" role="status">
      <strong>{heading}</strong>
      {lines.slice(0, MOST_LINES).map(([label, value]) => (
        <div key={label}>
          <span>{label}</span>
          <span>{value}</span>
        </div>
      ))}
    </div>
  );
}
