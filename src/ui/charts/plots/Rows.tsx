import { max } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { BarChart, CartesianGrid, Tooltip, type TooltipProps, XAxis, YAxis } from 'recharts';
import { type Axis, MARGIN } from '../axes';
import { COLOUR } from '../palette';
import { fitLines, textWidth } from '../text';
import type { Frame } from './frame';
import { TOOLTIP, tooltipHeading } from './tooltip';
import { useXAxis } from './use-axes';
import { useSame } from './use-same';

/** Names may repeat, so a row is known by its index. */
export interface Row {
  index: number;
}

interface Props extends Frame {
  names: string[];
  x: Axis;
  /** All that the axis must reach. */
  values: number[];
  /** Replaces the tooltip's line for each bar. */
  tooltip?: TooltipProps['content'];
  /** The `Bar`s. */
  children: ReactNode;
}

/** The room for names grows in steps, so that the chart does not shift with every change of names. */
const ROOM_STEP = 48;

function Name({ lines: [first, second], x, y }: { lines: string[]; x: number; y: number }): ReactElement {
  return (
    <text x={x} y={y} dy={second ? -2 : 4} textAnchor="end" fontSize={12} fill={COLOUR.ink}>
      {first}
      {second && (
        <tspan x={x} dy={12}>
          {second}
        </tspan>
      )}
    </text>
  );
}

/** Names down the side, each with its bars along one axis. */
export function Rows({ title, width, height, names, x, values, tooltip, children }: Props): ReactElement {
  const rows = useSame(
    names.map((_, index): Row => ({ index })),
    names,
  );
  const longest = max(names, (name) => textWidth(name)) ?? 0;
  const room = Math.min(0.42 * width, ROOM_STEP * Math.ceil(longest / ROOM_STEP));
  return (
    <BarChart
      layout="vertical"
      width={width}
      height={height}
      data={rows}
      margin={MARGIN}
      barGap={1}
      barCategoryGap="14%"
      aria-label={title}
    >
      <CartesianGrid stroke={COLOUR.line} horizontal={false} />
      <XAxis {...useXAxis(x, width - room, values)} />
      <YAxis
        type="category"
        dataKey="index"
        width={room + 10}
        interval={0}
        axisLine={false}
        tickLine={false}
        tick={(tick) => (
          <Name lines={fitLines(names[tick.payload.value] ?? '', room + 1)} x={Number(tick.x)} y={Number(tick.y)} />
        )}
      />
      {children}
      <Tooltip
        {...TOOLTIP}
        cursor={{ fill: COLOUR.quiet, fillOpacity: 0.15, stroke: 'none' }}
        labelFormatter={(index) => tooltipHeading(names[Number(index)], x.label)}
        formatter={(value) => x.format(Number(value))}
        itemSorter={() => 0}
        content={tooltip}
      />
    </BarChart>
  );
}
