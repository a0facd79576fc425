import type { ReactElement } from 'react';
import { Tooltip } from 'recharts';
import { COLOUR } from './palette';

export interface HoverText {
  heading: string;
  lines: [label: string, value: string][];
}

const MOST_LINES = 14;

/** The tooltip of every chart. `describe` is given the row of chart data under the pointer. */
export function Hover<Row>({ describe }: { describe: (row: Row) => HoverText }): ReactElement {
  return (
    <Tooltip
      isAnimationActive={false}
      cursor={{ stroke: COLOUR.quiet, fill: COLOUR.quiet, fillOpacity: 0.15 }}
      content={({ active, payload }) => {
        if (!active || !payload?.[0]) return null;
        const { heading, lines } = describe(payload[0].payload as Row);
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
      }}
    />
  );
}
